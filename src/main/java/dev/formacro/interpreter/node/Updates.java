package dev.formacro.interpreter.node;

import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.interpreter.runtime.FloatCell;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.value.Cell;
import dev.formacro.value.Convert;
import dev.formacro.value.GrowingText;
import dev.formacro.value.Increment;
import dev.formacro.value.Numbers;
import dev.formacro.value.Operators;
import dev.formacro.value.PhpArray;
import dev.formacro.value.Shared;
import org.jspecify.annotations.Nullable;

/** The nodes that change a place by its old value: {@code += .= ++} and their like. */
public final class Updates {
  public static final Place.Change APPEND =
      (old, operand, run) -> {
        Object head = old instanceof GrowingText ? old : Convert.toText(Cell.valueOf(old), run);
        return GrowingText.append(head, Convert.toText(operand, run), run);
      };

  /** Its operand is 1 or -1. */
  public static final Place.Change INCREMENT =
      (old, operand, run) -> Increment.by(((Long) operand).intValue(), Cell.valueOf(old), run);

  /** Adds to an array in place, so that a loop of {@code +=} is linear. */
  private static final Place.Change ADD =
      (old, operand, run) ->
          old instanceof PhpArray array && !array.isShared() && operand instanceof PhpArray more
              ? Operators.addMissing(array, more, run)
              : Operators.add(Cell.valueOf(old), operand, run);

  private Updates() {}

  public static Place.Change by(Operator operator) {
    return operator == Arithmetic.Kind.ADD
        ? ADD
        : (old, operand, run) -> operator.apply(Cell.valueOf(old), operand, run);
  }

  private static Object update(
      Place place,
      Place.Change change,
      Object operand,
      boolean wantsOld,
      Run run,
      @Nullable Object[] frame) {
    Shared.retain(operand);
    try {
      return place.update(run, frame, change, operand, wantsOld);
    } finally {
      Shared.release(operand);
    }
  }

  /** Any update of any place. */
  public static final class OfPlace extends Expr {
    private final Place place;
    private final Place.Change change;
    private final Expr operand;
    private final boolean wantsOld;

    public OfPlace(int site, Place place, Place.Change change, Expr operand, boolean wantsOld) {
      super(site);
      this.place = place;
      this.change = change;
      this.operand = operand;
      this.wantsOld = wantsOld;
    }

    @Override
    public Object compute(Run run, @Nullable Object[] frame) {
      place.prepare(run, frame);
      return update(place, change, operand.evalValue(run, frame), wantsOld, run, frame);
    }
  }

  /** {@code += -= *= /=} on a variable, with numbers on the quick path. */
  public static final class OfNumber extends Expr {
    private final VariablePlace place;
    private final int slot;
    private final Arithmetic.Kind kind;
    private final Place.Change change;
    private final Expr operand;

    public OfNumber(int site, VariablePlace place, Arithmetic.Kind kind, Expr operand) {
      super(site);
      this.place = place;
      this.slot = place.slot;
      this.kind = kind;
      this.change = by(kind);
      this.operand = operand;
    }

    @Override
    public Object compute(Run run, @Nullable Object[] frame) {
      return apply(Arithmetic.evalRawOfFloats(operand, run, frame), run, frame);
    }

    /** Apart from {@link #compute}, whose frame is on the stack during a call in the operand. */
    private Object apply(@Nullable Object raw, Run run, @Nullable Object[] frame) {
      Object b = raw instanceof FloatCell ? raw : operand.rawToTransient(raw, run, frame);
      Object a = frame[slot];
      run.site = site;
      if (a instanceof FloatCell own && FloatCell.isFloat(b)) {
        own.value = kind.onFloats(own.value, FloatCell.floatOf(b));
        return own;
      }
      Object result;
      if (a instanceof Long x && b instanceof Long y) {
        result = kind.onInts(x, y);
      } else if (a instanceof Double x && FloatCell.isFloat(b)) {
        result = new FloatCell(kind.onFloats(x, FloatCell.floatOf(b)));
      } else {
        return update(place, change, Cell.valueOf(b), false, run, frame);
      }
      frame[slot] = result;
      return result;
    }
  }

  /** {@code .=} on a variable, with text on the quick path. */
  public static final class Append extends Expr {
    private final VariablePlace place;
    private final Expr operand;

    public Append(int site, VariablePlace place, Expr operand) {
      super(site);
      this.place = place;
      this.operand = operand;
    }

    @Override
    public Object compute(Run run, @Nullable Object[] frame) {
      Object tail = operand.evalValue(run, frame);
      Object head = frame[place.slot];
      if (!(head instanceof String || head instanceof GrowingText)) {
        return update(place, APPEND, tail, false, run, frame);
      }
      run.site = site;
      Object text = GrowingText.append(head, Concat.textOf(tail, run), run);
      frame[place.slot] = text; // Texts have no count.
      return text;
    }
  }

  /** {@code ++} and {@code --} on a variable, with whole numbers on the quick path. */
  public static final class Counter extends Expr {
    private final VariablePlace place;
    private final int slot;
    private final long change;
    private final boolean wantsOld;

    public Counter(int site, VariablePlace place, long change, boolean wantsOld) {
      super(site);
      this.place = place;
      this.slot = place.slot;
      this.change = change;
      this.wantsOld = wantsOld;
    }

    @Override
    public Object compute(Run run, @Nullable Object[] frame) {
      if (frame[slot] instanceof Long old) {
        Object changed = Numbers.add(old, change);
        frame[slot] = changed;
        return wantsOld ? old : changed;
      }
      return place.update(run, frame, INCREMENT, change, wantsOld);
    }
  }
}
