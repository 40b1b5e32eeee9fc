package dev.formacro.form.submission;

import dev.formacro.form.plan.RowIndexes;
import dev.formacro.limit.meter.Budget;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What was posted under flat names for one field, or for one key below it. */
final class FlatPost {
  private static final int NODE_FIELDS = 3;

  /**
   * The values of a name such as {@code lines[][price]}, which go to the rows in their order.
   *
   * @param key the first one after the {@code []}
   */
  record Column(String name, String key, int length) {}

  private final List<@Nullable Object> values = new ArrayList<>();
  private final Map<String, FlatPost> children = new LinkedHashMap<>();
  private final List<Column> columns = new ArrayList<>();

  /** Whether a name spells its key out, rather than reaching it by a column's position. */
  private boolean named;

  /** Adds what was posted under one name: a single value, or several. */
  void add(String name, List<String> keys, @Nullable Object posted, Budget budget) {
    List<?> several = posted instanceof Map ? null : PostedShapes.elements(posted, budget);
    List<?> all = several == null ? Collections.singletonList(posted) : several;
    for (int i = 0; i < all.size(); i++) {
      budget.spend(1 + keys.size());
      reach(keys, i, budget).values.add(all.get(i));
    }
    int open = keys.indexOf("");
    if (open >= 0 && open < keys.size() - 1 && posted != null && !all.isEmpty()) {
      FormValues.payForFields(1, budget);
      reach(keys.subList(0, open), 0, budget)
          .columns
          .add(new Column(name, keys.get(open + 1), all.size()));
    }
  }

  /** A {@code []} stands for the value's position, unless it is the last key. */
  private FlatPost reach(List<String> keys, int position, Budget budget) {
    FlatPost node = this;
    for (int i = 0; i < keys.size(); i++) {
      String key = keys.get(i);
      if (!key.isEmpty()) {
        node = node.child(key, budget);
        node.named = true;
      } else if (i < keys.size() - 1) {
        node = node.child(Integer.toString(position), budget);
      }
    }
    return node;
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

  /**
   * Returns lists and maps. A name with both values and keys gets a shape that no field takes.
   *
   * @param shortColumns gets each map of rows with a column that does not reach all of them
   */
  Object nested(IdentityHashMap<Object, Column> shortColumns) {
    if (children.isEmpty()) {
      return values;
    }
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    children.forEach(
        (key, child) -> {
          boolean isElement =
              RowIndexes.isIndex(key) && child.children.isEmpty() && child.values.size() == 1;
          map.put(key, isElement ? child.values.get(0) : child.nested(shortColumns));
        });
    Column shortest = columns.stream().min(Comparator.comparingInt(Column::length)).orElse(null);
    if (shortest != null && shortest.length < children.size() && !standApart(shortest.length)) {
      shortColumns.put(map, shortest);
    }
    return values.stream().allMatch(PostedShapes::isNothing) ? map : List.of(values, map);
  }

  /**
   * Tells whether the columns make whole rows of their own beside those with an index, as when a
   * page posts stored rows as {@code lines[17][price]} and new ones as {@code lines[][price]}.
   */
  private boolean standApart(int length) {
    Set<String> keys = new HashSet<>();
    columns.forEach(column -> keys.add(column.key));
    List<FlatPost> indexed = children.values().stream().filter(row -> row.named).toList();
    return columns.stream().allMatch(column -> column.length == length)
        && indexed.size() + length == children.size()
        && indexed.stream()
            .anyMatch(row -> row.children.keySet().stream().anyMatch(keys::contains));
  }
}
