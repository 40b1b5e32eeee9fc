package dev.formacro.form.check;

import dev.formacro.check.path.FieldUse;
import dev.formacro.check.path.Key;
import dev.formacro.form.definition.FieldType;
import dev.formacro.form.plan.FieldNode;
import dev.formacro.form.plan.RowIndexes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where in a form a macro's path into {@code $values} leads.
 *
 * @param node the last field, fieldset or list of rows that the path is sure to name
 * @param rest the keys that follow
 * @param stray the first of those, if it is written out and names nothing in that fieldset or row
 * @param lacksRow whether the stray key stands where the index of a row belongs
 */
record ResolvedUse(
    FieldUse use, FieldNode node, List<Key> rest, @Nullable Key stray, boolean lacksRow) {
  static ResolvedUse of(FieldUse use, FieldNode root) {
    List<Key> keys = use.keys();
    FieldNode node = root;
    boolean atRows = false;
    int at = 0;
    for (; at < keys.size() && node.type().hasFields(); at++) {
      Key key = keys.get(at);
      if (atRows && (!key.isLiteral() || RowIndexes.parse(key.name()) >= 0)) {
        atRows = false;
        continue;
      } else if (!key.isLiteral()) {
        break;
      }
      FieldNode child = atRows ? null : node.children().get(key.name());
      if (child == null) {
        return new ResolvedUse(use, node, keys.subList(at, keys.size()), key, atRows);
      }
      node = child;
      atRows = node.type() == FieldType.ROWS;
    }
    return new ResolvedUse(use, node, keys.subList(at, keys.size()), null, false);
  }

  /** Tells whether a field may be among what the path reaches. */
  boolean mayReach(FieldNode field) {
    return stray == null && field.isWithin(node);
  }
}
