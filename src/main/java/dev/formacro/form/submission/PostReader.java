package dev.formacro.form.submission;

import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.form.definition.FieldType;
import dev.formacro.form.plan.FieldNode;
import dev.formacro.form.plan.Plan;
import dev.formacro.form.plan.RowIndexes;
import dev.formacro.form.typing.Unreadable;
import dev.formacro.limit.meter.Budget;
import dev.formacro.value.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Brings what was posted into the form's shape. What cannot be read is blank for the macros. */
final class PostReader {
  private static final int UNREADABLE_STEPS = 60;

  /** Text that could not be read, and where it goes once the macros are done. */
  private record Unread(Map<String, @Nullable Object> holder, String key, String text) {}

  private final Plan plan;
  private final int page;
  private final Budget budget;
  private final Verdict verdict;
  private final FieldText texts;
  private final List<Unread> unread = new ArrayList<>();
  private final IdentityHashMap<Object, FlatPost.Column> shortColumns = new IdentityHashMap<>();
  private String current = "";

  PostReader(Plan plan, int page, Budget budget, Verdict verdict) {
    this.plan = plan;
    this.page = page;
    this.budget = budget;
    this.verdict = verdict;
    this.texts = new FieldText(plan.conventions(), budget);
  }

  /** Returns the values of a form of which nothing is filled in. */
  static Map<String, @Nullable Object> blank(Plan plan) {
    Budget free = Budget.unlimited();
    return new PostReader(plan, 1, free, new Verdict(free)).read(Map.of());
  }

  Map<String, @Nullable Object> read(Map<String, ?> posted) {
    return fieldset(plan.root(), unflatten(posted), List.of());
  }

  /** Returns the top-level field at work, or "", for a limit to be blamed on. */
  String current() {
    return current;
  }

  /** Puts back what people typed and could not be read, so that they can correct it. */
  void restoreUnread() {
    for (Unread field : unread) {
      field.holder.put(field.key(), FormValues.stored(field.text, plan.lists()));
    }
  }

  private Map<?, ?> unflatten(Map<String, ?> posted) {
    budget.spend(posted.size());
    Map<String, FlatPost> fields = new LinkedHashMap<>();
    Set<String> taken = new HashSet<>();
    for (Map.Entry<?, ?> entry : posted.entrySet()) {
      String text = String.valueOf(entry.getKey());
      FieldNode node = PostedName.fieldOf(text, plan.root());
      if (node == null) {
        continue;
      }
      current = node.key();
      PostedName name = PostedName.parse(text, node, budget);
      if (name.belongsToField(posted.get(node.key()) != null)) {
        taken.add(text);
        FlatPost post = fields.computeIfAbsent(node.key(), unused -> new FlatPost());
        if (name.keys().isEmpty()) {
          refuse(node, List.of(), FieldText.WRONG_SHAPE, null);
        } else {
          post.add(text, name.keys(), entry.getValue(), budget);
        }
      }
    }
    if (fields.isEmpty()) {
      return posted;
    }
    FormValues.payForFields(posted.size(), budget);
    Map<String, @Nullable Object> nested = new LinkedHashMap<>(posted);
    nested.keySet().removeAll(taken);
    fields.forEach(
        (field, post) -> {
          if (nested.get(field) != null) {
            post.add(field, List.of(), nested.get(field), budget);
          }
          nested.put(field, post.nested(shortColumns));
        });
    return nested;
  }

  private Map<String, @Nullable Object> fieldset(
      FieldNode set, Map<?, ?> given, List<Integer> rows) {
    Map<String, @Nullable Object> values = FormValues.newFieldset(set.children().size(), budget);
    Map<?, ?> posted = withTextKeys(given);
    int found = 0;
    for (FieldNode node : set.children().values()) {
      current = set.lineage().isEmpty() ? node.key() : current;
      if (!rows.isEmpty()) {
        FormValues.payForRepeating(node.key(), budget);
      }
      Object raw = posted.get(node.key());
      found += raw == null ? 0 : 1;
      values.put(
          node.key(),
          switch (node.type()) {
            case FIELDSET -> fieldset(node, members(node, unwrapped(raw), rows), rows);
            case ROWS -> rows(node, raw, rows);
            case TEXT, NUMBER, DATE, CHOICES -> field(node, raw, values, rows);
          });
    }
    if (found < posted.size()) {
      current = set.lineage().isEmpty() ? "" : current;
      passThrough(posted, values);
    }
    return values;
  }

  private Map<?, ?> withTextKeys(Map<?, ?> map) {
    if (map.isEmpty()) {
      return Map.of();
    } else if (map.keySet().iterator().next() instanceof String) {
      return map;
    }
    Map<String, @Nullable Object> copy = FormValues.newFieldset(map.size(), budget);
    map.forEach((key, value) -> copy.put(String.valueOf(key), value));
    return copy;
  }

  private void passThrough(Map<?, ?> posted, Map<String, @Nullable Object> values) {
    FormValues.payForFields(posted.size(), budget);
    posted.forEach(
        (key, value) ->
            values.putIfAbsent(
                String.valueOf(key),
                value instanceof Object[] array ? Arrays.asList(array) : value));
  }

  private @Nullable Object unwrapped(@Nullable Object raw) {
    List<?> list = raw instanceof Map ? null : PostedShapes.elements(raw, budget);
    return list == null || list.size() > 1 ? raw : list.isEmpty() ? null : list.get(0);
  }

  private Map<?, ?> members(FieldNode node, @Nullable Object raw, List<Integer> rows) {
    if (raw instanceof Map<?, ?> map) {
      return map;
    } else if (!PostedShapes.isNothing(raw) && !(raw instanceof List<?> list && list.isEmpty())) {
      refuse(node, rows, FieldText.WRONG_SHAPE, null);
    }
    return Map.of();
  }

  private List<Object> rows(FieldNode node, @Nullable Object raw, List<Integer> outer) {
    List<?> posted =
        PostedShapes.isNothing(unwrapped(raw)) ? List.of() : PostedShapes.elements(raw, budget);
    if (posted == null && raw instanceof Map<?, ?> map && isRow(node, map)) {
      posted = List.of(map);
    } else if (posted == null) {
      refuse(node, outer, FieldText.WRONG_SHAPE, null);
      posted = List.of();
    } else if (shortColumns.containsKey(raw)) {
      refuseColumn(node, outer, shortColumns.get(raw), posted.size());
    }
    List<Object> rows = new ArrayList<>();
    for (Object row : posted) {
      List<Integer> indexes = RowIndexes.plus(outer, rows.size());
      rows.add(fieldset(node, members(node, row, indexes), indexes));
    }
    return rows;
  }

  /** Tells a single row from rows under keys that are no indexes, or a mix of both. */
  private boolean isRow(FieldNode node, Map<?, ?> map) {
    budget.spend(map.size());
    boolean hasField = false;
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      boolean isField = node.children().containsKey(String.valueOf(entry.getKey()));
      if (!isField && entry.getValue() instanceof Map) {
        return false;
      }
      hasField |= isField;
    }
    return hasField;
  }

  private Object field(
      FieldNode node,
      @Nullable Object raw,
      Map<String, @Nullable Object> holder,
      List<Integer> rows) {
    if (raw == null || (node.isComputed() && !node.definition().editable())) {
      return FormValues.blank(node, plan.lists());
    }
    Object value = null;
    try {
      if (node.type() == FieldType.CHOICES) {
        return texts.choices(raw, false);
      }
      value = texts.single(raw);
      return FormValues.stored(texts.posted(node, value), plan.lists());
    } catch (Unreadable e) {
      if (value instanceof String text) {
        unread.add(new Unread(holder, node.key(), text));
      }
      refuse(node, rows, String.valueOf(e.getMessage()), null);
      return FormValues.blank(node, plan.lists());
    }
  }

  private void refuseColumn(
      FieldNode node, List<Integer> outer, FlatPost.Column column, int rowCount) {
    String values = column.length() + (column.length() == 1 ? " value" : " values");
    String fault = Spelling.clip(column.name()) + " has " + values + " for " + rowCount + " rows";
    String advice =
        "an unticked checkbox or a disabled control posts nothing, so put each row's index in"
            + " place of the []";
    Diagnostic cause =
        node.definition()
            .key()
            .error("uneven-columns", fault + ", so the row of a value is not known")
            .withSuggestion(advice);
    refuse(node, outer, "The columns of these rows differ in length: " + fault + ".", cause);
  }

  /** A field on a later page cannot be corrected on this one, so it is not judged yet. */
  private void refuse(
      FieldNode node, List<Integer> rows, String message, @Nullable Diagnostic cause) {
    budget.spend(UNREADABLE_STEPS);
    if (node.firstPage() <= page) {
      verdict.reject(node.path(rows), message, cause);
    }
    verdict.markUnusable(node, rows);
  }
}
