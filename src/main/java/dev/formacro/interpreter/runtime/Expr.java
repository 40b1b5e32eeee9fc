package dev.formacro.interpreter.runtime;

import dev.formacro.value.Cell;
import dev.formacro.value.Convert;
import dev.formacro.value.GrowingText;
import dev.formacro.value.Ref;
import dev.formacro.value.Shared;
import org.jspecify.annotations.Nullable;

/**
 * An executable expression. A node implements {@link #compute}, and asks each operand for the
 * loosest form that it can deal with:
 *
 * <ul>
 *   <li>{@link #evalValue}: a PHP value. This is the one to start with.
 *   <li>{@link #evalBoolean}: the value as a condition.
 *   <li>{@link #evalStorable}: a value or a {@link GrowingText}, to put into a slot.
 *   <li>{@link #evalReferable}: as storable, or the {@link Ref} that a function returned.
 *   <li>{@link #evalTransient}: as storable, or a {@link FloatCell}, which is good only until the
 *       next evaluation. It is to be used at once, or returned from {@code compute}.
 *   <li>{@link #evalRaw} and {@link #rawIfLeaf}: a variable's content as it lies, for a quick path
 *       on numbers or text. All else goes on through {@link #rawToTransient}.
 * </ul>
 *
 * <p>No result is retained for the caller, and any may be a temporary. So the caller stores,
 * returns or discards it, and retains it while it evaluates another operand: invariants 2 and 3 of
 * {@link Shared}. Only {@code evalBoolean} and {@link #execute} leave nothing to do.
 */
public abstract class Expr extends Stmt {
  /** Most operands are variables and literals. With these two, reading one costs no call. */
  private final int variable;

  private final @Nullable Object constant;

  protected Expr(int site) {
    this(site, -1, null);
  }

  Expr(int site, int variable, @Nullable Object constant) {
    super(site);
    this.variable = variable;
    this.constant = constant;
  }

  /** Returns the result as a transient. */
  public abstract Object compute(Run run, @Nullable Object[] frame);

  /**
   * As {@link #compute}, but a variable gives its slot's content as it is. It is for a node that
   * has a quick path for some kinds, and leaves all others to {@link #rawToTransient}.
   */
  public final @Nullable Object evalRaw(Run run, @Nullable Object[] frame) {
    return variable >= 0 ? frame[variable] : constant != null ? constant : compute(run, frame);
  }

  /** Returns a variable's content or a literal's value, and null for any other expression. */
  public final @Nullable Object rawIfLeaf(@Nullable Object[] frame) {
    return variable >= 0 ? frame[variable] : constant;
  }

  /** Returns what {@link #compute} would have given in place of a raw result. */
  public final Object rawToTransient(@Nullable Object raw, Run run, @Nullable Object[] frame) {
    return raw == null || (variable >= 0 && !isValue(raw))
        ? ((Local) this).compute(run, frame)
        : raw;
  }

  /** As {@link #compute}, and quicker. */
  public final Object evalTransient(Run run, @Nullable Object[] frame) {
    Object raw = rawIfLeaf(frame);
    return raw != null && isValue(raw) ? raw : compute(run, frame);
  }

  /** Returns the value. */
  public final Object evalValue(Run run, @Nullable Object[] frame) {
    Object raw = rawIfLeaf(frame);
    return raw != null && isValue(raw) ? raw : Cell.valueOf(compute(run, frame));
  }

  /** Returns what a slot may keep: the value, or a {@link GrowingText}. */
  public final Object evalStorable(Run run, @Nullable Object[] frame) {
    Object raw = rawIfLeaf(frame);
    return raw != null && (isValue(raw) || raw instanceof GrowingText)
        ? raw
        : toStorable(compute(run, frame));
  }

  /** Returns the value as a condition. */
  public boolean evalBoolean(Run run, @Nullable Object[] frame) {
    Object value = evalTransient(run, frame);
    boolean holds = isTrue(value);
    Shared.discard(value);
    return holds;
  }

  /** As {@link #evalStorable}, but a call or {@code $a = &$b} may give a {@link Ref}. */
  public Object evalReferable(Run run, @Nullable Object[] frame) {
    return evalStorable(run, frame);
  }

  @Override
  public final @Nullable Object execute(Run run, @Nullable Object[] frame) {
    Shared.discard(compute(run, frame));
    return null;
  }

  public static boolean isTrue(Object operand) {
    if (operand instanceof Boolean flag) {
      return flag;
    }
    return operand instanceof GrowingText text
        ? text.length() > 1
        : Convert.toBool(Cell.valueOf(operand));
  }

  /** Tells a value from a cell. The tests for final classes come first, as they are quicker. */
  public static boolean isValue(Object content) {
    return content instanceof Long || content instanceof String || !(content instanceof Cell);
  }

  public static Object toStorable(Object operand) {
    return operand instanceof FloatCell cell ? cell.get() : operand;
  }

  /** Returns a referable result as a transient, and discards its reference. */
  public static Object dereference(Object referable) {
    if (!(referable instanceof Cell)) {
      return referable;
    }
    Object value = toTransient(referable);
    Shared.discardBeside(referable, value);
    return value;
  }

  /** Returns a slot's content as {@link #compute} may return it. */
  public static Object toTransient(Object content) {
    if (!(content instanceof Cell) || content instanceof FloatCell) {
      return content;
    }
    Object inner = Ref.skip(content);
    return inner instanceof GrowingText ? inner : Cell.valueOf(inner);
  }
}
