package dev.formacro.settings;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EnvFileTest {
  private static EnvFile parse(String text) {
    return EnvFile.parse("a.env", text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void readsEveryWayToWriteAValue(String lineBreak) {
    String text =
        """
        # a comment

          export  A = two words\u00a0 # why
        export=#fff
        BLANK= # nothing
        B='${A} \\n
        "x"'# touching
        C="${A}: \\"\\$A\\"\\t\\q
        # kept"
        D=${A}/$A""";
    assertThat(parse(text.replace("\n", lineBreak)).constants())
        .containsExactly(
            entry("A", "two words"),
            entry("export", "#fff"),
            entry("BLANK", ""),
            entry("B", "${A} \\n\n\"x\""),
            entry("C", "two words: \"$A\"\t\\q\n# kept"),
            entry("D", "two words/$A"));
  }

  @Test
  void isStoredInTheEncodingThatItWasReadIn(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.env"), "\ufeffA=1\r\n", UTF_16LE);
    EnvFile.read(file).with("B", "2").writeTo(file);
    assertThat(file).hasBinaryContent("\ufeffA=1\r\nB=2\r\n".getBytes(UTF_16LE));
  }

  @Test
  void givesTypesWhereNothingIsLost() {
    assertThat(parse("A=50\nB=-0.19\nC=TRUE\nD='50'\nE=${A}").constants())
        .isEqualTo(Map.of("A", 50L, "B", -0.19, "C", true, "D", "50", "E", 50L));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "007",
        "4.90",
        "1.0",
        "+49",
        "-0",
        "1e3",
        ".5",
        "0,19",
        "0.00001",
        "yes",
        "9223372036854775808",
        "0.123456789012345678",
        "\u0663"
      })
  void keepsOtherValuesAsText(String text) {
    assertThat(parse("A=" + text).constants()).containsEntry("A", text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          A: 1              | a.env:1:2: error: expected NAME=value
          A=1~A=2           | a.env:2:1: error: A is already set on line 1
          A=${PATH}         | a.env:1:3: error: ${PATH} is not set above this line
          A=${A}            | a.env:1:3: error: ${A} is not set above this line
          A=${B:-1}         | a.env:1:3: error: expected ${NAME}
          A="x~B=2          | a.env:1:3: error: the value of A has no closing "
          A="x~B="y"        | a.env:2:4: error: text after the quote that ends the value of A
          A=\u201cx\u201d   | a.env:1:3: error: the value of A starts with a curly quote
          DEFAULT=1         | a.env:1:1: error: a macro cannot use "DEFAULT" as a name
          app.name=1        | a.env:1:1: error: a macro cannot use "app.name" as a name
          """)
  void saysWhereAndWhy(String text, String message) {
    assertThatThrownBy(() -> parse(text.replace('~', '\n')).constants())
        .isInstanceOf(SettingsException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void boundsWhatReferencesCopy() {
    StringBuilder text = new StringBuilder("V0=x\n");
    for (int i = 0; i < 40; i++) {
      text.append("V%d=${V%d}${V%d}\n".formatted(i + 1, i, i));
    }
    assertThatThrownBy(() -> parse(text.toString())).hasMessageContaining("more than 32 MiB");
  }

  @Test
  void checksHideEntriesAndGiveTypes() {
    Checks checks = parse("db.password=x\nA='007'\nB=Off\nC=1\nD=2").check();
    checks.allowOnly("A", "B").allowOnly("C").integer("A", "ABSENT").bool("B").oneOf("C", "1");
    assertThat(checks.constants()).isEqualTo(Map.of("A", 7L, "B", false, "C", "1"));
  }

  @Test
  void reportsAllFailuresAtOnce() {
    Checks checks = parse("A=1.5\nB=maybe\nC=' '\nRATES=1").check();
    assertThatThrownBy(checks.integer("A").bool("B").notEmpty("C", "RATE")::constants)
        .hasMessage(
            """
            a.env:1:3: error: A must be a whole number of up to 64 bits, not "1.5"
            a.env:2:3: error: B must be true or false (or yes, no, on, off, 1 or 0), not "maybe"
            a.env:3:3: error: C must not be empty
            a.env: error: RATE is missing; the file has RATES""");
  }

  @Test
  void editsOneEntryAndNothingElse() {
    EnvFile file = parse("# top\r\nexport A = 1  # one\r\nB='x\r\ny' # two\r\nC= # three\r\nD='4'");
    assertThat(
            file.with("A", "2").without("B").with("C", "a b").with("D", "5").with("E", "6").text())
        .isEqualTo("# top\r\nexport A = 2  # one\r\nC=\"a b\" # three\r\nD='5'\r\nE=6\r\n");
  }

  @Property(seed = "9", tries = 300)
  void anyValueThatIsSetComesBack(
      @ForAll
          @StringLength(max = 8)
          @Chars({'a', '1', ' ', '#', '"', '\'', '\\', '$', '{', '}', '\n', '\r', 'n', '\u00a0'})
          String value) {
    EnvFile file = parse("A=1 # a\nB='1'# b\nC=\"1\"\nD= # d\nLAST=1");
    for (String name : new String[] {"A", "B", "C", "D", "NEW"}) {
      assertThat(parse(file.with(name, value).text()).get(name)).contains(value);
      assertThat(file.with(name, value).get("LAST")).contains("1");
    }
  }
}
