package dev.formacro.interpreter;

import dev.formacro.value.Cell;
import dev.formacro.value.Convert;
import dev.formacro.value.GrowingText;
import dev.formacro.value.Ref;
import org.jspecify.annotations.Nullable;

/** An executable expression. */
abstract class Expr extends Step {
  Expr(int site) {
    super(site);
  }

  /**
   * Returns the value, or a stand-in that spares an allocation or a copy: a {@link FloatCell},
   * which is good only until the next evaluation, or a {@link GrowingText}.
   */
  abstract Object compute(Run run, @Nullable Object[] frame);

  /** As {@link #compute}, but most operands are variables and literals, which then cost no call. */
  final Object peek(Run run, @Nullable Object[] frame) {
    if (this instanceof Local local) {
      return local.compute(run, frame);
    }
    return this instanceof Literal literal ? literal.value : compute(run, frame);
  }

  /** Returns the value. */
  final Object eval(Run run, @Nullable Object[] frame) {
    return Cell.valueOf(peek(run, frame));
  }

  /** Returns what a slot may keep: the value, or a {@link GrowingText}. */
  final Object content(Run run, @Nullable Object[] frame) {
    return keep(peek(run, frame));
  }

  /** Returns the value as a condition. */
  boolean test(Run run, @Nullable Object[] frame) {
    return isTrue(peek(run, frame));
  }

  @Override
  @Nullable Object execute(Run run, @Nullable Object[] frame) {
    compute(run, frame);
    return null;
  }

  static boolean isTrue(Object peeked) {
    return peeked instanceof GrowingText text
        ? text.length() > 1
        : Convert.toBool(Cell.valueOf(peeked));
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
