package dev.formacro.form;

import dev.formacro.text.Utf8;
import dev.formacro.value.DottedPath;
import dev.formacro.value.Keys;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A field in its place in the form. Inside rows it has one value for each row, which a list of row
 * indexes, outermost first, picks out.
 */
final class Slot {
  final Field field;
  final String key;
  final FieldType type;
  final int page;

  /** The way down to it, without the root and with itself. */
  final List<Slot> lineage;

  /** The lists of rows that it lies in, outermost first. */
  final List<Slot> enclosingRows;

  /** Filled while the form is built, and not changed later. */
  final Map<String, Slot> children = new LinkedHashMap<>();

  private final Object phpKey;

  /** Makes the root, or a slot below a parent. */
  Slot(Field field, @Nullable Slot parent) {
    this.field = field;
    this.key = field.key.text();
    this.type = field.type;
    this.phpKey = Keys.of(Utf8.encode(key));
    this.page = field.page != null ? field.page : parent == null ? 1 : parent.page;
    this.lineage = new ArrayList<>(parent == null ? List.of() : parent.lineage);
    this.enclosingRows = lineage.stream().filter(above -> above.type == FieldType.ROWS).toList();
    if (parent != null) {
      lineage.add(this);
    }
  }

  /** Returns its name in the definition, which has no row indexes: {@code lines.price}. */
  String name() {
    return DottedPath.join(lineage.stream().map(slot -> slot.key).toList());
  }

  /**
   * Returns its path in a row, {@code lines.2.price}; or that of the first rows without an index.
   */
  String path(List<Integer> rows) {
    StringBuilder path = new StringBuilder();
    for (Slot slot : lineage) {
      path.append(path.length() == 0 ? "" : ".").append(slot.key);
      if (slot.type == FieldType.ROWS) {
        if (slot.enclosingRows.size() >= rows.size()) {
          break;
        }
        path.append('.').append(rows.get(slot.enclosingRows.size()));
      }
    }
    return path.toString();
  }

  /** Returns the keys by which a macro reaches a field in a row. */
  Object[] phpKeys(List<Integer> rows) {
    Object[] keys = new Object[lineage.size() + rows.size()];
    int count = 0;
    for (Slot slot : lineage) {
      keys[count++] = slot.phpKey;
      if (slot.type == FieldType.ROWS) {
        keys[count++] = Long.valueOf(rows.get(slot.enclosingRows.size()));
      }
    }
    return keys;
  }

  /** Returns itself and all below it, in the form's order. */
  List<Slot> subtree() {
    List<Slot> all = new ArrayList<>(List.of(this));
    children.values().forEach(child -> all.addAll(child.subtree()));
    return all;
  }

  boolean isComputed() {
    return field.compute != null;
  }

  /** Tells whether it is the other slot or lies in it. */
  boolean isWithin(Slot other) {
    return other.lineage.isEmpty() || lineage.contains(other);
  }
}
