package dev.formacro.files;

import static dev.formacro.files.KilledRewrite.contents;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "a locked journal cannot be copied")
class RewriteTest {
  private static final List<String> NAMES = List.of("one/a", "one/b", "two/c");
  private static final Map<String, String> OLD =
      Map.of("one/a", "old", "one/b", "old", "two/c", "old");
  private static final Map<String, String> NEW =
      Map.of("one/a", "new", "one/b", "new", "two/c", "new");

  private Path project;

  @BeforeEach
  void writeFiles(@TempDir Path folder) throws IOException {
    project = folder.resolve("project");
    for (String name : NAMES) {
      Folders.createFor(project.resolve(name));
      Files.writeString(project.resolve(name), "old");
    }
  }

  @Test
  void afterAKillAtAnyStepAllFilesAreOldUntilTheLastAndNoneIsLeftOver() throws IOException {
    List<Path> states = killed(false);
    assertThat(contents(project)).isEqualTo(NEW);
    for (Path state : states) {
      Recovery.endBeside(NAMES.stream().map(state::resolve).toList());
      assertThat(contents(state))
          .isEqualTo(state.equals(states.get(states.size() - 1)) ? NEW : OLD);
    }
  }

  @Test
  void aFileOfAnyFolderLeadsToAllFolders() throws IOException {
    Path state = halfDone();
    assertThat(Recovery.isPendingBeside(state.resolve("two/c"))).isTrue();
    assertThat(Recovery.endBeside(List.of(state.resolve("two/c"))))
        .singleElement()
        .satisfies(outcome -> assertThat(outcome.finished()).isFalse());
    assertThat(contents(state)).isEqualTo(OLD);
  }

  @Test
  void backupsAppearOnlyWithTheNewContents() throws IOException {
    List<Path> states = killed(true);
    Map<String, String> finished = new TreeMap<>(NEW);
    NAMES.forEach(name -> finished.put(name + ".bak", "old"));
    assertThat(contents(project)).isEqualTo(finished);
    assertThat(recovered(states.get(states.size() - 1))).isEqualTo(finished);
    assertThat(recovered(states.get(states.size() - 2))).isEqualTo(OLD);
  }

  @Test
  void anEditOfAnOldFileSurvivesTheUndoing() throws IOException {
    Path state = halfDone();
    Files.writeString(state.resolve("two/c"), "edited");
    assertThat(recovered(state))
        .isEqualTo(Map.of("one/a", "old", "one/b", "old", "two/c", "edited"));
  }

  @Test
  void anEditOfANewFileHasTheRewriteFinished() throws IOException {
    Path state = halfDone();
    Files.writeString(state.resolve("one/a"), "edited");
    assertThat(recovered(state))
        .isEqualTo(Map.of("one/a", "edited", "one/b", "new", "two/c", "new"));
  }

  @Test
  void editsOfBothAreLeftAloneWithAdviceThatWorks() throws IOException {
    Path state = halfDone();
    Files.writeString(state.resolve("one/a"), "edited");
    Files.writeString(state.resolve("two/c"), "edited");
    Map<String, String> before = contents(state);
    Path old = state.toRealPath().resolve("one/.formacro-rewrite/1.old");
    assertThatThrownBy(() -> recovered(state))
        .hasMessageContaining("neither undone nor finished")
        .hasMessageContaining("put " + old);
    assertThat(contents(state)).isEqualTo(before);
    Files.copy(old, state.resolve("one/a"), StandardCopyOption.REPLACE_EXISTING);
    assertThat(recovered(state))
        .isEqualTo(Map.of("one/a", "old", "one/b", "old", "two/c", "edited"));
  }

  @Test
  void aDeletedFileStaysDeleted() throws IOException {
    Path state = halfDone();
    Files.delete(state.resolve("one/a"));
    assertThat(recovered(state)).isEqualTo(Map.of("one/b", "old", "two/c", "old"));
  }

  @Test
  void aCutOffLineIsDroppedAndADamagedOneRefused() throws IOException {
    Path state = halfDone();
    Path journal = state.resolve("one/.formacro-rewrite/journal");
    String sound = Files.readString(journal);
    Files.writeString(journal, sound + "{}\n");
    assertThatThrownBy(() -> recovered(state)).hasMessageContaining("is damaged");
    Files.writeString(journal, sound + "{\"phase\":\"DO");
    assertThat(recovered(state)).isEqualTo(OLD);
  }

  @Test
  void oldContentsWithoutTheirJournalAreKept() throws IOException {
    Path state = halfDone();
    Files.move(state.resolve("one"), state.resolve("elsewhere"));
    assertThatThrownBy(() -> recovered(state)).hasMessageContaining("has lost its record");
    assertThat(state.resolve("two/.formacro-rewrite/3.old")).hasContent("old");
  }

  @Test
  void aDamagedOldContentIsNeverPutBack() throws IOException {
    Path state = halfDone();
    Files.writeString(state.resolve("one/.formacro-rewrite/1.old"), "");
    assertThat(recovered(state)).isEqualTo(NEW);
  }

  @Test
  void aDamagedNewContentIsNeverPutInPlace() throws IOException {
    Path state = halfDone();
    Files.writeString(state.resolve("one/a"), "edited");
    Files.writeString(state.resolve("two/.formacro-rewrite/3.new"), "");
    Map<String, String> before = contents(state);
    assertThatThrownBy(() -> recovered(state)).hasMessageContaining("neither undone nor finished");
    assertThat(contents(state)).isEqualTo(before);
  }

  @Test
  void aLostWorkFolderDoesNotLeaveItsFilesNewAndTheOthersOld() throws IOException {
    List<Path> states = killed(false);
    Path state = states.get(states.size() - 2);
    new WorkFolder(state.resolve("two")).delete();
    assertThat(recovered(state)).isEqualTo(NEW);
  }

  @Test
  void whatALaterRewriteKeepsUnderTheSameNumberIsLeftAlone() throws IOException {
    Path state = halfDone();
    new WorkFolder(state.resolve("two")).delete();
    Path later = Files.createDirectory(state.resolve("two/.formacro-rewrite")).resolve("3.old");
    Files.writeString(later, "another file");
    Recovery.endBeside(List.of(state.resolve("one/a")));
    assertThat(contents(state)).containsAllEntriesOf(OLD);
    assertThat(later).hasContent("another file");
  }

  @Test
  void contentsLostOnBothSidesAreRefusedWithAdviceThatWorks() throws IOException {
    Path state = halfDone();
    Files.delete(state.resolve("one/.formacro-rewrite/1.old"));
    Files.delete(state.resolve("one/.formacro-rewrite/2.new"));
    assertThatThrownBy(() -> recovered(state))
        .hasMessageEndingWith("check the files, then delete each .formacro-rewrite folder");
    new WorkFolder(state.resolve("one")).delete();
    new WorkFolder(state.resolve("two")).delete();
    assertThat(recovered(state)).isEqualTo(Map.of("one/a", "new", "one/b", "old", "two/c", "old"));
  }

  @Test
  void aChangeBetweenReadingAndStagingIsNotOverwritten() throws IOException {
    Path file = project.resolve("one/a");
    TextFile edited = TextFile.read(file).withText("new");
    Files.writeString(file, "own");
    try (Rewrite rewrite = new Rewrite("task", false)) {
      assertThatThrownBy(() -> rewrite.stage(file, edited))
          .hasMessageEndingWith("another program has changed it meanwhile");
      rewrite.commit();
    }
    assertThat(contents(project)).isEqualTo(Map.of("one/a", "own", "one/b", "old", "two/c", "old"));
  }

  @Test
  void aRewriteUnderWayIsNeitherEndedNorJoined() throws IOException {
    try (Rewrite first = new Rewrite("first", false);
        Rewrite second = new Rewrite("second", false)) {
      stageAll(first);
      assertThatThrownBy(() -> recovered(project))
          .hasMessageContaining("another command is changing");
      assertThatThrownBy(() -> stageAll(second))
          .hasMessageContaining("another command is changing");
      first.commit();
    }
    assertThat(contents(project)).isEqualTo(NEW);
  }

  @Test
  void aFileThatCannotBeReplacedPutsBackThoseBeforeIt() throws IOException {
    try (Rewrite rewrite = new Rewrite("task", false)) {
      stageAll(rewrite);
      Files.writeString(project.resolve("two/c"), "edited");
      assertThatThrownBy(rewrite::commit)
          .hasMessageEndingWith("has changed it meanwhile; no file was changed");
    }
    assertThat(contents(project))
        .isEqualTo(Map.of("one/a", "old", "one/b", "old", "two/c", "edited"));
  }

  @Test
  void aLinkStaysALinkAndPermissionsStay() throws IOException {
    Path link = Files.createSymbolicLink(project.resolve("link"), Path.of("one/a"));
    Files.setPosixFilePermissions(link, PosixFilePermissions.fromString("rw-r-----"));
    try (Rewrite rewrite = new Rewrite("task", true)) {
      assertThat(rewrite.stage(link, TextFile.of("link", "new"))).isTrue();
      assertThat(rewrite.stage(project.resolve("one/a"), TextFile.of("a", "other"))).isFalse();
      rewrite.commit();
    }
    assertThat(link).isSymbolicLink().hasContent("new");
    assertThat(project.resolve("link.bak")).hasContent("old");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(link)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void onlyTheDraftOfADeadProcessIsRemoved() throws IOException {
    String ending = "-" + new UUID(0, 0) + ".tmp";
    Path dead = Files.createFile(project.resolve("one/.formacro-" + Integer.MAX_VALUE + ending));
    Path alive =
        Files.createFile(
            project.resolve("one/.formacro-" + ProcessHandle.current().pid() + ending));
    recovered(project);
    assertThat(dead).doesNotExist();
    assertThat(alive).exists();
  }

  private void stageAll(Rewrite rewrite) throws IOException {
    for (String name : NAMES) {
      rewrite.stage(project.resolve(name), TextFile.of(name, "new"));
    }
  }

  private List<Path> killed(boolean backups) throws IOException {
    return KilledRewrite.states(project, NAMES, "task", backups, "old", "new");
  }

  /** Returns the state in which only the first file is new. */
  private Path halfDone() throws IOException {
    List<Path> states = killed(false);
    Path state = states.get(states.size() - 4);
    assertThat(contents(state)).containsEntry("one/a", "new").containsEntry("one/b", "old");
    return state;
  }

  private static Map<String, String> recovered(Path state) throws IOException {
    Recovery.endBeside(NAMES.stream().map(state::resolve).toList());
    return contents(state);
  }
}
