package dev.formacro.interpreter;

import dev.formacro.value.Cell;
import dev.formacro.value.Convert;
import dev.formacro.value.GrowingText;
import dev.formacro.value.Ref;
import org.jspecify.annotations.Nullable;

/** An executable expression. */
abstract class Expr extends Step {
  /** Most operands are variables and literals. With these two, reading one costs no call. */
  private final int variable;

  private final @Nullable Object constant;

  Expr(int site) {
    this(site, -1, null);
  }

  Expr(int site, int variable, @Nullable Object constant) {
    super(site);
    this.variable = variable;
    this.constant = constant;
  }

  /**
   * Returns the value, or a stand-in that spares an allocation or a copy: a {@link FloatCell},
   * which is good only until the next evaluation, or a {@link GrowingText}.
   */
  abstract Object compute(Run run, @Nullable Object[] frame);

  /**
   * As {@link #compute}, but a variable gives its slot's content as it is. It is for a node that
   * has a quick path for some kinds, and leaves all others to {@link #settle}.
   */
  final @Nullable Object glance(Run run, @Nullable Object[] frame) {
    return variable >= 0 ? frame[variable] : constant != null ? constant : compute(run, frame);
  }

  /** Returns a variable's content or a literal's value, and null for any other expression. */
  final @Nullable Object atHand(@Nullable Object[] frame) {
    return variable >= 0 ? frame[variable] : constant;
  }

  /** Returns what {@link #compute} would have given in place of the glance just taken. */
  final Object settle(@Nullable Object glanced, Run run, @Nullable Object[] frame) {
    return glanced == null || (variable >= 0 && !isValue(glanced))
        ? ((Local) this).compute(run, frame)
        : glanced;
  }

  /** As {@link #compute}, and quicker. */
  final Object peek(Run run, @Nullable Object[] frame) {
    return settle(glance(run, frame), run, frame);
  }

  /** Returns the value. */
  final Object eval(Run run, @Nullable Object[] frame) {
    Object glanced = glance(run, frame);
    return glanced != null && isValue(glanced)
        ? glanced
        : Cell.valueOf(settle(glanced, run, frame));
  }

  /** Returns what a slot may keep: the value, or a {@link GrowingText}. */
  final Object content(Run run, @Nullable Object[] frame) {
    Object glanced = glance(run, frame);
    return glanced != null && (isValue(glanced) || glanced instanceof GrowingText)
        ? glanced
        : keep(settle(glanced, run, frame));
  }

  /** Returns the value as a condition. */
  boolean test(Run run, @Nullable Object[] frame) {
    return isTrue(peek(run, frame));
  }

  @Override
  final @Nullable Object execute(Run run, @Nullable Object[] frame) {
    compute(run, frame);
    return null;
  }

  /** Tests a condition. Most compare whole numbers that are at hand, and then cost no call. */
  static boolean holds(Expr condition, Run run, @Nullable Object[] frame) {
    if (condition instanceof Comparison comparison
        && comparison.left.atHand(frame) instanceof Long a
        && comparison.right.atHand(frame) instanceof Long b) {
      return comparison.onInts(a, b);
    }
    return condition.test(run, frame);
  }

  static boolean isTrue(Object peeked) {
    if (peeked instanceof Boolean flag) {
      return flag;
    }
    return peeked instanceof GrowingText text
        ? text.length() > 1
        : Convert.toBool(Cell.valueOf(peeked));
  }

  /** Tells a value from a cell. The tests for final classes come first, as they are quicker. */
  static boolean isValue(Object content) {
    return content instanceof Long || content instanceof String || !(content instanceof Cell);
  }

  static Object keep(Object peeked) {
    return peeked instanceof FloatCell cell ? cell.get() : peeked;
  }

  /** Returns a slot's content as {@link #compute} may return it. */
  static Object open(Object content) {
    if (!(content instanceof Cell) || content instanceof FloatCell) {
      return content;
    }
    Object inner = Ref.skip(content);
    return inner instanceof GrowingText ? inner : Cell.valueOf(inner);
  }
}
