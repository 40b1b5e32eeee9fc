package dev.formacro.interpreter;

import org.jspecify.annotations.Nullable;

/**
 * An executable statement. Nodes never change once resolved, so threads share them. What changes is
 * in the run and in the frame, which has a slot for each variable: null until it is set.
 */
abstract class Step {
  /** The index of its {@link Site}, for errors and warnings. */
  final int site;

  /** Its block sets these two. A list is quicker to walk than a short array. */
  int priceInBlock;

  @Nullable Step next;

  Step(int site) {
    this.site = site;
  }

  /** Says what runs after it; null at the end of a block. */
  void leadTo(@Nullable Step following) {
    next = following;
  }

  /** Returns null to go on, a {@link Jump}, or the content that a {@code return} gives. */
  abstract @Nullable Object execute(Run run, @Nullable Object[] frame);
}
