package dev.formacro.form.submission;

import dev.formacro.form.plan.FieldNode;
import dev.formacro.form.plan.RowIndexes;
import dev.formacro.limit.meter.Budget;
import dev.formacro.value.DottedPath;
import dev.formacro.value.Spelling;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns the paths that a macro rejected into errors on the form's fields. */
final class Rejections {
  private final FieldNode root;
  private final Map<String, @Nullable Object> values;
  private final Budget budget;
  private final Verdict verdict;

  Rejections(SubmissionState state) {
    this.root = state.plan().root();
    this.values = state.values();
    this.budget = state.budget();
    this.verdict = state.verdict();
  }

  /** A rejection of something that is no field still counts, on the macro's own first field. */
  void add(MacroTask task, Map<String, @Nullable String> rejected, String usualMessage) {
    for (Map.Entry<String, @Nullable String> entry : rejected.entrySet()) {
      String message = entry.getValue() == null ? usualMessage : entry.getValue();
      String field = fieldAt(entry.getKey());
      if (field != null) {
        verdict.reject(field, message, null);
      } else {
        String fault =
            "the macro rejects \"" + Spelling.clip(entry.getKey()) + "\", which is no field";
        verdict.reject(task.path(), message, task.source().error("unknown-field", fault));
      }
    }
  }

  /** Returns the path of the field that a path leads to or into, or null. */
  private @Nullable String fieldAt(String path) {
    budget.spend(path.length());
    List<String> keys = DottedPath.split(path);
    FieldNode node = root;
    Object value = values;
    List<Integer> at = List.of();
    for (int i = 0; i < keys.size() && node.type().hasFields(); i++) {
      if (value instanceof List<?> list) {
        int index = RowIndexes.parse(keys.get(i));
        if (index < 0 || index >= list.size()) {
          return null;
        }
        at = RowIndexes.plus(at, index);
        value = list.get(index);
      } else {
        node = node.children().get(keys.get(i));
        if (node == null) {
          return null;
        }
        value = FormValues.fieldset(value).get(node.key());
      }
    }
    return node.path(at);
  }
}
