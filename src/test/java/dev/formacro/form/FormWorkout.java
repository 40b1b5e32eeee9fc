package dev.formacro.form;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formacro.MacroEngine;
import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.json.JsonWriter;
import dev.formacro.report.Reports;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Does with a form all that a host does, and holds the promises that go for every form. */
final class FormWorkout {
  private FormWorkout() {}

  /** Returns the submission, or null if the form is refused. */
  static @Nullable Submission run(String json, Map<String, ?> post, MacroEngine engine) {
    List<Diagnostic> findings = FormLoader.check("form.json", json, engine);
    JsonWriter.compact(Reports.diagnostics(findings));
    Form form;
    try {
      form = Form.fromJson(json, engine);
    } catch (FormException refused) {
      assertThat(new HashSet<>(findings).containsAll(refused.diagnostics())).isTrue();
      return null;
    }
    Submission submission = form.submit(post);
    JsonWriter.compact(Reports.of(submission));
    FormExplanation explained = form.explain(post);
    assertThat(explained.toString()).isNotEmpty();
    assertThat(explained.submission().steps()).isEqualTo(submission.steps());
    assertThat(explained.submission().errors().equals(submission.errors())).isTrue();
    assertThat(explained.submission().values().equals(submission.values())).isTrue();
    return submission;
  }
}
