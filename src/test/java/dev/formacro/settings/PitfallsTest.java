package dev.formacro.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these files, ~ stands for a backslash. */
class PitfallsTest {
  private static final String ABOVE = "BASE='D:~shop'\n";

  @Test
  void aPathKeepsItsTabAndGetsAWarningThatDoesNotQuoteIt() {
    EnvFile file = parse("A=\"C:~temp~new\"");

    assertThat(file.get("A")).contains("C:\temp\new");
    assertThat(file.warnings())
        .containsExactly(
            "a.env:1:6: warning: \\t in the value of A is a tab;"
                + " to keep each backslash, put the value in single quotes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A="c:~new"                    | 2:6: warning: ~n in the value of A is a line break
          A="D:~Shop data~reports"      | 2:16: warning: ~r in the value of A is a carriage return
          A="C:~$Recycle.Bin"           | is a $ without the backslash
          A="C:~~data~temp"             | is a tab
          A="C:/data~temp"              | is a tab
          A="Saved in C:~temp today"    | is a tab
          A="~~server~share"            | 2:4: warning: ~~ in the value of A is one backslash
          A="~~nas~temp"                | is one backslash
          A="..~templates"              | is a tab
          A="%APPDATA%~tool"            | is a tab
          A="${BASE}~temp"              | is a tab
          A="logs~today.txt"            | is a tab
          A="data~shop~new"             | is a line break
          OUT_DIR="data~new"            | is a line break
          DB_USER="SHOP~tom"            | is a tab
          A="^~d+~$"                    | is a $ without the backslash
          A= #ff0000                    | 2:4: warning: this # starts a comment
          A=Order #12 of the day        | ends the value of A
          A=$BASE/x                     | 2:3: warning: $BASE in the value of A is plain text
          A="in $BASE"                  | write ${BASE}
          """)
  void warnsOfWhatIsProbablyNotMeant(String line, String warning) {
    for (String end : List.of("", "\n", "\r\n")) {
      assertThat(parse(ABOVE + line + end).warnings())
          .singleElement()
          .asString()
          .contains(warning.replace('~', '\\'));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A='C:~temp'",
        "A=C:~temp",
        "A=\"C:~~temp~~new\"",
        "A=\"~~~~server~~share\"",
        "A=\"C:~Users~me\"",
        "A=\"~~d+~~.~~d+\"",
        "A=\"Kind regards,~nthe shop\"",
        "A=\"Note:~tone~r~ntwo\"",
        "A=\"name~tprice\"",
        "A=\"It is in C:~~temp.~nBye\"",
        "A=\"say ~\"~$BASE~\"\"",
        "A='$BASE'",
        "A=$5 or $A or $LATER\nLATER=1",
        "A=#fff",
        "A=1 #add more",
        "A=1 # 2 was too many",
        "A=\"1\" #2"
      })
  void isSilentAboutWhatIsMeant(String line) {
    assertThat(parse(ABOVE + line).warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"C:\\temp", "\\\\nas\\new", "C:\\$x\\", "#fff", "a #1", "$BASE"})
  void whatAnEditWritesGetsNoWarning(String value) {
    assertThat(parse(ABOVE).with("OUT_DIR", value).warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"A=\"C:~data~\"", "A=\"C:~data~\"\nB=\"x\"\n"})
  void aPathThatEscapesItsClosingQuoteIsExplained(String text) {
    assertThatThrownBy(() -> parse(text)).hasMessageContaining("put a path in single quotes");
  }

  @Test
  void theWarningsAreBounded() {
    String text =
        IntStream.range(0, 500)
            .mapToObj(i -> "A" + i + "=\"C:~temp\"")
            .collect(Collectors.joining("\n"));

    assertThat(parse(text).warnings()).hasSize(101);
  }

  private static EnvFile parse(String text) {
    return EnvFile.parse("a.env", text.replace('~', '\\'));
  }
}
