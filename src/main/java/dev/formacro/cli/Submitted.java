package dev.formacro.cli;

import dev.formacro.form.Form;
import dev.formacro.form.FormExplanation;
import dev.formacro.form.Submission;
import dev.formacro.report.Reports;
import dev.formacro.report.TraceReports;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One submission's outcome, with its explanation if that was asked for. */
record Submitted(Submission submission, @Nullable FormExplanation explanation) {
  static Submitted to(Form form, Map<String, ?> posted, int page, boolean explain) {
    if (!explain) {
      return new Submitted(form.submit(posted, page), null);
    }
    FormExplanation explanation = form.explain(posted, page);
    return new Submitted(explanation.submission(), explanation);
  }

  Map<String, @Nullable Object> report() {
    return explanation == null ? Reports.of(submission) : TraceReports.of(explanation);
  }

  List<String> explanationLines() {
    return explanation == null ? List.of() : explanation.toString().lines().toList();
  }
}
