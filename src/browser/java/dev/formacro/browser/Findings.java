package dev.formacro.browser;

import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.diagnostic.MacroException;
import dev.formacro.diagnostic.MacroLimitException;
import dev.formacro.diagnostic.MacroSyntaxException;
import dev.formacro.form.FormException;
import dev.formacro.limit.meter.FormBudget;
import dev.formacro.report.Reports;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Shapes what is wrong with a macro for an editor, which needs the stretch to underline. */
final class Findings {
  private Findings() {}

  static Map<String, @Nullable Object> of(Diagnostic diagnostic) {
    Map<String, @Nullable Object> finding = Reports.of(diagnostic);
    finding.put("start", diagnostic.span().start());
    finding.put("end", diagnostic.span().end());
    return finding;
  }

  static Map<String, ?> of(FormException refusal) {
    List<Diagnostic> diagnostics =
        refusal.diagnostics().stream()
            .map(one -> one.withSuggestion(one.suggestion().map(Findings::forScripts).orElse(null)))
            .toList();
    return Map.of(
        "message", forScripts(String.valueOf(refusal.getMessage())),
        "diagnostics", Reports.diagnostics(diagnostics));
  }

  /** Names the option that lifts the limit on forms as JavaScript has it. */
  private static String forScripts(String text) {
    return text.replace(FormBudget.ADVICE, "raise it with the option limits.formMemory");
  }

  static Map<String, ?> of(MacroException failure) {
    String message = String.valueOf(failure.getMessage());
    Map<String, ?> finding = of(failure.diagnostic());
    if (failure instanceof MacroLimitException reached) {
      String limit = reached.limit().name().toLowerCase(Locale.ROOT).replace("_d", "D");
      return Map.of("message", message, "finding", finding, "kind", "limit", "limit", limit);
    }
    String kind = failure instanceof MacroSyntaxException ? "syntax" : "runtime";
    return Map.of("message", message, "finding", finding, "kind", kind);
  }
}
