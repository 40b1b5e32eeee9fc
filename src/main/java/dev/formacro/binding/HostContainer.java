package dev.formacro.binding;

import dev.formacro.limit.meter.Budget;
import dev.formacro.limit.meter.LimitExceeded;
import dev.formacro.text.Utf8;
import dev.formacro.value.Borrowed;
import dev.formacro.value.PhpArray;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** A host's map or list, read where it lies. */
public abstract sealed class HostContainer implements Borrowed permits HostMap, HostList {
  /** The object as the host gave it. */
  final Object raw;

  final Border border;
  final int depth;
  private long lent;

  HostContainer(Object raw, Border border, int depth) {
    this.raw = raw;
    this.border = border;
    this.depth = depth;
  }

  /** Returns a key as the host has it: Java text, or a Long. */
  static Object hostKey(Object key) {
    return key instanceof String bytes ? Utf8.decode(bytes) : key;
  }

  /**
   * Converts only what is at the end of a path. Returns null if anything on the way is missing or
   * unusual, which going key by key then settles.
   */
  public final @Nullable Object read(KeyPath path) {
    Object found = path.follow(raw);
    return found == null ? null : border.toValue(found, depth + path.length);
  }

  /** Returns the object under a host key, if the container can find it at once. */
  static @Nullable Object child(@Nullable Object container, Object hostKey) {
    if (hostKey instanceof Long index) {
      if (container instanceof ArrayList<?> list) {
        return index >= 0 && index < list.size() ? list.get(index.intValue()) : null;
      }
    } else if (container instanceof HashMap<?, ?> map) {
      return map.get(hostKey);
    }
    return childOfOther(container, hostKey);
  }

  private static @Nullable Object childOfOther(@Nullable Object container, Object hostKey) {
    if (hostKey instanceof Long index && container instanceof List<?> list) {
      return list instanceof RandomAccess && index >= 0 && index < list.size()
          ? list.get(index.intValue())
          : null;
    }
    return container instanceof Map<?, ?> map && HostMap.takesText(map)
        ? map.get(hostKey.toString())
        : null;
  }

  @Override
  public final boolean lendsCheaply(int count) {
    lent += count;
    return lent <= size();
  }

  @Override
  public final void copyInto(PhpArray target) {
    try {
      budget().spend(size());
      copyEntries(target);
    } catch (LimitExceeded exceeded) {
      throw border.blame(raw, exceeded);
    }
  }

  abstract void copyEntries(PhpArray target);

  @Override
  public final Budget budget() {
    return border.budget();
  }
}
