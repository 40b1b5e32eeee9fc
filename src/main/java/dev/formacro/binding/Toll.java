package dev.formacro.binding;

import dev.formacro.text.Utf8;
import dev.formacro.value.Cell;
import dev.formacro.value.Context;
import dev.formacro.value.Describe;
import dev.formacro.value.Fault;
import dev.formacro.value.ObjectValue;
import dev.formacro.value.PhpArray;
import dev.formacro.value.Ref;
import org.jspecify.annotations.Nullable;

/**
 * Makes a run pay for what it hands to the host, and refuses what cannot cross. After that, {@link
 * Export} can read the value without a budget, on any thread.
 */
public final class Toll {
  private static final int CONTAINER_BYTES = 80;
  private static final int ENTRY_BYTES = 48;
  private static final int SMALL_MAP = 8;
  private static final int LONGEST_PATH = 200;

  /** An object or else broken text, and the way to it, which grows as the walk returns. */
  private record Problem(@Nullable ObjectValue object, String path) {
    Problem under(Object key) {
      String longer = "[" + Describe.value(key).replace('"', '\'') + "]" + path;
      return new Problem(
          object,
          longer.length() > LONGEST_PATH ? longer.substring(0, LONGEST_PATH) + "..." : longer);
    }
  }

  private static final Problem BROKEN_TEXT = new Problem(null, "");

  /**
   * Covers all that {@link HostData} can log, so that the steps are the same with or without a log.
   */
  private static final int FREE_STEPS_FOR_VALUES = 128;

  private final Context context;
  private long freeSteps;

  private Toll(Context context, int freeSteps) {
    this.context = context;
    this.freeSteps = freeSteps;
  }

  /** Pays for a content. The name stands for it in messages. */
  public static void pay(Object content, String name, Context context) {
    new Toll(context, 0).cross(content, null, name);
  }

  /** Pays for a form's values. What is still the host's own, in its own place, crosses for free. */
  public static void payForValues(PhpArray values, Object original, Context context) {
    new Toll(context, FREE_STEPS_FOR_VALUES).cross(values, original, "$values");
  }

  private void cross(Object content, @Nullable Object original, String name) {
    Problem problem = walk(content, original, 1);
    if (problem != null && problem.object != null) {
      throw new Fault(
          name
              + problem.path
              + " is "
              + problem.object.noun()
              + ", which cannot leave the macro; "
              + problem.object.advice());
    } else if (problem != null) {
      context.warn(
          "invalid-utf8",
          name
              + problem.path
              + " is not valid UTF-8; if substr() cut a character, use mb_substr()");
    }
  }

  /** Tells whether a content is still the host's own object in its own place. */
  static boolean isAtHome(Object content, @Nullable Object original) {
    return Ref.skip(content) instanceof Untouched untouched && untouched.raw == original;
  }

  private @Nullable Problem walk(Object content, @Nullable Object original, int depth) {
    if (content instanceof Number || isAtHome(content, original)) {
      return null;
    }
    Object value = Cell.valueOf(content);
    if (value instanceof String bytes) {
      return text(bytes);
    } else if (value instanceof PhpArray array) {
      context.requireNesting(depth);
      return elements(array, original, depth);
    }
    return value instanceof ObjectValue object ? new Problem(object, "") : null;
  }

  private @Nullable Problem elements(PhpArray array, @Nullable Object original, int depth) {
    boolean changesOnly = array.borrowed() instanceof HostContainer host && host.raw == original;
    int first = changesOnly ? Export.firstOwn(array) : array.first(); // This loads what was moved.
    int count = array.ownCount();
    spend(1L + count);
    context.allocate(CONTAINER_BYTES + (long) count * ENTRY_BYTES);
    if (count > SMALL_MAP && !changesOnly && !array.isList()) {
      // It becomes a map, whose keys are hashed and, if they are numbers, spelled.
      context.spend(2L * count);
      context.allocate((long) count * ENTRY_BYTES);
    }
    Problem worst = null;
    for (int at = first; at >= 0; at = array.next(at)) {
      Object key = array.keyAt(at);
      Object content = array.contentAt(at);
      Problem inKey = key instanceof String bytes ? text(bytes) : null;
      Problem inValue = walk(content, Export.originalOf(content, original, key), depth + 1);
      Problem problem = inValue != null ? inValue : inKey;
      if (problem != null && (worst == null || (problem.object != null && worst.object == null))) {
        context.spend(LONGEST_PATH / 16);
        worst = problem.under(key);
      }
    }
    return worst;
  }

  private @Nullable Problem text(String bytes) {
    spend(bytes.length() / 16);
    if (Utf8.isAscii(bytes)) {
      return null;
    }
    context.allocateString(2L * bytes.length());
    return Utf8.isValid(bytes) ? null : BROKEN_TEXT;
  }

  private void spend(long steps) {
    long free = Math.min(steps, freeSteps);
    freeSteps -= free;
    context.spend(steps - free);
  }
}
