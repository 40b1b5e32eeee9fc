package dev.formacro.form.plan;

import dev.formacro.form.definition.FieldDefinition;
import dev.formacro.form.definition.FieldType;
import dev.formacro.form.definition.LocatedText;
import dev.formacro.form.definition.Problems;
import dev.formacro.form.typing.TypedNumbers;
import dev.formacro.value.Spelling;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A definition's fields in their places, to be found by name. */
final class FieldTree {
  private static final int MAX_DEPTH = 20;

  private final FieldNode root =
      new FieldNode(FieldDefinition.of("", FieldType.FIELDSET, List.of()), null);
  private final NameSuggestions suggestions = new NameSuggestions(root);
  private final Problems problems;
  private final Prices prices;

  /** Adds a problem for each field whose settings do not fit together. */
  FieldTree(List<FieldDefinition> fields, Problems problems, Prices prices) {
    this.problems = problems;
    this.prices = prices;
    place(fields, root);
  }

  FieldNode root() {
    return root;
  }

  /** Finds a field by its name; or adds a problem and returns null. */
  @Nullable FieldNode find(LocatedText name) {
    FieldNode node = root.find(name.text());
    if (node == null) {
      String message = "the form has no field \"" + Spelling.clip(name.text()) + "\"";
      String nearest = suggestions.nearestField(name.text());
      problems.add(
          name.error("unknown-field", message)
              .withSuggestion(nearest == null ? null : "did you mean " + nearest + "?"));
    }
    return node;
  }

  private void place(List<FieldDefinition> fields, FieldNode parent) {
    for (FieldDefinition field : fields) {
      prices.payForField(field.key());
      FieldNode node = new FieldNode(field, parent);
      String fault =
          parent.children().putIfAbsent(node.key(), node) == null
              ? fault(node)
              : "is defined twice";
      if (fault != null) {
        String name = node.shortName();
        problems.add(field.key().error("form", "the field \"" + name + "\" " + fault));
      }
      if (node.lineage().size() <= MAX_DEPTH) {
        place(field.fields(), node);
      }
      parent.include(node);
    }
  }

  private static @Nullable String fault(FieldNode node) {
    FieldDefinition field = node.definition();
    if (node.key().isBlank() || node.key().chars().anyMatch(c -> ".[]*".indexOf(c) >= 0)) {
      return "needs a key that is not blank and has none of . [ ] *";
    } else if (node.lineage().size() > MAX_DEPTH) {
      return "lies more than " + MAX_DEPTH + " deep";
    } else if (field.page() != null && field.page() < 1) {
      return "cannot be on page " + field.page() + ", as pages count from 1";
    } else if (node.type().hasFields() && field.fields().isEmpty()) {
      return "needs fields inside it";
    } else if (node.type().hasFields() && node.isComputed()) {
      return "has fields, so it cannot be computed; compute those inside it";
    } else if (field.editable() && !node.isComputed()) {
      return "is not computed, so editable means nothing for it";
    } else if (field.decimals() != null && node.type() != FieldType.NUMBER) {
      return "has decimals, so it must be a number";
    } else if (field.decimals() != null
        && (field.decimals() < 0 || field.decimals() > TypedNumbers.MAX_DIGITS / 2)) {
      return "must have 0 to " + TypedNumbers.MAX_DIGITS / 2 + " decimals";
    }
    return null;
  }
}
