package dev.formacro.check.flow;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A computed field, or a part of {@code $values} that holds some. The computed fields are numbered
 * in the form's order, so those of a part are a range. Typed fields are left out.
 */
public final class FormPart {
  /** What a part is. A single row counts as a fieldset. */
  public enum Kind {
    FIELD,
    FIELDSET,
    ROWS
  }

  private final Kind kind;
  private final String key;
  private final @Nullable FormPart parent;
  private final int first;
  private final Map<String, FormPart> children = new LinkedHashMap<>();

  /** All parts of the form by their keys. */
  private final Map<String, List<FormPart>> namesakes;

  private final @Nullable FormPart row;
  private int end;

  private FormPart(Kind kind, String key, @Nullable FormPart parent) {
    this.kind = kind;
    this.key = key;
    this.parent = parent;
    this.first = parent == null ? 0 : parent.end;
    this.end = first;
    this.namesakes = parent == null ? new HashMap<>() : parent.namesakes;
    this.row = kind == Kind.ROWS ? new FormPart(Kind.FIELDSET, key, this) : null;
  }

  /** Returns all the values of a form that has no computed field yet. */
  public static FormPart root() {
    return new FormPart(Kind.FIELDSET, "", null);
  }

  /** Returns the part in this one with a key, and adds it if need be. Keep to the form's order. */
  public FormPart add(String childKey, Kind childKind) {
    if (row != null) {
      return row.add(childKey, childKind);
    }
    FormPart child = children.get(childKey);
    if (child == null || childKind == Kind.FIELD) {
      child = new FormPart(childKind, childKey, this);
      children.put(childKey, child);
      namesakes.computeIfAbsent(childKey, unused -> new ArrayList<>()).add(child);
    }
    for (FormPart part = child; childKind == Kind.FIELD && part != null; part = part.parent) {
      part.end++;
    }
    return child;
  }

  /** Returns the number of its first computed field. */
  public int first() {
    return first;
  }

  /** Returns the number after that of its last computed field. */
  public int end() {
    return end;
  }

  public boolean isRoot() {
    return parent == null;
  }

  Kind kind() {
    return kind;
  }

  String key() {
    return key;
  }

  /** Returns what any index gives if it is a list of rows, and else null. */
  @Nullable FormPart row() {
    return row;
  }

  @Nullable FormPart child(String childKey) {
    return children.get(childKey);
  }

  Collection<FormPart> children() {
    return row == null ? children.values() : row.children();
  }

  /** Returns the parts with a key, anywhere in the form. */
  List<FormPart> namesakes(String wanted) {
    return namesakes.getOrDefault(wanted, List.of());
  }

  boolean holds(FormPart other) {
    return first <= other.first && other.end <= end;
  }
}
