package dev.formacro.interpreter.node;

import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.interpreter.runtime.FloatCell;
import dev.formacro.interpreter.runtime.Local;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.value.Cell;
import dev.formacro.value.Convert;
import dev.formacro.value.PhpArray;
import dev.formacro.value.Ref;
import org.jspecify.annotations.Nullable;

/** A variable; or the slot of one of the {@link StandIns}. */
public final class VariablePlace extends Place {
  public final int slot;
  private final String name;
  private final @Nullable Expr initial;

  public VariablePlace(int site, int slot, String name, @Nullable Expr initial) {
    super(site);
    this.slot = slot;
    this.name = name;
    this.initial = initial;
  }

  @Override
  void prepare(Run run, @Nullable Object[] frame) {
    if (initial != null) {
      Ref.replace(frame, slot, initial.evalReferable(run, frame));
    }
  }

  @Override
  Object assign(Run run, @Nullable Object[] frame, Object content) {
    Ref.assign(frame, slot, content);
    return content;
  }

  @Override
  void bind(Run run, @Nullable Object[] frame, Ref ref) {
    Ref.replace(frame, slot, ref);
  }

  @Override
  @Nullable Object existing(Run run, @Nullable Object[] frame) {
    if (frame[slot] == null) {
      Local.warnUnset(name, site, run);
    }
    return frame[slot];
  }

  @Override
  Object container(Run run, @Nullable Object[] frame, boolean warnIfUnset) {
    if (frame[slot] instanceof PhpArray array && !array.isShared()) {
      return array;
    }
    return assign(run, frame, writable(warnIfUnset ? existing(run, frame) : frame[slot], run));
  }

  @Override
  Object update(
      Run run, @Nullable Object[] frame, Change change, Object operand, boolean wantsOld) {
    Object old = Ref.skip(Convert.orNull(existing(run, frame)));
    run.site = site;
    Object changed = assign(run, frame, change.apply(old, operand, run));
    return wantsOld ? Cell.valueOf(old) : changed;
  }

  @Override
  Ref reference(Run run, @Nullable Object[] frame) {
    if (frame[slot] instanceof FloatCell cell) {
      frame[slot] = cell.get();
    }
    return Ref.in(frame, slot);
  }

  @Override
  void unset(Run run, @Nullable Object[] frame) {
    Ref.replace(frame, slot, null);
  }

  @Override
  public Expr reader(ReadMode reading) {
    return new Local(site, slot, reading == ReadMode.PLAIN ? name : null);
  }
}
