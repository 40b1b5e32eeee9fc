package dev.formacro.form.definition;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A form as its author gave it, not yet checked.
 *
 * @param lists whether each field's value is a list of one
 */
public record FormDefinition(
    @Nullable LocatedText locale,
    boolean lists,
    List<FieldDefinition> fields,
    List<RuleDefinition> rules) {
  public FormDefinition {
    fields = List.copyOf(fields);
    rules = List.copyOf(rules);
  }
}
