package dev.formacro.report;

import dev.formacro.Explanation;
import dev.formacro.form.FormExplanation;
import dev.formacro.trace.FieldChange;
import dev.formacro.trace.Trace;
import dev.formacro.trace.TraceEvent;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Shapes explanations for JSON, as {@link Reports} does results. */
public final class TraceReports {
  private TraceReports() {}

  /** Returns the result's report, or else an {@code error}; and the {@code trace}. */
  public static Map<String, @Nullable Object> of(Explanation explanation) {
    Map<String, @Nullable Object> report = new LinkedHashMap<>();
    explanation.result().ifPresent(result -> report.putAll(Reports.of(result)));
    explanation.failure().ifPresent(e -> report.put("error", Reports.of(e.diagnostic())));
    report.put("trace", of(explanation.trace()));
    return report;
  }

  /** Returns the submission's report, and the {@code traces} of its macros. */
  public static Map<String, @Nullable Object> of(FormExplanation explanation) {
    Map<String, @Nullable Object> report = Reports.of(explanation.submission());
    report.put("traces", explanation.runs().stream().map(TraceReports::of).toList());
    report.put("omittedRuns", explanation.omittedRuns());
    return report;
  }

  private static Map<String, @Nullable Object> of(FormExplanation.MacroRun run) {
    Map<String, @Nullable Object> report = new LinkedHashMap<>();
    report.put("field", run.field());
    report.put("macro", run.isRule() ? "validate" : "compute");
    report.putAll(of(run.trace()));
    return report;
  }

  public static Map<String, @Nullable Object> of(Trace trace) {
    Map<String, @Nullable Object> report = new LinkedHashMap<>();
    report.put("events", trace.events().stream().map(TraceReports::of).toList());
    report.put("omittedEvents", trace.omittedEvents());
    report.put("fields", trace.fields().stream().map(TraceReports::of).toList());
    report.put("omitsFields", trace.omitsFields());
    return report;
  }

  private static Map<String, Object> of(TraceEvent event) {
    Map<String, Object> report = new LinkedHashMap<>();
    report.put("kind", event.kind().name().toLowerCase(Locale.ROOT));
    report.put("line", event.line());
    report.put("column", event.column());
    report.put("code", event.code());
    report.put("value", event.value());
    report.put("operands", event.operands().stream().map(TraceReports::of).toList());
    return report;
  }

  private static Map<String, Object> of(TraceEvent.Operand operand) {
    Map<String, Object> report = new LinkedHashMap<>();
    report.put("code", operand.code());
    report.put("value", operand.value());
    return report;
  }

  private static Map<String, Object> of(FieldChange change) {
    Map<String, Object> report = new LinkedHashMap<>();
    report.put("field", change.field());
    report.put("line", change.line());
    report.put("value", change.value());
    report.put("rejected", change.rejected());
    return report;
  }
}
