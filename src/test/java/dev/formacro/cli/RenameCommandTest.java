package dev.formacro.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.formacro.document.Documents;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these files a tilde stands for the name where it is to be renamed. */
class RenameCommandTest {
  private static final String FORM =
      """
      # old stays \ud83d\ude00
      fields:
        - key: old
        - key: l
          repeat: true
          fields:
            - {key: ~ , type: number}
        - key: literal
          compute: |  # old
            // old \ud83d\ude00
            $values['literal'][0] =
                "{$values['l'][0]['~'][0]}" . $values['old'][0];
        - key: folded
          compute: >-
            $values['folded'][0] =

              $values['l'][0]['~'][0];
        - key: plain
          compute: $values['plain'][0] =
            $values['l'][0]["~"][0];
        - key: single
          compute: '$values[''single''][0] = $values[''l''][0][''~''][0];'
        - key: double
          compute: "$values[\\"double\\"][0] =\\n\\t\\u0024values['l'][0]\\
            [\\"~\\"][0];"
      rules:
        - fields: [old, l.~]
          message: old
          validate: &check fail("l.$row.~", 'old');
        - fields:
            - 'l.~'
          validate: *check
      """;

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace("~", "old"));
  }

  private Invocation rename(Object... more) {
    List<Object> arguments = new ArrayList<>(List.of("rename", "l.old", "fresh", folder));
    arguments.addAll(List.of(more));
    return Invocation.of(arguments.toArray());
  }

  @Test
  void renamesEachSpellingOfAFlatName() throws IOException {
    String post =
        "{\"l[0].~\": 1, \"l.1.~\": 2, \"l[2]['~']\": 3, \"l[3][\\\"~\\\"]\": 4, \"l[4]['older']\": 5}";
    Path values = write("post.json", post);
    rename(values);
    assertThat(values).hasContent(post.replace("~", "fresh"));
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, LF", "UTF-8, CRLF", "UTF-16LE, CRLF", "UTF-8, CR"})
  void renamesInEveryStyleOfScalar(Charset charset, String lineBreak) throws IOException {
    String text = "\ufeff" + FORM.replace("\n", lineBreak.replace("CR", "\r").replace("LF", "\n"));
    Path form = Files.writeString(folder.resolve("a.form.yaml"), text.replace("~", "old"), charset);
    assertThat(rename()).isEqualTo(new Invocation(0, form + "\n", ""));
    assertThat(form).hasBinaryContent(text.replace("~", "fresh").getBytes(charset));
  }

  @ParameterizedTest
  @ValueSource(strings = {"it's", "a \"b\" \\", "a: #b, c", "null", "*a"})
  void quotesANameThatNeedsIt(String name) throws IOException {
    Path form = write("a.form.yaml", FORM);
    assertThat(Invocation.of("rename", "l.old", name, form).err()).isEmpty();
    assertThat(Invocation.of("rename", "l." + name, "old", form).err()).isEmpty();
    assertThat(Documents.yaml(Files.readString(form)).toJava())
        .isEqualTo(Documents.yaml(FORM.replace("~", "old")).toJava());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a.json      | {"old": 1, "l": [{"~": {"old": "old"}}, {"~": 2}], "l[2][~]": 3}
          a.in.jsonl  | {"l": {"0": {"~": 1}}}^^{"l": [{"~": 2}]}^
          a.ndjson    | {"l": [{"~": 1}]}^{"l": [{"~": 2}]}^
          b.form.json | {"fields": [{"key": "l", "fields": [{"key": "~"}], "compute": "$values['l'][0][\\"~\\"];"}]}
          b.test.yaml | macro: a.macro^cases:^- name: old^  values: {l: [{~: old}]}^  expect: {l.0.~.0: old}
          b.test.yaml | form: old.yaml^cases:^- {expect: {l: [{~: 1}]}, invalid: [old, l.0.~]}
          """)
  void renamesInValuesJsonFormsAndCases(String name, String text) throws IOException {
    write("a.macro", "");
    Path file = write(name, text.replace('^', '\n'));
    assertThat(rename().err()).isEmpty();
    assertThat(file).content(UTF_8).isEqualTo(text.replace('^', '\n').replace("~", "fresh"));
  }

  @Test
  void leavesOtherJsonAloneUnlessItIsNamed() throws IOException {
    write("a.macro", "echo $values['l'][0]['~'];");
    Path other = write("package.json", "{\"l\": {\"~\": 1}}");
    assertThat(rename().err()).startsWith(other + ": warning: has l.old but is left out");
    assertThat(other).content().contains("old");
    assertThat(Invocation.of("rename", "l.old", "fresh", other, other).out())
        .isEqualTo(other + "\n");
    assertThat(other).content().contains("fresh");
  }

  @Test
  void aDryRunPrintsADiff() throws IOException {
    String use = "$values['l'][0]['~'];";
    Path macro = write("a.macro", use + "\n" + ";\n".repeat(7) + use);
    assertThat(rename("--dry-run", "--backup").out())
        .isEqualTo(
            """
            --- %s
            +++ %s
            @@ -1,4 +1,4 @@
            -$values['l'][0]['old'];
            +$values['l'][0]['fresh'];
             ;
             ;
             ;
            @@ -6,4 +6,4 @@
             ;
             ;
             ;
            -$values['l'][0]['old'];
            \\ No newline at end of file
            +$values['l'][0]['fresh'];
            \\ No newline at end of file
            """
                .formatted(macro, macro));
    assertThat(macro).content().doesNotContain("fresh");
    assertThat(folder).isDirectoryNotContaining("glob:**.bak");
  }

  @Test
  void aBackupHasTheOldBytes() throws IOException {
    byte[] bytes = "\ufeff$values['l'][0]['old'];".getBytes(UTF_16BE);
    Files.write(folder.resolve("a.macro"), bytes);
    assertThat(rename("--backup").status()).isZero();
    assertThat(folder.resolve("a.macro.bak")).hasBinaryContent(bytes);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          z.macro     | echo (;                                   | z.macro:1:7: error:
          z.macro     | $values['l'][0]['fresh'];                 | already a field l.fresh
          z.macro     | $k = 'old'; $values['l'][$row][$k];       | z.macro:1:6: warning: this may name
          a.json      | {"l": [{"fresh": 1}]}                     | a.json:1:9: error: there is already
          a.jsonl     | {}^{]                                     | a.jsonl:2:2: error:
          z.form.yaml | fields:^- {key: a, compute: 'echo (;'}    | z.form.yaml:2:28: error:
          z.form.yaml | fields:^- {key: l, fields: [key: fresh]}  | already a field l.fresh
          z.form.yaml | fields:^- {key: l, fields: &f [key: old]}^- {key: m, fields: *f} | an alias
          z.form.yaml | feilds: []                                | this is not a form
          """)
  void oneRefusalStopsAll(String name, String text, String message) throws IOException {
    Path fine = write("a.macro", "$values['l'][0]['~'];");
    write(name, text.replace('^', '\n'));
    Invocation done = rename("--backup");
    assertThat(done.status()).isEqualTo(name.equals("a.jsonl") ? 2 : 1);
    assertThat(done.err()).contains(message, "no file was changed");
    assertThat(fine).content().contains("old");
    assertThat(folder).isDirectoryNotContaining("glob:**.bak");
  }

  @Test
  void aComputedKeyIsReportedAndADoubtCanBeOverruled() throws IOException {
    Path macro = write("a.macro", "$values['l'][$row][$k] = $values['l'][0]['~'];");
    assertThat(rename().err()).startsWith(macro + ":1:20: warning: this key is computed");
    assertThat(macro).content().contains("fresh");
    write("a.macro", "$k = 'old'; $values['l'][$row][$k] = $values['l'][0]['~'];");
    assertThat(rename("--force").status()).isZero();
    assertThat(macro).content().contains("'old'", "'fresh'");
  }

  @Test
  void aNameThatAnEncodingLacksStopsAll() throws IOException {
    Path fine = write("a.macro", "$values['~'];");
    Files.writeString(folder.resolve("z.macro"), "$values['old']; // \u00e4", ISO_8859_1);
    assertThat(Invocation.of("rename", "old", "\u0416", folder).status()).isEqualTo(2);
    assertThat(fine).content().contains("old");
  }

  @Test
  void saysWhenThereIsNothingToRename() {
    assertThat(rename().err()).contains("no file names l.old");
    assertThat(Invocation.of("rename", "a.b", "c.d", folder).status()).isEqualTo(2);
    assertThat(Invocation.of("rename", "a", "b", folder.resolve("none")).status()).isEqualTo(2);
  }

  @Test
  void longJsonLinesAreRenamedThroughoutAndFaultsKeepTheirLine(@TempDir Path other)
      throws IOException {
    Path lines =
        Files.writeString(other.resolve("v.jsonl"), "{\"price\": 1}\r\n".repeat(3000) + "{");
    assertThat(Invocation.of("rename", "price", "net", lines).err())
        .contains("v.jsonl:3001:2: error:");
    Files.writeString(lines, "{\"price\": 1}\r\n".repeat(3000));
    assertThat(Invocation.of("rename", "price", "net", lines).status()).isZero();
    assertThat(Files.readString(lines)).isEqualTo("{\"net\": 1}\r\n".repeat(3000));
  }
}
