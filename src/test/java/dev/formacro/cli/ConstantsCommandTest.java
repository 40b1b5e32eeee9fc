package dev.formacro.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConstantsCommandTest {
  @TempDir Path folder;

  @Test
  void macrosSeeTheConstants() throws IOException {
    Path file = Files.writeString(folder.resolve(".env"), "A=21\nB=007\n");
    assertThat(Invocation.withInput("return [A, B];", "run", "-", "--constants", file).json())
        .containsEntry("returned", List.of(21L, "007"));
  }

  @Test
  void everyCommandWarnsOnceOfAnEscapeInAPath() throws IOException {
    Path file = Files.writeString(folder.resolve(".env"), "A=\"C:\\temp\"\nB=1\n");
    for (Invocation done :
        List.of(
            Invocation.withInput("return A;", "run", "-", "--constants", file),
            Invocation.withInput("return A;", "check", "-", "--constants", file),
            Invocation.of("test", "examples/macros", "--constants", file),
            Invocation.of("constants", file, "get", "A"),
            Invocation.of("constants", file, "set", "B", "2"),
            Invocation.of("constants", file, "unset", "B"))) {
      assertThat(done.status()).isZero();
      assertThat(done.err()).containsOnlyOnce(file + ":1:6: warning: \\t in the value of A");
    }
    assertThat(Invocation.of("constants", file, "set", "A", "C:\\temp").err()).isEmpty();
  }

  @Test
  void aMalformedFileIsAWrongCall() throws IOException {
    Path file = Files.writeString(folder.resolve(".env"), "A\nB\n");
    Invocation done = Invocation.withInput("", "run", "-", "--constants", file);
    assertThat(done.status()).isEqualTo(2);
    assertThat(done.err()).contains(file + ":1:2: error:", file + ":2:2: error:");
  }

  @Test
  void editsKeepTheEncodingAndEachBackup() throws IOException {
    String before = "\ufeff# Gr\u00f6\u00dfe\r\nA=1\r\nB=2\r\n";
    Path file = Files.writeString(folder.resolve("a.env"), before, UTF_16LE);
    assertThat(Invocation.of("constants", file, "set", "A", "-5", "--backup").status()).isZero();
    assertThat(Invocation.of("constants", file, "unset", "B", "--backup").status()).isZero();
    assertThat(Invocation.of("constants", file, "get", "A").out()).isEqualTo("-5\n");
    assertThat(file).hasBinaryContent("\ufeff# Gr\u00f6\u00dfe\r\nA=-5\r\n".getBytes(UTF_16LE));
    assertThat(folder.resolve("a.env.bak")).hasBinaryContent(before.getBytes(UTF_16LE));
    assertThat(folder.resolve("a.env.2.bak")).content(UTF_16LE).contains("A=-5", "B=2");
  }

  @Test
  void setMakesAMissingFile() {
    Path file = folder.resolve("new.env");
    assertThat(Invocation.of("constants", file, "set", "A", "x y", "--backup").status()).isZero();
    assertThat(file).hasContent("A=\"x y\"");
  }

  @Test
  void aRefusedCallChangesNothing() throws IOException {
    Path file = Files.writeString(folder.resolve("a.env"), "A=1\nB=${A}\n");
    assertThat(Invocation.of("constants", file, "unset", "A").err()).contains("refers to ${A}");
    assertThat(Invocation.of("constants", file, "get", "C").status()).isEqualTo(1);
    assertThat(Invocation.of("constants", file, "unset", "C").status()).isEqualTo(1);
    assertThat(Invocation.of("constants", file, "set", "A").status()).isEqualTo(2);
    assertThat(Invocation.of("constants", file, "set", "C=1\nD", "1").status()).isEqualTo(2);
    assertThat(Invocation.of("constants", file, "set", "LIST", "1").status()).isEqualTo(2);
    assertThat(Invocation.of("constants", file, "set", "A", "\ufffd").err()).contains("LC_ALL");
    assertThat(file).hasContent("A=1\nB=${A}\n");
  }
}
