package dev.formacro.binding;

import dev.formacro.limit.Limits;
import dev.formacro.limit.meter.Budget;
import dev.formacro.limit.meter.LimitExceeded;
import dev.formacro.text.Utf8;
import dev.formacro.value.Cell;
import dev.formacro.value.Describe;
import dev.formacro.value.GrowingText;
import dev.formacro.value.Keys;
import dev.formacro.value.Null;
import dev.formacro.value.PhpArray;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Shows the start of a value while its run goes on. It loads nothing, flattens nothing and charges
 * the run nothing, and it looks at a few elements only.
 */
public final class Preview {
  private static final int LENGTH = 80;
  private static final int DEPTH = 4;

  /** More than {@link Describe#quote} shows, so that it marks the cut. */
  private static final int TEXT_BYTES = 48;

  /** For converting a host's object. What needs more is too large to show. */
  private static final Limits ALLOWANCE = Limits.DEFAULT.withSteps(200);

  private final StringBuilder text = new StringBuilder();

  private Preview() {}

  /** Returns a value or cell in the macro's notation, on one short line. */
  public static String of(Object content) {
    Preview preview = new Preview();
    preview.content(content, 0);
    return preview.text.toString();
  }

  private void content(Object content, int depth) {
    Object direct = HostData.aside(content);
    if (direct instanceof Untouched untouched) {
      host(untouched.raw, depth);
    } else if (direct instanceof CharSequence bytes) {
      text.append(Describe.quote(start(bytes)));
    } else if (direct instanceof PhpArray array) {
      array(array, depth);
    } else {
      text.append(Describe.value(Cell.valueOf(direct)));
    }
  }

  private void array(PhpArray array, int depth) {
    Elements elements = new Elements(depth);
    if (array.borrowed() instanceof HostList host) {
      elements.addHost(host.list, array);
    } else if (array.borrowed() instanceof HostMap host) {
      elements.addHost((Map<?, ?>) host.raw, array);
    }
    for (int at = Export.firstOwn(array); at >= 0 && !elements.full; at = array.next(at)) {
      Object key = array.keyAt(at);
      if (!replacesHosts(array, key) && elements.begin(key)) {
        content(array.contentAt(at), depth + 1);
      }
    }
    text.append(']');
  }

  private static boolean replacesHosts(PhpArray array, Object key) {
    return array.borrowed() instanceof HostList
        || (array.borrowed() instanceof HostMap host
            && key instanceof String bytes
            && bytes.length() <= LENGTH
            && ((Map<?, ?>) host.raw).containsKey(Utf8.decode(bytes)));
  }

  private void host(@Nullable Object raw, int depth) {
    if (raw == null || raw instanceof Boolean || raw instanceof Double) {
      content(raw == null ? Null.NULL : raw, depth);
    } else if (raw instanceof CharSequence chars) {
      content(Utf8.encode(start(chars)), depth);
    } else if (raw instanceof Map<?, ?> map) {
      new Elements(depth).addHost(map, PhpArray.EMPTY);
      text.append(']');
    } else {
      try {
        converted(raw, depth, new Budget(ALLOWANCE));
      } catch (LimitExceeded tooLarge) {
        text.append("...");
      }
    }
  }

  private void converted(Object raw, int depth, Budget allowance) {
    Object scalar = HostScalars.convert(raw, allowance);
    scalar = scalar == null ? HostScalars.longText(raw, allowance) : scalar;
    List<?> list = scalar == null ? HostList.elementsOf(raw, allowance) : null;
    if (scalar != null) {
      content(scalar instanceof String chars ? Utf8.encode(start(chars)) : scalar, depth);
    } else if (list != null) {
      new Elements(depth).addHost(list, PhpArray.EMPTY);
      text.append(']');
    } else {
      text.append("(unreadable)");
    }
  }

  /** Returns all of a text that {@link #of} would look at. */
  public static String start(CharSequence whole) {
    if (whole instanceof GrowingText growing) {
      return growing.glimpse(TEXT_BYTES);
    }
    char[] start = new char[Math.min(whole.length(), TEXT_BYTES)];
    for (int i = 0; i < start.length; i++) {
      start[i] = whole.charAt(i);
    }
    return new String(start);
  }

  /** Writes one array's opening bracket, keys and commas, and knows when to stop. */
  private final class Elements {
    private final int depth;
    private long count;
    private boolean keyed;
    private boolean full;

    Elements(int depth) {
      this.depth = depth;
      text.append('[');
    }

    /** Returns false if there is no room for the element. */
    boolean begin(Object key) {
      text.append(count == 0 ? "" : ", ");
      full = text.length() > LENGTH || depth >= DEPTH;
      keyed |= !key.equals(count++);
      text.append(full ? "..." : keyed ? Describe.value(key) + " => " : "");
      return !full;
    }

    void addHost(List<?> list, PhpArray changes) {
      for (int i = 0; i < list.size() && !full; i++) {
        addHost((long) i, list.get(i), changes);
      }
    }

    void addHost(Map<?, ?> map, PhpArray changes) {
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        Object key = entry.getKey();
        String name =
            key instanceof CharSequence chars
                ? start(chars)
                : key instanceof Enum<?> constant
                    ? constant.name()
                    : HostScalars.isWhole(key) ? String.valueOf(key) : "?";
        addHost(Keys.of(Utf8.encode(name)), entry.getValue(), changes);
        if (full) {
          return;
        }
      }
    }

    private void addHost(Object key, @Nullable Object raw, PhpArray changes) {
      if (!begin(key)) {
        return;
      }
      int changed = changes.ownPosition(key);
      if (changed >= 0) {
        content(changes.contentAt(changed), depth + 1);
      } else {
        host(raw, depth + 1);
      }
    }
  }
}
