package dev.formacro.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RewriteTest {
  @Test
  void aFailedWritePutsBackTheFilesBeforeIt(@TempDir Path folder) throws IOException {
    Path first = Files.writeString(folder.resolve("a"), "old");
    TextFile before = TextFile.read(first);
    List<Rewrite> rewrites =
        List.of(
            new Rewrite(first, before, before.withText("new")),
            new Rewrite(folder.resolve("gone/b"), before, before.withText("new")));
    assertThatThrownBy(() -> Rewrite.all(rewrites))
        .hasMessageEndingWith("cannot be written: no such file or folder; no file was changed");
    assertThat(first).hasContent("old");
  }
}
