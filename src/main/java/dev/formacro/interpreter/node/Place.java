package dev.formacro.interpreter.node;

import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.value.Cell;
import dev.formacro.value.Describe;
import dev.formacro.value.Fault;
import dev.formacro.value.GrowingText;
import dev.formacro.value.Null;
import dev.formacro.value.PhpArray;
import dev.formacro.value.Ref;
import org.jspecify.annotations.Nullable;

/** A variable, or an element at any depth within one. */
public abstract class Place extends Target {
  /** What an update does with the old content. */
  interface Change {
    Object apply(Object old, Object operand, Run run);
  }

  final int site;

  Place(int site) {
    this.site = site;
  }

  /** Returns its content, or null; without making anything. */
  abstract @Nullable Object existing(Run run, @Nullable Object[] frame);

  /** Returns the array in it, made or copied so that it can be changed; or the string in it. */
  abstract Object container(Run run, @Nullable Object[] frame, boolean warnIfUnset);

  /** Replaces its content with a changed one, and returns the old value or the new content. */
  abstract Object update(
      Run run, @Nullable Object[] frame, Change change, Object operand, boolean wantsOld);

  abstract Ref reference(Run run, @Nullable Object[] frame);

  abstract void unset(Run run, @Nullable Object[] frame);

  /** Makes a node that reads it once it is prepared. */
  public abstract Expr reader(ReadMode reading);

  /** Returns what {@link #container} gives for a content. */
  final Object writable(@Nullable Object content, Run run) {
    Object direct = content == null ? Null.NULL : Ref.skip(content);
    if (direct instanceof PhpArray array && !array.isShared()) {
      return array;
    }
    run.site = site;
    Object value = direct instanceof GrowingText ? direct : Cell.valueOf(direct);
    if (value instanceof PhpArray array) {
      return array.copy(run);
    } else if (value instanceof CharSequence) {
      return value;
    } else if (value == Null.NULL || value.equals(false)) {
      return new PhpArray();
    }
    throw new Fault(
        "cannot set an element of " + Describe.typed(value) + ", which is not an array");
  }
}
