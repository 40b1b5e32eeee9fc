package dev.formacro.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formacro.MacroEngine;
import dev.formacro.diagnostic.Diagnostic;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.InstantSource;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormTest {
  private static final Form ORDER =
      Form.builder()
          .locale("de-DE")
          .plainValues()
          .field(Field.date("day"))
          .field(Field.choices("tags").page(2))
          .field(
              Field.rows(
                  "lines",
                  Field.number("price"),
                  Field.number("gross")
                      .decimals(2)
                      .compute(
                          "$values['lines'][$row]['gross'] = $values['lines'][$row]['price'] * 1.1;")))
          .build();

  @Test
  void takesAServletsParameters() {
    Submission result =
        ORDER.submit(
            Map.of(
                "day", new String[] {"1.2.2024"},
                "tags[]", new String[] {"a", "b"},
                "lines[3][price]", new String[] {"1,50"},
                "token", new String[] {"x"}));

    assertThat(result.values())
        .isEqualTo(
            Map.of(
                "day", "2024-02-01",
                "tags", List.of("a", "b"),
                "lines", List.of(Map.of("price", "1.50", "gross", "1.65")),
                "token", List.of("x")));
    assertThat(result.get("lines.0.gross")).isEqualTo("1.65");
    assertThat(result.get("lines.1.gross")).isNull();
    assertThat(ORDER.pages()).isEqualTo(2);
  }

  @Test
  void allMacrosOfASubmissionSeeOneInstant() {
    AtomicLong seconds = new AtomicLong();
    InstantSource ticking = () -> Instant.ofEpochSecond(seconds.incrementAndGet());
    Form form =
        Form.builder()
            .engine(MacroEngine.builder().clock(ticking.withZone(ZoneOffset.UTC)).build())
            .plainValues()
            .field(Field.text("a").compute("$values['a'] = time();"))
            .field(Field.text("b").compute("$values['b'] = 'no clock';"))
            .field(Field.text("c").compute("$values['c'] = date('U');"))
            .build();

    assertThat(form.submit(Map.of()).values().values()).containsExactly("1", "no clock", "1");
    assertThat(form.explain(Map.of()).submission().values().values())
        .containsExactly("2", "no clock", "2");
  }

  @Test
  void takesJavasNumbersAndDatesButNoOtherObjects() {
    Map<Integer, Object> lines = new TreeMap<>(Map.of(4, Map.of("price", new BigDecimal("1.234"))));
    Submission result =
        ORDER.submit(Map.of("day", LocalDate.of(2024, 2, 1), "lines", lines, "tags", new Object()));

    assertThat(result.get("day")).isEqualTo("2024-02-01");
    assertThat(result.get("lines.0.price")).isEqualTo("1.234");
    assertThat(result.invalidFields()).containsExactly("tags");
  }

  @Test
  void storedValuesComeBackUnchangedWithoutTheLocale() {
    Map<String, Object> stored = ORDER.submit(Map.of("lines[0][price]", "1,234")).values();

    assertThat(ORDER.withoutLocale().submit(stored).values()).isEqualTo(stored);
    assertThat(
            ORDER
                .withLocale("en-US")
                .submit(Map.of("lines[0][price]", "1,234"))
                .get("lines.0.price"))
        .isEqualTo("1234");
  }

  @Test
  void tooManyRowsAreAnErrorOnTheirField() {
    Submission result = ORDER.submit(Map.of("lines", Collections.nCopies(400_000, Map.of())));

    assertThat(result.invalidFields()).containsExactly("lines");
    assertThat(result.errors().get(0).diagnostic().orElseThrow().code()).isEqualTo("limit");
    assertThat(result.values()).containsOnlyKeys("day", "tags", "lines");
  }

  @Test
  void aNameThatNestsTooDeepIsAnErrorOnItsField() {
    assertThat(ORDER.submit(Map.of("lines" + "[0]".repeat(50_000), "1")).invalidFields())
        .containsExactly("lines");
  }

  @Test
  void eachRowCostsTheSameHoweverManyThereAre() {
    assertThat(stepsForRows(4000)).isLessThan(stepsForRows(400) * 11);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "$line = &$values['lines'][$row]; $line['out'] = $line['in'];",
        "function fill(&$line) { $line['out'] = $line['in']; } fill($values['lines'][$row]);",
        "$values['lines'][$row]['out'] = $values['lines'][array_key_last($values['lines'])]['in'];",
        "$values['lines'][$row]['out'] = end($values['lines'])['in'];",
        "$values['lines'][$row]['out'] = array_slice($values['lines'], $row - 1, 1)[0]['in'];"
      })
  void thousandsOfRowsCanEachLookAtAnother(String macro) {
    Form form =
        Form.builder()
            .plainValues()
            .field(Field.rows("lines", Field.text("in"), Field.text("out").compute(macro)))
            .build();

    Submission result = form.submit(Map.of("lines", Collections.nCopies(5_000, Map.of("in", "x"))));

    assertThat(result.errors()).isEmpty();
    assertThat(result.get("lines.4999.out")).isEqualTo("x");
  }

  @Test
  void theMessageForThePersonSaysNothingOfTheMacro() {
    String yaml =
        """
        fields:
          - key: c
            compute: |
              $x = 0;
              $values['c'][0] = intdiv(1, $x);
        """;
    FormError error = parse(yaml).submit(Map.of()).errors().get(0);

    assertThat(error.message()).isEqualTo("This value could not be computed.");
    assertThat(error.diagnostic().orElseThrow().toString()).startsWith("5:25: error: intdiv()");
  }

  @Test
  void allMistakesOfAFileAreReportedInItsOrder() {
    String yaml =
        """
        fields:
          - {key: a, compute: "$x = \\"a\\"; roud(1);"}
          - {key: b, tpye: number}
        locale: xx-YY
        """;

    assertThatThrownBy(() -> parse(yaml))
        .hasMessageContaining("f.yaml:3:14: error: a field has no key \"tpye\"; did you mean type?")
        .isInstanceOfSatisfying(
            FormException.class,
            refused ->
                assertThat(refused.diagnostics())
                    .map((Diagnostic each) -> each.line() + ":" + each.column())
                    .containsExactly("2:36", "3:14", "4:9"));
  }

  @Test
  void aColumnCountsCharactersBeyondTheBasicPlaneOnce() {
    String yaml = "# \uD83D\uDE00\nfields: [{key: \uD83D\uDE00\uD83D\uDE00, tpye: \uD83D\uDE00}]";
    assertThatThrownBy(() -> parse(yaml)).hasMessageStartingWith("f.yaml:2:20:");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                                               | expected a form here
          {rules: []}                                      | a form needs the key fields
          {fields: a}                                      | fields must be a list
          {fields: [a]}                                    | expected a field here
          {fields: [], values: flat}                       | use one of lists, plain
          {fields: [{key: a}, {key: a}]}                   | is defined twice
          {fields: [{key: a.b}]}                           | has none of
          {fields: [{key: a, type: nubmer}]}               | did you mean number?
          {fields: [{key: a, repeat: yes}]}                | must be true or false
          {fields: [{key: a, repeat: true}]}               | needs fields inside it
          {fields: [{key: a, page: 0}]}                    | pages count from 1
          {fields: [{key: a, page: 1.5}]}                  | must be a whole number
          {fields: [{key: a, type: text, decimals: 2}]}    | must be a number
          {fields: [{key: a, decimals: -1}]}               | 0 to 50 decimals
          {fields: [{key: a, editable: true}]}             | is not computed
          {fields: [{key: a, compute: }]}                  | compute must be text
          {fields: [{key: a, type: date, fields: [{key: b}]}]} | has no type
          {fields: [{key: a}], rules: [{fields: [a]}]}     | needs the key validate
          {fields: [{key: a}], rules: [{fields: [], validate: ';'}]} | at least one field
          """)
  void refusesADefinition(String yaml, String message) {
    assertThatThrownBy(() -> parse(yaml))
        .isInstanceOf(FormException.class)
        .hasMessageContaining(message);
  }

  private static long stepsForRows(int count) {
    Submission result =
        ORDER.submit(Map.of("lines", Collections.nCopies(count, Map.of("price", "2"))));
    assertThat(result.get("lines." + (count - 1) + ".gross")).isEqualTo("2.20");
    return result.steps();
  }

  private static Form parse(String yaml) {
    return FormLoader.parse("f.yaml", yaml, MacroEngine.standard());
  }
}
