package dev.formacro.cli;

import static dev.formacro.files.KilledRewrite.contents;
import static org.assertj.core.api.Assertions.assertThat;

import dev.formacro.files.KilledRewrite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(
    value = OS.WINDOWS,
    disabledReason = "it has no signals, and a locked journal cannot be copied")
class InterruptedCommandsTest {
  private static final String OLD = "echo $values['price'];\n";
  private static final String NEW = "echo $values['net'];\n";

  @TempDir Path folder;

  @Test
  void theSameRenameSucceedsAfterAKillAtAnyStep() throws IOException {
    for (Path state : killedRenames()) {
      Invocation again = Invocation.of("rename", "price", "net", state);
      assertThat(again.status()).as(again.err()).isZero();
      assertThat(again.out().lines()).hasSize(2);
      assertThat(contents(state)).isEqualTo(Map.of("0.macro", NEW, "1.macro", NEW));
    }
  }

  @Test
  void commandsThatOnlyReadSpeakOfAHalfDoneRenameAndThoseThatWriteUndoIt() throws IOException {
    List<Path> states = killedRenames();
    Path half = states.get(states.size() - 3);
    Map<String, String> before = contents(half);
    assertThat(before).containsEntry("0.macro", NEW).containsEntry("1.macro", OLD);
    assertThat(Invocation.of("check", half).err()).containsOnlyOnce("is unfinished");
    assertThat(Invocation.of("rename", "price", "net", half, "--dry-run").err())
        .contains("without --dry-run");
    assertThat(contents(half)).isEqualTo(before);
    assertThat(Invocation.of("format", "--write", half).err())
        .contains("'rename price net' was interrupted, and has now been undone");
    assertThat(contents(half)).isEqualTo(Map.of("0.macro", OLD, "1.macro", OLD));
  }

  /**
   * The last file is a pipe that nobody writes, so the process is surely stopped with files staged.
   */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSignalLeavesNothingBehindAndAKillNothingAfterTheNextRun(boolean kill)
      throws IOException, InterruptedException {
    Path project = project();
    Path pipe = folder.resolve("pipe.macro");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    Path log = folder.resolve("log");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "rename",
                "price",
                "net",
                project.toString(),
                pipe.toString())
            .redirectError(log.toFile())
            .start();
    try {
      while (process.isAlive() && !Files.exists(project.resolve(".formacro-rewrite/2.new"))) {
        Thread.sleep(10);
      }
      assertThat(Invocation.of("rename", "price", "net", project).err())
          .contains("another command is changing");
      if (kill) {
        process.destroyForcibly().waitFor();
      } else {
        process.destroy();
        process.waitFor();
        assertThat(log).hasContent("formacro: error: interrupted; no file was changed");
        assertThat(contents(project)).isEqualTo(Map.of("0.macro", OLD, "1.macro", OLD));
      }
    } finally {
      process.destroyForcibly();
    }
    assertThat(Invocation.of("rename", "price", "net", project).status()).isZero();
    assertThat(contents(project)).isEqualTo(Map.of("0.macro", NEW, "1.macro", NEW));
  }

  private Path project() throws IOException {
    Path project = Files.createDirectory(folder.resolve("project"));
    Files.writeString(project.resolve("0.macro"), OLD);
    Files.writeString(project.resolve("1.macro"), OLD);
    return project;
  }

  private List<Path> killedRenames() throws IOException {
    return KilledRewrite.states(
        project(), List.of("0.macro", "1.macro"), "rename price net", false, "price", "net");
  }
}
