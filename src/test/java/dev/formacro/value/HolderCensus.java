package dev.formacro.value;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * Counts the holders of a run's values anew, by walking them, and compares with their own counts.
 */
final class HolderCensus {
  /** All that was ever reached. Values that hold each other in a ring stay alive unseen. */
  private final Set<Shared> known = Collections.newSetFromMap(new IdentityHashMap<>());

  /** Fails if a count is too low; or, if the roots are all the holders that there are, too high. */
  void check(List<Object> roots, boolean complete) {
    IdentityHashMap<Shared, Integer> found = new IdentityHashMap<>();
    Set<Shared> walked = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Shared> waiting = new ArrayDeque<>();
    roots.forEach(root -> count(root, found, waiting));
    walk(waiting, walked, found);
    known.addAll(walked);
    known.removeIf(value -> value.isDropped() && !walked.contains(value));
    for (Shared lost : known) {
      if (!walked.contains(lost)) {
        waiting.add(lost);
      }
    }
    walk(waiting, walked, found);
    for (Shared value : walked) {
      if (!value.isPinned()) {
        compare(value, found.getOrDefault(value, 0), complete);
      }
    }
  }

  private static void walk(
      Deque<Shared> waiting, Set<Shared> walked, IdentityHashMap<Shared, Integer> found) {
    while (!waiting.isEmpty()) {
      Shared next = waiting.remove();
      if (walked.add(next)) {
        for (Object content : next.contents()) {
          count(content, found, waiting);
        }
      }
    }
  }

  private static void count(
      Object content, IdentityHashMap<Shared, Integer> found, Deque<Shared> waiting) {
    if (content instanceof Shared value) {
      found.merge(value, 1, Integer::sum);
      waiting.add(value);
    }
  }

  private static void compare(Shared value, int found, boolean complete) {
    int counted = value.holders();
    boolean leaked = complete && (counted > found || found == 0);
    if (counted < found || leaked) {
      throw new AssertionError(
          "a %s counts %d holders, but has %d"
              .formatted(value.getClass().getSimpleName(), counted, found));
    }
  }
}
