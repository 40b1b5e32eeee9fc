package dev.formacro.form;

import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.form.typing.TypedNumbers;
import dev.formacro.value.DottedPath;
import dev.formacro.value.Spelling;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts a definition's fields into slots, and finds them by name. */
final class Layout {
  private static final int MAX_DEPTH = 20;

  final Slot root = new Slot(Field.fieldset(""), null);
  private final List<Diagnostic> problems;

  /** Adds a problem for each field whose settings do not fit together. */
  Layout(List<Field> fields, List<Diagnostic> problems) {
    this.problems = problems;
    place(fields, root);
  }

  /** Finds {@code lines.price} or {@code lines.*.price}; or adds a problem and returns null. */
  @Nullable Slot find(Written name) {
    Slot slot = root;
    for (String key : DottedPath.split(name.text())) {
      Slot child = key.equals("*") && slot.type == FieldType.ROWS ? slot : slot.children.get(key);
      if (child == null) {
        String message = "the form has no field \"" + Spelling.clip(name.text()) + "\"";
        problems.add(name.error("unknown-field", message).withSuggestion(advice(name.text())));
        return null;
      }
      slot = child;
    }
    return slot;
  }

  private @Nullable String advice(String name) {
    List<String> names = root.subtree().stream().skip(1).map(Slot::name).toList();
    String nearest = Spelling.nearest(name, names);
    if (nearest == null) {
      nearest = names.stream().filter(known -> known.endsWith("." + name)).findFirst().orElse(null);
    }
    return nearest == null ? null : "did you mean " + nearest + "?";
  }

  private void place(List<Field> fields, Slot parent) {
    for (Field field : fields) {
      Slot slot = new Slot(field, parent);
      String fault =
          parent.children.putIfAbsent(slot.key, slot) == null ? fault(slot) : "is defined twice";
      if (fault != null) {
        String name = Spelling.clip(slot.name());
        problems.add(field.key.error("form", "the field \"" + name + "\" " + fault));
      }
      if (slot.lineage.size() <= MAX_DEPTH) {
        place(field.fields, slot);
      }
    }
  }

  private static @Nullable String fault(Slot slot) {
    Field field = slot.field;
    if (slot.key.isBlank() || slot.key.chars().anyMatch(c -> ".[]*".indexOf(c) >= 0)) {
      return "needs a key that is not blank and has none of . [ ] *";
    } else if (slot.lineage.size() > MAX_DEPTH) {
      return "lies more than " + MAX_DEPTH + " deep";
    } else if (field.page != null && field.page < 1) {
      return "cannot be on page " + field.page + ", as pages count from 1";
    } else if (slot.type.hasFields() && field.fields.isEmpty()) {
      return "needs fields inside it";
    } else if (slot.type.hasFields() && slot.isComputed()) {
      return "has fields, so it cannot be computed; compute those inside it";
    } else if (field.editable && !slot.isComputed()) {
      return "is not computed, so editable means nothing for it";
    } else if (field.decimals != null && slot.type != FieldType.NUMBER) {
      return "has decimals, so it must be a number";
    } else if (field.decimals != null
        && (field.decimals < 0 || field.decimals > TypedNumbers.MAX_DIGITS / 2)) {
      return "must have 0 to " + TypedNumbers.MAX_DIGITS / 2 + " decimals";
    }
    return null;
  }
}
