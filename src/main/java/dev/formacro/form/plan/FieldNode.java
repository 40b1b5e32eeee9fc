package dev.formacro.form.plan;

import dev.formacro.form.definition.FieldDefinition;
import dev.formacro.form.definition.FieldType;
import dev.formacro.text.Utf8;
import dev.formacro.value.DottedPath;
import dev.formacro.value.Keys;
import dev.formacro.value.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A field in its place in the form. Inside rows it has one value for each row, which a list of row
 * indexes, outermost first, picks out.
 */
public final class FieldNode {
  private static final int LONGEST_SHOWN_NAME = 200;

  private final FieldDefinition definition;
  private final String key;
  private final FieldType type;
  private final int page;

  private final List<FieldNode> lineage;

  private final List<FieldNode> enclosingRows;

  private final Map<String, FieldNode> children = new LinkedHashMap<>();

  private final Object phpKey;
  private int firstPage;
  private int lastPage;
  private boolean hasComputed;

  /** Makes the root, or a node below a parent. */
  FieldNode(FieldDefinition definition, @Nullable FieldNode parent) {
    this.definition = definition;
    this.key = definition.key().text();
    this.type = definition.type();
    this.phpKey = Keys.of(Utf8.encode(key));
    this.page = definition.page() != null ? definition.page() : parent == null ? 1 : parent.page;
    this.firstPage = page;
    this.lastPage = type.hasFields() ? 1 : page;
    this.hasComputed = definition.compute() != null;
    this.lineage = new ArrayList<>(parent == null ? List.of() : parent.lineage);
    this.enclosingRows = lineage.stream().filter(above -> above.type == FieldType.ROWS).toList();
    if (parent != null) {
      lineage.add(this);
    }
  }

  public FieldDefinition definition() {
    return definition;
  }

  public String key() {
    return key;
  }

  public FieldType type() {
    return type;
  }

  public int page() {
    return page;
  }

  /** Returns the first page that has it, or something in it. */
  public int firstPage() {
    return firstPage;
  }

  /** Returns the last page with a value of its own, or of a field in it. */
  public int lastPage() {
    return lastPage;
  }

  /** Tells whether it is computed, or has a computed field in it. */
  public boolean hasComputed() {
    return hasComputed;
  }

  /** Takes account of a child, once all below that has its place. */
  void include(FieldNode child) {
    firstPage = Math.min(firstPage, child.firstPage);
    lastPage = Math.max(lastPage, child.lastPage);
    hasComputed |= child.hasComputed;
  }

  /** Returns the way down to it, without the root and with itself. */
  public List<FieldNode> lineage() {
    return lineage;
  }

  /** Returns the lists of rows that it lies in, outermost first. */
  public List<FieldNode> enclosingRows() {
    return enclosingRows;
  }

  /** Returns its fields by their keys. Only {@link FieldTree} changes them, while it is built. */
  public Map<String, FieldNode> children() {
    return children;
  }

  /** Returns its name in the definition, which has no row indexes: {@code lines.price}. */
  public String name() {
    return DottedPath.join(lineage.stream().map(node -> node.key).toList());
  }

  /** Returns its name cut for a message, in a time that does not depend on its length. */
  public String shortName() {
    StringJoiner start = new StringJoiner(".");
    lineage.forEach(node -> start.add(Spelling.clip(node.key)));
    return Spelling.clip(start.toString());
  }

  /** Returns its whole name for a message, unless that is longer than any that people write. */
  String fullOrShortName() {
    return nameLength() > LONGEST_SHOWN_NAME ? shortName() : name();
  }

  public long nameLength() {
    return lineage.stream().mapToLong(node -> node.key.length() + 1L).sum() - 1;
  }

  /**
   * Returns its path in a row, {@code lines.2.price}; or that of the first rows without an index.
   */
  public String path(List<Integer> rows) {
    StringBuilder path = new StringBuilder();
    for (FieldNode node : lineage) {
      path.append(path.length() == 0 ? "" : ".").append(node.key);
      if (node.type == FieldType.ROWS) {
        if (node.enclosingRows.size() >= rows.size()) {
          break;
        }
        path.append('.').append(rows.get(node.enclosingRows.size()));
      }
    }
    return path.toString();
  }

  /** Returns the keys by which a macro reaches a field in a row. */
  public Object[] phpKeys(List<Integer> rows) {
    Object[] keys = new Object[lineage.size() + rows.size()];
    int count = 0;
    for (FieldNode node : lineage) {
      keys[count++] = node.phpKey;
      if (node.type == FieldType.ROWS) {
        keys[count++] = Long.valueOf(rows.get(node.enclosingRows.size()));
      }
    }
    return keys;
  }

  /** Returns itself and all below it, in the form's order. */
  public List<FieldNode> subtree() {
    List<FieldNode> all = new ArrayList<>();
    addSubtree(all);
    return all;
  }

  private void addSubtree(List<FieldNode> all) {
    all.add(this);
    children.values().forEach(child -> child.addSubtree(all));
  }

  /** Finds {@code lines.price} or {@code lines.*.price} below it, or returns null. */
  public @Nullable FieldNode find(String name) {
    FieldNode node = this;
    for (String key : DottedPath.split(name)) {
      node = key.equals("*") && node.type == FieldType.ROWS ? node : node.children.get(key);
      if (node == null) {
        return null;
      }
    }
    return node;
  }

  public boolean isComputed() {
    return definition.compute() != null;
  }

  /** Tells whether it is the other node or lies in it. */
  public boolean isWithin(FieldNode other) {
    return other.lineage.isEmpty() || lineage.contains(other);
  }
}
