package dev.formacro.form.submission;

import dev.formacro.form.plan.RowIndexes;
import dev.formacro.limit.meter.Budget;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gathers what was posted for one field under names such as {@code lines[0][price]}. */
final class FlatPost {
  private static final int NODE_FIELDS = 3;

  private final List<@Nullable Object> values = new ArrayList<>();
  private final Map<String, FlatPost> children = new LinkedHashMap<>();

  /** Returns the field that a name with brackets is for, or null if it is no such name. */
  static @Nullable String fieldOf(String name) {
    int bracket = name.indexOf('[');
    return bracket > 0 ? name.substring(0, bracket) : null;
  }

  /** Adds a name's values; or returns false, if its brackets are malformed. */
  boolean add(String name, @Nullable Object posted, Budget budget) {
    budget.scan(name.length());
    List<String> keys = new ArrayList<>();
    for (int at = name.indexOf('['); at >= 0 && at < name.length(); ) {
      int close = name.indexOf(']', at);
      if (name.charAt(at) != '[' || close < 0) {
        return false;
      }
      budget.descend(keys.size() + 1);
      keys.add(name.substring(at + 1, close));
      at = close + 1;
    }
    List<?> several = posted instanceof Map ? null : PostedShapes.elements(posted, budget);
    if (several == null) {
      add(keys, 0, posted, budget);
    }
    for (int i = 0; several != null && i < several.size(); i++) {
      add(keys, i, several.get(i), budget);
    }
    return true;
  }

  /** In {@code lines[][price]}, each value goes to the row of its position. */
  private void add(List<String> keys, int position, @Nullable Object value, Budget budget) {
    FlatPost node = this;
    for (int i = 0; i < keys.size(); i++) {
      String key = keys.get(i);
      if (!key.isEmpty() || i < keys.size() - 1) {
        node = node.child(key.isEmpty() ? Integer.toString(position) : key, budget);
      }
    }
    budget.spend(1 + keys.size());
    node.values.add(value);
  }

  private FlatPost child(String key, Budget budget) {
    budget.scan(key.length());
    FlatPost child = children.get(key);
    if (child == null) {
      FormValues.payForFields(NODE_FIELDS, budget);
      child = new FlatPost();
      children.put(key, child);
    }
    return child;
  }

  /** Returns lists and maps. A name with both values and keys gets a shape that no field takes. */
  Object nested() {
    if (children.isEmpty()) {
      return values;
    }
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    children.forEach(
        (key, child) -> {
          boolean isElement =
              RowIndexes.isIndex(key) && child.children.isEmpty() && child.values.size() == 1;
          map.put(key, isElement ? child.values.get(0) : child.nested());
        });
    return values.stream().allMatch(PostedShapes::isNothing) ? map : List.of(values, map);
  }
}
