package dev.formacro.interpreter.runtime;

import org.jspecify.annotations.Nullable;

/**
 * An executable statement. Nodes never change once resolved, so threads share them. What changes is
 * in the run and in the frame, which has a slot for each variable: null until it is set.
 */
public abstract class Stmt {
  /** The index of its {@link Site}, for errors and warnings. */
  public final int site;

  /** Its block sets these two. A list is quicker to walk than a short array. */
  public int priceInBlock;

  public @Nullable Stmt next;

  protected Stmt(int site) {
    this.site = site;
  }

  /** Says what runs after it; null at the end of a block. */
  public void leadTo(@Nullable Stmt following) {
    next = following;
  }

  /** Returns null to go on, a {@link Jump}, or the content that a {@code return} gives. */
  public abstract @Nullable Object execute(Run run, @Nullable Object[] frame);
}
