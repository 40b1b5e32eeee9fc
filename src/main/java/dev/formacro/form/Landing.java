package dev.formacro.form;

import dev.formacro.check.uses.FieldUse;
import dev.formacro.check.uses.Key;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where in a form a macro's path into {@code $values} leads.
 *
 * @param slot the last field, fieldset or list of rows that the path is sure to name
 * @param rest the keys that follow
 * @param stray the first of those, if it is written out and names nothing in that fieldset or row
 * @param lacksRow whether the stray key stands where the index of a row belongs
 */
record Landing(FieldUse use, Slot slot, List<Key> rest, @Nullable Key stray, boolean lacksRow) {
  static Landing of(FieldUse use, Slot root) {
    List<Key> keys = use.keys();
    Slot slot = root;
    boolean atRows = false;
    int at = 0;
    for (; at < keys.size() && slot.type.hasFields(); at++) {
      Key key = keys.get(at);
      if (atRows && (!key.isLiteral() || Shapes.smallIndex(key.name()) >= 0)) {
        atRows = false;
        continue;
      } else if (!key.isLiteral()) {
        break;
      }
      Slot child = atRows ? null : slot.children.get(key.name());
      if (child == null) {
        return new Landing(use, slot, keys.subList(at, keys.size()), key, atRows);
      }
      slot = child;
      atRows = slot.type == FieldType.ROWS;
    }
    return new Landing(use, slot, keys.subList(at, keys.size()), null, false);
  }

  /** Tells whether a field may be among what the path reaches. */
  boolean mayReach(Slot field) {
    return stray == null && field.isWithin(slot);
  }
}
