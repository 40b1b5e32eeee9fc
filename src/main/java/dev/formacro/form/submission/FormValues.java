package dev.formacro.form.submission;

import dev.formacro.form.definition.FieldType;
import dev.formacro.form.plan.FieldNode;
import dev.formacro.form.plan.RowIndexes;
import dev.formacro.limit.meter.Budget;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Makes and walks a submission's own values, which always have the form's shape. */
final class FormValues {
  private static final int FIELDSET_BYTES = 80;

  /** A map's entry with a list of one. */
  private static final int FIELD_BYTES = 104;

  private static final int FIELD_STEPS = 2;
  private static final int SHORT_TEXT = 64;

  /** What a character takes more when JSON writes it as six. */
  private static final int ESCAPE_BYTES = 10;

  private FormValues() {}

  /** Pays for a fieldset with so many fields, and makes it. */
  static Map<String, @Nullable Object> newFieldset(int size, Budget budget) {
    budget.allocate(FIELDSET_BYTES);
    payForFields(size + 1, budget);
    return new LinkedHashMap<>(size + size / 3 + 1);
  }

  static void payForFields(int count, Budget budget) {
    budget.spend((long) FIELD_STEPS * count);
    budget.allocate((long) FIELD_BYTES * count);
  }

  /**
   * Pays for a text that the result has once more, such as a key in each row or an error's message.
   * Java shares it, but whoever writes the result out does not. A field's price covers a short one.
   */
  static void payForRepeating(String text, Budget budget) {
    if (text.length() > SHORT_TEXT) {
      budget.allocateString(2L * text.length());
      budget.allocateString(ESCAPE_BYTES * text.chars().filter(FormValues::isEscaped).count());
    }
  }

  private static boolean isEscaped(int c) {
    return Character.isISOControl(c)
        || Character.isSurrogate((char) c)
        || c == 0x2028
        || c == 0x2029;
  }

  /** Returns a field's text as the form stores it. */
  static Object stored(String text, boolean lists) {
    if (!lists) {
      return text;
    }
    List<String> list = new ArrayList<>(1);
    list.add(text);
    return list;
  }

  static Object blank(FieldNode node, boolean lists) {
    return node.type() == FieldType.CHOICES ? new ArrayList<String>() : stored("", lists);
  }

  static boolean isBlank(@Nullable Object stored) {
    return stored instanceof List<?> list
        ? list.isEmpty() || (list.size() == 1 && isBlank(list.get(0)))
        : String.valueOf(stored).isBlank();
  }

  // Only newFieldset makes what stands in a fieldset's or a row's place.
  @SuppressWarnings("unchecked")
  static Map<String, @Nullable Object> fieldset(@Nullable Object value) {
    return (Map<String, @Nullable Object>) Objects.requireNonNull(value);
  }

  static List<?> rows(@Nullable Object value) {
    return (List<?>) Objects.requireNonNull(value);
  }

  /** Gives each fieldset that holds a field to an action, with its row indexes. */
  static void forEachHolder(
      FieldNode node,
      Map<String, @Nullable Object> values,
      Budget budget,
      BiConsumer<Map<String, @Nullable Object>, List<Integer>> action) {
    descend(node, 0, values, List.of(), budget, action);
  }

  private static void descend(
      FieldNode node,
      int depth,
      Map<String, @Nullable Object> holder,
      List<Integer> rows,
      Budget budget,
      BiConsumer<Map<String, @Nullable Object>, List<Integer>> action) {
    budget.spend(1);
    FieldNode step = node.lineage().get(depth);
    if (depth == node.lineage().size() - 1) {
      action.accept(holder, rows);
    } else if (step.type() == FieldType.FIELDSET) {
      descend(node, depth + 1, fieldset(holder.get(step.key())), rows, budget, action);
    } else {
      List<?> list = rows(holder.get(step.key()));
      for (int i = 0; i < list.size(); i++) {
        descend(node, depth + 1, fieldset(list.get(i)), RowIndexes.plus(rows, i), budget, action);
      }
    }
  }
}
