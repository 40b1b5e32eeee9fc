package dev.formacro.form;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formacro.MacroEngine;
import dev.formacro.cli.Invocation;
import dev.formacro.report.Reports;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FormExplainTest {
  private static final Form FORM =
      FormLoader.parse(
          "form.yaml",
          """
          values: plain
          fields:
            - key: rows
              repeat: true
              fields:
                - {key: n, type: number}
                - key: share
                  compute: |
                    $n = $values['rows'][$row]['n'];
                    $values['rows'][$row]['share'] = 6 / $n;
          """,
          MacroEngine.standard());

  @Test
  void namesTheLinesOfTheFormsFile() {
    assertThat(FORM.explain(Map.of("rows", List.of(Map.of("n", 2)))))
        .hasToString(
            """
            Computing rows.0.share:
             9 | $n = $values['rows'][$row]['n'];
               :   $n becomes "2", where $row is 0
            10 | $values['rows'][$row]['share'] = 6 / $n;
               :   $values['rows'][$row]['share'] becomes 3, where $n is "2"
            rows.0.share is set to 3 on line 10

            The submission is valid.
            """);
  }

  @Test
  void keepsALateRowThatFailsAndChangesNothing() {
    List<Object> rows = new ArrayList<>(Collections.nCopies(50, Map.of("n", 2)));
    rows.set(40, Map.of("n", 0));
    FormExplanation explanation = FORM.explain(Map.of("rows", rows));
    assertThat(explanation.runs()).hasSize(11);
    assertThat(explanation.omittedRuns()).isEqualTo(39);
    assertThat(explanation.runs().get(10).field()).isEqualTo("rows.40.share");
    Submission plain = FORM.submit(Map.of("rows", rows));
    assertThat(Reports.of(explanation.submission())).isEqualTo(Reports.of(plain));
    assertThat(explanation.submission().steps()).isEqualTo(plain.steps());
  }

  @Test
  void explainsOnTheCommandLine() {
    Invocation done =
        Invocation.withInput(
            "{}", "submit", "examples/forms/order.form.yaml", "--values", "-", "--explain");
    assertThat(done.err()).contains("customer.email is rejected on line");
    assertThat(done.json()).containsEntry("valid", false).containsKey("traces");
    assertThat(done.status()).isOne();
  }
}
