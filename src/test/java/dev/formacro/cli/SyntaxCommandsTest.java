package dev.formacro.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formacro.edit.TreeJson;
import dev.formacro.syntax.Parser;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SyntaxCommandsTest {
  @TempDir Path folder;

  @Test
  void formatPrintsTheTidySource() {
    assertThat(Invocation.withInput("if(1)f();", "format", "-", "--indent", "tab"))
        .isEqualTo(new Invocation(0, "if (1) {\n\tf();\n}\n", ""));
  }

  @Test
  void checkNamesTheUntidyFilesAndChangesNothing() throws IOException {
    Path tidy = Files.writeString(folder.resolve("tidy.macro"), "$a = 1;\r\n");
    Path untidy = Files.writeString(folder.resolve("untidy.macro"), "$a=1;");
    assertThat(Invocation.of("format", "--check", tidy).status()).isZero();
    assertThat(Invocation.of("format", "--check", untidy, tidy))
        .isEqualTo(new Invocation(1, untidy + "\n", ""));
    assertThat(untidy).hasContent("$a=1;");
  }

  @Test
  void formatTakesTheMacrosInAFolder() throws IOException {
    Files.writeString(folder.resolve("notes.txt"), "not a macro");
    assertThat(Invocation.of("format", "--check", folder).status()).isEqualTo(2);
    Path untidy = Files.writeString(folder.resolve("untidy.macro"), "$a=1;");
    assertThat(Invocation.of("format", "--check", folder))
        .isEqualTo(new Invocation(1, untidy + "\n", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
  void writeKeepsTheEncodingAndTheLineBreaks(String encoding) throws IOException {
    Charset charset = Charset.forName(encoding);
    Path file = Files.writeString(folder.resolve("a.macro"), "$a='é';\r\n$b=2;", charset);
    assertThat(Invocation.of("format", "--write", file).status()).isZero();
    assertThat(file).hasBinaryContent("$a = 'é';\r\n$b = 2;\r\n".getBytes(charset));
  }

  @Test
  void aBrokenOrMissingFileDoesNotStopTheOthers() throws IOException {
    Path broken = Files.writeString(folder.resolve("broken.macro"), "$a=;");
    Path good = Files.writeString(folder.resolve("good.macro"), "$a=1;");
    Invocation call = Invocation.of("format", "--write", broken, folder.resolve("gone"), good);
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains(broken + ":1:4: error: expected a value", "gone");
    assertThat(broken).hasContent("$a=;");
    assertThat(good).hasContent("$a = 1;\n");
  }

  @Test
  void aMacroIsNotTidiedPastItsSourceLimit() throws IOException {
    Path file = Files.writeString(folder.resolve("a.macro"), "$a=1;");
    Invocation call = Invocation.of("format", "--write", "--max-source", 6, file);
    assertThat(call.status()).isEqualTo(1);
    assertThat(call.err()).contains("left as it is");
    assertThat(file).hasContent("$a=1;");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--check --write a", "--write -", "--indent 0 -", "--width 0 -"})
  void wrongCallsAreRefused(String arguments) {
    Invocation call = Invocation.of((Object[]) ("format " + arguments).split(" ", -1));
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).startsWith("formacro: error: ");
  }

  @Test
  void astPrintsJsonThatReadsBack() {
    String source = "echo 'é', \"\\xFF\"; // c";
    assertThat(TreeJson.read(Invocation.withInput(source, "ast", "-", "--json").out()))
        .isEqualTo(Parser.parse(source));
  }

  @Test
  void astPrintsWhatParsesAndEveryError() {
    Invocation call = Invocation.withInput("1 +;\nreturn;\n2 +;", "ast", "-");
    assertThat(call.status()).isEqualTo(1);
    assertThat(call.out()).isEqualTo("Script\n  Return\n");
    assertThat(call.err()).contains("<stdin>:1:4: error", "<stdin>:3:4: error");
  }
}
