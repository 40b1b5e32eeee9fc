package dev.formacro.form;

import dev.formacro.limit.meter.Budget;
import dev.formacro.value.Bytes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Tells the shapes of posted values apart. */
final class Shapes {
  private static final int SORT_STEPS = 10;
  private static final int SMALL_DIGITS = 9;

  private Shapes() {}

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

  /** Returns the number that a key is, or -1 if it is none or too large for any list. */
  static int smallIndex(String key) {
    return key.length() <= SMALL_DIGITS && isIndex(key) ? Integer.parseInt(key) : -1;
  }

  private static @Nullable List<?> byIndex(Map<?, ?> map, Budget budget) {
    Map<String, @Nullable Object> sorted =
        new TreeMap<>(Comparator.comparingInt(String::length).thenComparing(String::compareTo));
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      String key = String.valueOf(entry.getKey());
      budget.spend(SORT_STEPS + key.length());
      if (!isIndex(key) || sorted.containsKey(key)) {
        return null;
      }
      sorted.put(key, entry.getValue());
    }
    return new ArrayList<>(sorted.values());
  }

  static boolean isIndex(String key) {
    for (int i = 0; i < key.length(); i++) {
      if (!Bytes.isDigit(key.charAt(i))) {
        return false;
      }
    }
    return key.length() == 1 || (key.length() > 1 && key.charAt(0) != '0');
  }
}
