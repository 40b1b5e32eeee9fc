package dev.formacro.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formacro.diagnostic.Source;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest {
  /** JDK 17 prints this as 1.9999999999999998E23. */
  private static final double TWO_E_23 = Double.parseDouble("2e23");

  @Test
  void keepsOrderAndEveryKindOfValue() {
    String text = "{\"z\":[null,true,false,-1,1.5,\"é😀\\n\\\"\\\\\\u0000\"],\"a\":{},\"\":[]}";
    assertThat(JsonWriter.compact(JsonReader.read(text))).isEqualTo(text);
    assertThat(JsonReader.read(" \"\\ud83d\\uDE00\\/\\b\"\r\n")).isEqualTo("😀/\b");
  }

  @Test
  void numbersLoseNoDigit() {
    assertThat(JsonReader.read("[-9223372036854775808, 1.50, 1E2, 2e23, -0, 0.30000000000000004]"))
        .isEqualTo(List.of(Long.MIN_VALUE, 1.5, 100.0, TWO_E_23, -0.0, 0.1 + 0.2));
    assertThat(JsonReader.read("9223372036854775808")).isEqualTo(BigInteger.ONE.shiftLeft(63));
    for (String text : List.of("12345678901234567.89", "0.10000000000000001", "1e400", "1e-400")) {
      assertThat(JsonReader.read(text)).isEqualTo(new BigDecimal(text));
    }
  }

  @Test
  void writesTheShortestFormOfADouble() {
    assertThat(
            JsonWriter.compact(
                List.of(3.0, -0.0, 0.00125, 1200.0, TWO_E_23, 1.5e-9, Double.MIN_VALUE)))
        .isEqualTo("[3.0,-0.0,0.00125,1200.0,2.0e23,1.5e-9,5.0e-324]");
    assertThat(JsonWriter.compact(List.of(Double.NaN, Double.NEGATIVE_INFINITY)))
        .isEqualTo("[\"NAN\",\"-INF\"]");
  }

  @Test
  void doublesSurviveTheRoundTrip() {
    new Random(1)
        .longs(2000)
        .mapToDouble(Double::longBitsToDouble)
        .filter(Double::isFinite)
        .forEach(d -> assertThat(JsonReader.read(JsonWriter.compact(d))).isEqualTo(d));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          [1, 2, ]         | 1:6  | trailing comma
          {"a": 1,}        | 1:8  | trailing comma
          {'a': 1}         | 1:2  | single quotes
          {"a": “b”}       | 1:7  | curly quote
          [1] // one       | 1:5  | no comments
          {"a": 1, "a": 2} | 1:10 | "a" occurs twice
          {a: 1}           | 1:2  | a key in double quotes
          {"a" 1}          | 1:6  | ':'
          [1 2]            | 1:4  | ',' or ']'
          [1,\u00a02]      | 1:4  | non-breaking space
          [1,              | 1:4  | ends here
          ~~               | 1:1  | ends here
          ```json          | 1:1  | Markdown fence
          ["a]             | 1:2  | no closing
          "C:\\data"       | 1:4  | no such escape
          "\\u12"          | 1:2  | no such escape
          "\\ud83d!"       | 1:2  | half of a character
          "a\tb"           | 1:3  | write \\t
          007              | 1:1  | leading zero
          1.               | 1:3  | a digit
          1e99999999999    | 1:1  | more than 1000 digits
          34561e1000       | 1:1  | more than 1000 digits
          True             | 1:1  | lower case
          NaN              | 1:1  | no such number
          """)
  void namesThePlaceAndTheCause(String text, String position, String cause) {
    assertThatThrownBy(() -> JsonReader.read(text))
        .isInstanceOf(JsonException.class)
        .hasMessageStartingWith(position + ": error: ")
        .hasMessageContaining(cause);
  }

  @Test
  void readsOneLineOfASourceAndCountsLinesFromItsStart() {
    Source lines = new Source("{\"a\": 1}\n{\"a\":\n[]");
    assertThat(JsonReader.readObject(lines, lines.lineSpan(1))).isEqualTo(Map.of("a", 1L));
    assertThatThrownBy(() -> JsonReader.readObject(lines, lines.lineSpan(2)))
        .hasMessageStartingWith("2:6: ");
    assertThatThrownBy(() -> JsonReader.readObject(lines, lines.lineSpan(3)))
        .hasMessageContaining("expected an object");
  }

  @Test
  void boundsDepthBothWays() {
    String deepest = "[".repeat(JsonReader.MAX_DEPTH) + "]".repeat(JsonReader.MAX_DEPTH);
    assertThat(JsonWriter.compact(JsonReader.read(deepest))).isEqualTo(deepest);
    assertThatThrownBy(() -> JsonReader.read("[" + deepest + "]")).hasMessageContaining("512 deep");
    List<Object> cyclic = new ArrayList<>();
    cyclic.add(List.of(cyclic));
    assertThatThrownBy(() -> JsonWriter.compact(cyclic)).hasMessageContaining("512 deep");
  }

  @Test
  void indentsAllButShortFlatLists() {
    assertThat(JsonWriter.pretty(JsonReader.read("{\"a\":[1,2],\"b\":[{\"c\":[]},{}]}")))
        .isEqualTo(
            """
            {
              "a": [1, 2],
              "b": [
                {
                  "c": []
                },
                {}
              ]
            }\
            """);
  }
}
