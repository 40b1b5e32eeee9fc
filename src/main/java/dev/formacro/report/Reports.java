package dev.formacro.report;

import dev.formacro.FieldError;
import dev.formacro.MacroResult;
import dev.formacro.Validation;
import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.diagnostic.Severity;
import dev.formacro.form.FormError;
import dev.formacro.form.FormWarning;
import dev.formacro.form.Submission;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Shapes results for JSON. Each map is new and ordered, and its caller may add to it. */
public final class Reports {
  private Reports() {}

  public static Map<String, @Nullable Object> of(MacroResult result) {
    Map<String, @Nullable Object> report = new LinkedHashMap<>();
    report.put("values", result.values());
    report.put("returned", result.returned());
    report.put("output", result.output());
    report.put("warnings", diagnostics(result.warnings()));
    report.put("steps", result.steps());
    return report;
  }

  public static Map<String, @Nullable Object> of(Validation validation) {
    Map<String, @Nullable Object> report = new LinkedHashMap<>();
    report.put("valid", validation.valid());
    report.put("errors", validation.errors().stream().map(Reports::of).toList());
    report.put("warnings", diagnostics(validation.warnings()));
    report.put("steps", validation.steps());
    return report;
  }

  public static Map<String, @Nullable Object> of(Submission submission) {
    Map<String, @Nullable Object> report = new LinkedHashMap<>();
    report.put("valid", submission.valid());
    report.put("values", submission.values());
    report.put("errors", submission.errors().stream().map(Reports::of).toList());
    report.put("warnings", submission.warnings().stream().map(Reports::of).toList());
    report.put("steps", submission.steps());
    return report;
  }

  public static Map<String, @Nullable Object> of(FormError error) {
    Map<String, @Nullable Object> report = of(new FieldError(error.field(), error.message()));
    error.diagnostic().ifPresent(diagnostic -> report.put("diagnostic", of(diagnostic)));
    return report;
  }

  public static Map<String, @Nullable Object> of(FormWarning warning) {
    Map<String, @Nullable Object> report = new LinkedHashMap<>();
    report.put("field", warning.field());
    report.putAll(of(warning.diagnostic()));
    return report;
  }

  public static Map<String, @Nullable Object> of(FieldError error) {
    Map<String, @Nullable Object> report = new LinkedHashMap<>();
    report.put("field", error.field());
    report.put("message", error.message());
    return report;
  }

  public static Map<String, @Nullable Object> of(Diagnostic diagnostic) {
    Map<String, @Nullable Object> report = new LinkedHashMap<>();
    report.put("severity", diagnostic.severity() == Severity.ERROR ? "error" : "warning");
    report.put("code", diagnostic.code());
    report.put("line", diagnostic.line());
    report.put("column", diagnostic.column());
    report.put("message", diagnostic.message());
    diagnostic.suggestion().ifPresent(suggestion -> report.put("suggestion", suggestion));
    return report;
  }

  public static List<Map<String, @Nullable Object>> diagnostics(List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(Reports::of).toList();
  }
}
