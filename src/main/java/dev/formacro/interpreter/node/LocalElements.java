package dev.formacro.interpreter.node;

import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.value.Keys;
import dev.formacro.value.Null;
import dev.formacro.value.Numbers;
import dev.formacro.value.PhpArray;
import org.jspecify.annotations.Nullable;

/**
 * Quick paths for {@code $array[$key]} with a variable on both sides, the stuff of loops that count
 * and look up. Each leaves all but the plain case to the general node that it stands in front of.
 */
final class LocalElements {
  private LocalElements() {}

  /** {@code isset($array[$key])} */
  static final class IsSet extends Condition {
    private final int arraySlot;
    private final int keySlot;
    private final Condition general;

    IsSet(int arraySlot, int keySlot, Condition general) {
      super(general.site);
      this.arraySlot = arraySlot;
      this.keySlot = keySlot;
      this.general = general;
    }

    @Override
    public boolean evalBoolean(Run run, @Nullable Object[] frame) {
      if (frame[arraySlot] instanceof PhpArray array) {
        Object key = frame[keySlot];
        int at = array.quickPosition(key);
        if (at >= 0) {
          Object content = array.contentAt(at);
          if (key instanceof String) {
            // The element is mostly used next, and the array's own equal text is found at once.
            frame[keySlot] = array.keyAt(at);
            run.lastFound = at;
          }
          if (isValue(content)) {
            return content != Null.NULL;
          }
        } else if (array.borrowed() == null && Keys.isQuick(key)) {
          return false;
        }
      }
      return general.evalBoolean(run, frame);
    }
  }

  /** {@code $array[$key]++} and its like. */
  static final class Counter extends Expr {
    private final int arraySlot;
    private final int keySlot;
    private final long change;
    private final boolean wantsOld;
    private final Expr general;

    Counter(int arraySlot, int keySlot, long change, boolean wantsOld, Expr general) {
      super(general.site);
      this.arraySlot = arraySlot;
      this.keySlot = keySlot;
      this.change = change;
      this.wantsOld = wantsOld;
      this.general = general;
    }

    @Override
    public Object compute(Run run, @Nullable Object[] frame) {
      if (frame[arraySlot] instanceof PhpArray array && !array.isShared()) {
        int at = array.quickPosition(frame[keySlot], run.lastFound);
        if (at >= 0 && array.contentAt(at) instanceof Long old) {
          Number changed = Numbers.add(old, change);
          array.replaceNumberAt(at, changed);
          return wantsOld ? old : changed;
        }
      }
      return general.compute(run, frame);
    }
  }
}
