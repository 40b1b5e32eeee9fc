package dev.formacro.value;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Something that counts the variables and elements that hold it. An array with one holder is
 * changed in place, and a reference with one holder is no longer a reference. For an array, a count
 * that is too high costs one copy and is otherwise harmless.
 */
public abstract class Shared {
  /** Part of a compiled macro: all runs and threads share it, so nothing may write to it. */
  private static final int FROZEN = -2;

  /**
   * It lost its last holder and let go of its contents, but may still be on its way to a new one.
   */
  private static final int DROPPED = -1;

  /** Contents deeper than this stay counted, which keeps the recursion short. */
  private static final int DROP_DEPTH = 8;

  private int holders;

  /** Something is dropped once at the most, so that the cost is covered by making it. */
  private boolean revived;

  /** Notes that one more variable or element holds a value. */
  public static void retain(@Nullable Object value) {
    if (value instanceof Shared shared) {
      shared.gainHolder();
    }
  }

  /** Notes that a variable or element no longer holds a value. */
  public static void release(@Nullable Object value) {
    if (value instanceof Shared shared) {
      shared.loseHolder(0);
    }
  }

  /** Undoes {@link #retain} for a value that is about to be handed on. */
  public static void handOver(@Nullable Object value) {
    if (value instanceof Shared shared && shared.holders > 0) {
      shared.holders--;
    }
  }

  /** Lets go of what a value holds if it is a temporary, which nothing holds in turn. */
  public static void discard(@Nullable Object value) {
    retain(value);
    release(value);
  }

  /** As {@link #release}, where a result that is about to be handed on may be or lie in it. */
  public static void releaseBeside(@Nullable Object value, Object result) {
    if (value instanceof Shared shared) {
      retain(result);
      shared.loseHolder(0);
      handOver(result);
    }
  }

  /** Tells whether anyone but the one holder that asks can see it. */
  public final boolean isShared() {
    return holders > 1 || holders < 0;
  }

  /** Returns the values that it holds in turn. The array may have nulls. */
  protected abstract @Nullable Object[] contents();

  /** Hears that it has lost its last holder. */
  protected void dropped() {}

  final void markFrozen() {
    holders = FROZEN;
  }

  final boolean isDropped() {
    return holders == DROPPED;
  }

  private void gainHolder() {
    if (holders >= 0) {
      holders++;
    } else if (holders == DROPPED) {
      revive();
    }
  }

  /** Does not recurse: what was dropped a few levels at a time can be any depth. */
  private void revive() {
    Deque<Shared> waiting = new ArrayDeque<>(1);
    holders = 1;
    for (Shared next = this; next != null; next = waiting.poll()) {
      next.revived = true;
      for (Object content : next.contents()) {
        if (content instanceof Shared shared && shared.holders == DROPPED) {
          shared.holders = 1;
          waiting.add(shared);
        } else {
          retain(content);
        }
      }
    }
  }

  private void loseHolder(int depth) {
    if (holders > 0 && --holders == 0 && !revived && depth < DROP_DEPTH) {
      drop(depth);
    }
  }

  private void drop(int depth) {
    holders = DROPPED;
    for (Object content : contents()) {
      if (content instanceof Shared shared) {
        shared.loseHolder(depth + 1);
      }
    }
    dropped();
  }
}
