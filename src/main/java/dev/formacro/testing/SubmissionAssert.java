package dev.formacro.testing;

import dev.formacro.FieldError;
import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.form.FormWarning;
import dev.formacro.form.Submission;
import dev.formacro.testing.cases.ValueMatcher;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Assertions on a form's result. Values are compared as in a case file. */
public final class SubmissionAssert extends VerdictAssert<SubmissionAssert, Submission> {
  SubmissionAssert(Submission actual) {
    super(actual, SubmissionAssert.class);
  }

  /** Asserts the value at a path such as {@code total.0}; null asserts that there is none. */
  @SuppressWarnings("exports")
  public SubmissionAssert hasValue(String path, @Nullable Object expected) {
    return check(ValueMatcher.ofField(path, expected, subject().get(path)));
  }

  @Override
  List<FieldError> errors() {
    return subject().errors().stream()
        .map(error -> new FieldError(error.field(), error.message()))
        .toList();
  }

  @Override
  List<Diagnostic> warnings() {
    return subject().warnings().stream().map(FormWarning::diagnostic).toList();
  }

  @Override
  long steps() {
    return subject().steps();
  }
}
