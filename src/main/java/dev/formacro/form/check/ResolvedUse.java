package dev.formacro.form.check;

import dev.formacro.check.path.FieldUse;
import dev.formacro.check.path.Key;
import dev.formacro.check.path.PathFold;
import dev.formacro.form.definition.FieldType;
import dev.formacro.form.plan.FieldNode;
import dev.formacro.form.plan.RowIndexes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where in a form a macro's path into {@code $values} leads.
 *
 * @param node the last field, fieldset or list of rows that the path is sure to name
 * @param next the key that follows, if there is one
 * @param lacksRow whether that key stands where the index of a row belongs
 */
record ResolvedUse(FieldUse use, FieldNode node, @Nullable Key next, boolean lacksRow) {
  /** How far a path has come. Once it has a next key, it goes no further. */
  private record Position(FieldNode node, boolean atRows, @Nullable Key next) {
    Position then(Key key) {
      if (next != null) {
        return this;
      } else if (atRows && (!key.isLiteral() || RowIndexes.parse(key.name()) >= 0)) {
        return new Position(node, false, null);
      }
      boolean mayName = node.type().hasFields() && !atRows && key.isLiteral();
      FieldNode child = mayName ? node.children().get(key.name()) : null;
      return child == null
          ? new Position(node, atRows, key)
          : new Position(child, child.type() == FieldType.ROWS, null);
    }
  }

  static List<ResolvedUse> all(List<FieldUse> uses, FieldNode root) {
    PathFold<Position> positions = new PathFold<>(new Position(root, false, null), Position::then);
    return uses.stream()
        .map(
            use -> {
              Position end = positions.of(use.fieldPath());
              return new ResolvedUse(use, end.node, end.next, end.atRows);
            })
        .toList();
  }

  /** Returns the next key, if it is written out and names nothing in that fieldset or row. */
  @Nullable Key stray() {
    return next != null && next.isLiteral() && node.type().hasFields() ? next : null;
  }

  /** Tells whether a field may be among what the path reaches. */
  boolean mayReach(FieldNode field) {
    return stray() == null && field.isWithin(node);
  }
}
