package dev.formacro.value;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * An array, a cell or an object, which counts its holders. An array with one holder is changed in
 * place, and a reference with one holder is no longer a reference, so a count that is off gives
 * wrong answers. These invariants keep the counts exact:
 *
 * <ol>
 *   <li>Each slot that holds a value counts once: a variable, an element, the inside of a
 *       reference, a capture, a static variable, a constant. Write slots through {@link Ref#assign}
 *       and {@link Ref#replace}.
 *   <li>A value with no holder is a <i>temporary</i>. Whoever is given one stores it, passes it on,
 *       or {@linkplain #discard discards} it. Discarding any other value does nothing, so there is
 *       no need to tell them apart.
 *   <li>Whoever keeps a value in a Java variable while a macro's code runs (an operand, a callback)
 *       {@linkplain #retain retains} it first, and {@linkplain #release releases} it afterwards.
 *   <li>A value that loses its last holder is <i>dropped</i>: it releases its contents, at any
 *       depth, and is not used again. To keep a result alive, release {@linkplain #releaseBeside
 *       beside} it.
 *   <li>A {@linkplain #pin pinned} value has no count. It is always shared, and never dropped.
 *   <li>A failure or an {@code exit} that passes a node leaves the counts right: release in a
 *       {@code finally}. A builtin that fails by itself may keep its half-made result. After a
 *       limit nothing runs, so nothing is owed.
 * </ol>
 */
public abstract class Shared {
  private static final int DROPPED = -1;
  private static final int PINNED = -2;

  /** Pinned, after it was dropped too early. */
  private static final int REVIVED = -3;

  /** Deeper contents wait in a queue to be dropped, which keeps the recursion short. */
  private static final int DROP_DEPTH = 8;

  private int holders;

  /** Counts one more holder. */
  public static void retain(@Nullable Object value) {
    if (value instanceof Shared shared) {
      shared.gainHolder();
    }
  }

  /** Counts one holder less, and drops the value if that was the last. */
  public static void release(@Nullable Object value) {
    if (value instanceof Shared shared && shared.losesLastHolder()) {
      shared.drop();
    }
  }

  /** Counts one holder less, and leaves a temporary if that was the last. */
  public static void handOver(@Nullable Object value) {
    if (value instanceof Shared shared && shared.holders > 0) {
      shared.holders--;
    }
  }

  /** Drops a value if it is a temporary. */
  public static void discard(@Nullable Object value) {
    if (value instanceof Shared shared && shared.holders == 0) {
      shared.drop();
    }
  }

  /** As {@link #release}, but spares a result, which may be the value or lie in it. */
  public static void releaseBeside(@Nullable Object value, @Nullable Object result) {
    if (value instanceof Shared shared && shared.losesLastHolder()) {
      shared.dropBeside(result);
    }
  }

  /** As {@link #releaseBeside}, for each of a range of values. */
  public static void releaseAllBeside(
      @Nullable Object[] values, int from, int to, @Nullable Object result) {
    retain(result);
    for (int i = from; i < to; i++) {
      release(values[i]);
    }
    handOver(result);
  }

  /** As {@link #discard}, but spares a result, which may be the value or lie in it. */
  public static void discardBeside(@Nullable Object value, @Nullable Object result) {
    if (value instanceof Shared shared && shared.holders == 0) {
      shared.dropBeside(result);
    }
  }

  /** Stops counting a value's holders, for good. */
  public static void pin(Object value) {
    if (value instanceof Shared shared) {
      shared.holders = PINNED;
    }
  }

  /** Tells whether anyone but the one holder that asks can see it. */
  public final boolean isShared() {
    return holders > 1 || holders < 0;
  }

  public final boolean isTemporary() {
    return holders == 0;
  }

  /** Returns the values that it holds in turn. The array may have nulls. */
  protected abstract @Nullable Object[] contents();

  /** Hears that it has lost its last holder. */
  protected void dropped() {}

  final boolean isPinned() {
    return holders == PINNED;
  }

  final boolean isDropped() {
    return holders == DROPPED;
  }

  /** Returns its count, which is negative if it is pinned or was ever dropped. */
  final int holders() {
    return holders;
  }

  private void gainHolder() {
    if (holders >= 0) {
      holders++;
    } else if (holders == DROPPED) {
      revive();
    }
  }

  /**
   * Limits the harm of a breach of invariant 4, which the tests rule out: what was dropped too
   * early is pinned with its contents, so that nobody changes it in place.
   */
  private void revive() {
    Deque<Shared> waiting = new ArrayDeque<>(1);
    holders = REVIVED;
    for (Shared next = this; next != null; next = waiting.poll()) {
      for (Object content : next.contents()) {
        if (content instanceof Shared shared && shared.holders == DROPPED) {
          shared.holders = REVIVED;
          waiting.add(shared);
        } else {
          retain(content);
        }
      }
    }
  }

  private boolean losesLastHolder() {
    return holders > 0 && --holders == 0;
  }

  private void dropBeside(@Nullable Object result) {
    if (result != this) {
      retain(result);
      drop();
      handOver(result);
    }
  }

  /** Each value is dropped once, so making it has paid for this. */
  private void drop() {
    Deque<Shared> waiting = drop(0, null);
    while (waiting != null && !waiting.isEmpty()) {
      waiting = waiting.remove().drop(0, waiting);
    }
  }

  private @Nullable Deque<Shared> drop(int depth, @Nullable Deque<Shared> waiting) {
    holders = DROPPED;
    for (Object content : contents()) {
      if (content instanceof Shared shared && shared.losesLastHolder()) {
        if (depth < DROP_DEPTH) {
          waiting = shared.drop(depth + 1, waiting);
        } else {
          waiting = waiting == null ? new ArrayDeque<>() : waiting;
          waiting.add(shared);
        }
      }
    }
    dropped();
    return waiting;
  }
}
