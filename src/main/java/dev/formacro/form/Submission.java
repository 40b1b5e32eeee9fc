package dev.formacro.form;

import dev.formacro.form.plan.RowIndexes;
import dev.formacro.form.submission.SubmissionResult;
import dev.formacro.value.DottedPath;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a form made of posted values. */
public final class Submission {
  private final Map<String, @Nullable Object> values;
  private final List<FormError> errors;
  private final List<FormWarning> warnings;
  private final long steps;

  Submission(SubmissionResult result) {
    this.values = result.values();
    this.errors = result.errors();
    this.warnings = result.warnings();
    this.steps = result.steps();
  }

  /** Tells whether there is no error, up to the page that was submitted. */
  public boolean valid() {
    return errors.isEmpty();
  }

  /**
   * Returns the values in the form's shape, followed by the keys that the form lacks. A field whose
   * text could not be read holds that text. The map is the caller's to keep.
   */
  @SuppressWarnings("exports")
  public Map<String, @Nullable Object> values() {
    return values;
  }

  /** Returns the value at a path such as {@code lines.2.price.0}, or null if there is none. */
  @SuppressWarnings("exports")
  public @Nullable Object get(String path) {
    Object value = values;
    for (String key : DottedPath.split(path)) {
      if (value instanceof List<?> list) {
        int index = RowIndexes.parse(key);
        value = index >= 0 && index < list.size() ? list.get(index) : null;
      } else {
        value = value instanceof Map<?, ?> map ? map.get(key) : null;
      }
    }
    return value;
  }

  /** Returns the errors in the order in which they were found. A field may have several. */
  public List<FormError> errors() {
    return errors;
  }

  /** Returns the paths of the fields that have an error, each once. */
  public List<String> invalidFields() {
    return errors.stream().map(FormError::field).distinct().toList();
  }

  /** Returns the first 100 warnings. */
  public List<FormWarning> warnings() {
    return warnings;
  }

  /** Returns the steps that reading and all macros spent together. */
  public long steps() {
    return steps;
  }

  @Override
  public String toString() {
    return valid() ? "valid" : "invalid: " + errors;
  }
}
