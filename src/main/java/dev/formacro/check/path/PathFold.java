package dev.formacro.check.path;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.function.BiFunction;

/** Follows paths key by key from a first state, and takes each key that they share only once. */
public final class PathFold<S> {
  private final IdentityHashMap<FieldPath, S> states = new IdentityHashMap<>();
  private final BiFunction<S, Key, S> next;

  public PathFold(S first, BiFunction<S, Key, S> next) {
    this.next = next;
    states.put(FieldPath.EMPTY, first);
  }

  /** Returns the state after the last key. */
  public S of(FieldPath path) {
    Deque<FieldPath> open = new ArrayDeque<>();
    FieldPath known = path;
    S state = states.get(known);
    while (state == null) {
      open.push(known);
      known = known.parent();
      state = states.get(known);
    }
    for (FieldPath longer : open) {
      state = next.apply(state, longer.last());
      states.put(longer, state);
    }
    return state;
  }
}
