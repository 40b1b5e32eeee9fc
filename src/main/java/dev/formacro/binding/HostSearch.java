package dev.formacro.binding;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds where an object lies in the host's data. Only errors ask, so no run keeps track of paths.
 */
final class HostSearch {
  private static final int MOST_VISITS = 100_000;
  private static final int LONGEST_PATH = 200;

  private record Step(@Nullable Step parent, @Nullable Object key, Object value) {}

  private final Deque<Step> waiting = new ArrayDeque<>();
  private final IdentityHashMap<Object, Object> seen = new IdentityHashMap<>();
  private int visits;

  private HostSearch() {}

  /** Returns the shortest way from a root to an object, as {@code ['lines'][2]}. */
  static String pathTo(Object wanted, @Nullable Object root) {
    HostSearch search = new HostSearch();
    search.offer(null, null, root);
    for (Step step = search.waiting.poll(); step != null; step = search.waiting.poll()) {
      if (step.value == wanted) {
        return spell(step);
      }
      search.offerChildren(step);
    }
    return "[...]";
  }

  private void offerChildren(Step step) {
    if (step.value instanceof Map<?, ?> map) {
      for (Iterator<? extends Map.Entry<?, ?>> all = map.entrySet().iterator();
          all.hasNext() && visits < MOST_VISITS; ) {
        Map.Entry<?, ?> entry = all.next();
        offer(step, entry.getKey(), entry.getValue());
      }
    } else if ((step.value instanceof Object[] array ? Arrays.asList(array) : step.value)
        instanceof Collection<?> elements) {
      int index = 0;
      for (Iterator<?> all = elements.iterator(); all.hasNext() && visits < MOST_VISITS; ) {
        offer(step, index++, all.next());
      }
    }
  }

  private void offer(@Nullable Step parent, @Nullable Object key, @Nullable Object value) {
    visits++;
    if (value != null && seen.put(value, value) == null) {
      waiting.add(new Step(parent, key, value));
    }
  }

  private static String spell(Step last) {
    String path = "";
    for (Step step = last; step.parent != null; step = step.parent) {
      boolean isText = step.key instanceof CharSequence || step.key instanceof Enum;
      path =
          (isText
                  ? "['" + step.key + "']"
                  : "[" + (step.key instanceof Number ? step.key : "?") + "]")
              + path;
      path = path.length() > LONGEST_PATH ? path.substring(0, LONGEST_PATH) + "..." : path;
    }
    return path;
  }
}
