package dev.formacro.form;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A form as its author gave it, not yet checked.
 *
 * @param lists whether each field's value is a list of one
 */
record Definition(@Nullable Written locale, boolean lists, List<Field> fields, List<Rule> rules) {
  /** A rule. Its message may be empty. */
  record Rule(List<Written> fields, String message, Written macro) {}
}
