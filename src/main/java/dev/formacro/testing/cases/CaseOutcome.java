package dev.formacro.testing.cases;

import dev.formacro.diagnostic.Diagnostic;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a macro or a form did in a case.
 *
 * @param result null if the macro failed, or the form was refused
 * @param failures of the macro, or of any of the form's macros
 */
record CaseOutcome(@Nullable Result result, List<Diagnostic> failures, List<Diagnostic> warnings) {
  /** What was left to look at. */
  record Result(
      Map<String, @Nullable Object> values,
      Function<String, @Nullable Object> paths,
      List<Rejection> rejections,
      @Nullable Object returned,
      String output) {
    @Nullable Object get(String path) {
      return values.containsKey(path) ? values.get(path) : paths.apply(path);
    }

    List<String> invalidFields() {
      return rejections.stream().map(Rejection::field).distinct().toList();
    }
  }

  /**
   * An invalid field.
   *
   * @param message null for a field that a lone macro set to false, which may be just its value
   */
  record Rejection(String field, @Nullable String message) {}
}
