package dev.formacro;

import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.interpreter.runtime.Outcome;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The verdict of a macro that validates. Immutable. */
public final class Validation {
  private static final String GENERAL_MESSAGE = "This value is not valid.";

  private final List<FieldError> errors;
  private final List<Diagnostic> warnings;
  private final long steps;

  Validation(Outcome outcome, Map<String, @Nullable String> invalid) {
    List<FieldError> found = new ArrayList<>();
    invalid.forEach(
        (field, message) ->
            found.add(new FieldError(field, message == null ? GENERAL_MESSAGE : message)));
    this.errors = Collections.unmodifiableList(found);
    this.warnings = outcome.warnings();
    this.steps = outcome.steps();
  }

  /** Tells whether no field is invalid. */
  public boolean valid() {
    return errors.isEmpty();
  }

  /** Returns one error for each invalid field. */
  public List<FieldError> errors() {
    return errors;
  }

  /** Returns the paths of the invalid fields. */
  public List<String> invalidFields() {
    List<String> fields = new ArrayList<>();
    for (FieldError error : errors) {
      fields.add(error.field());
    }
    return Collections.unmodifiableList(fields);
  }

  /** Returns the run's {@linkplain MacroResult#warnings warnings}. */
  public List<Diagnostic> warnings() {
    return warnings;
  }

  /** Returns the steps that the run spent. */
  public long steps() {
    return steps;
  }

  @Override
  public String toString() {
    return valid() ? "valid" : "invalid: " + errors;
  }
}
