package dev.formacro.form.submission;

import dev.formacro.form.plan.RowIndexes;
import dev.formacro.limit.meter.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Tells the shapes of posted values apart. */
final class PostedShapes {
  private static final int SORT_STEPS = 10;

  private PostedShapes() {}

  static boolean isNothing(@Nullable Object raw) {
    return raw == null || "".equals(raw);
  }

  /**
   * Returns the elements of a collection, an array, or a map whose keys are all indexes; or null.
   * Indexes only give the order, so a huge one costs no more than a small one.
   */
  static @Nullable List<?> elements(@Nullable Object raw, Budget budget) {
    if (raw instanceof ArrayList<?> list) {
      return list;
    } else if (raw instanceof Object[] array) {
      return Arrays.asList(array);
    } else if (raw instanceof Collection<?> collection) {
      budget.spend(collection.size());
      return new ArrayList<>(collection);
    }
    return raw instanceof Map<?, ?> map ? byIndex(map, budget) : null;
  }

  private static @Nullable List<?> byIndex(Map<?, ?> map, Budget budget) {
    Map<String, @Nullable Object> sorted =
        new TreeMap<>(Comparator.comparingInt(String::length).thenComparing(String::compareTo));
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      String key = String.valueOf(entry.getKey());
      budget.spend(SORT_STEPS + key.length());
      if (!RowIndexes.isIndex(key) || sorted.containsKey(key)) {
        return null;
      }
      sorted.put(key, entry.getValue());
    }
    return new ArrayList<>(sorted.values());
  }
}
