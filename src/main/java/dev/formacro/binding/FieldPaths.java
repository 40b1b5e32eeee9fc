package dev.formacro.binding;

import dev.formacro.limit.meter.Budget;
import dev.formacro.text.Utf8;
import dev.formacro.value.Bytes;
import dev.formacro.value.Cell;
import dev.formacro.value.DottedPath;
import dev.formacro.value.Keys;
import dev.formacro.value.PhpArray;
import dev.formacro.value.Ref;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds fields by paths such as {@code order.total.0}, in values that have paid their toll. */
public final class FieldPaths {
  private FieldPaths() {}

  /** Returns the field at a path as a Java object, or null. A key may itself contain dots. */
  public static @Nullable Object get(PhpArray values, Object original, String path) {
    return inValue(values, original, path, 0);
  }

  /** Returns the field at exactly these array keys as a Java object, or null. */
  public static @Nullable Object get(PhpArray values, Object original, Object[] keys) {
    Object content = values;
    Object home = original;
    for (int i = 0; i < keys.length; i++) {
      if (Toll.isAtHome(content, home)) {
        return inHost(home, keys, i);
      }
      if (!(Cell.valueOf(content) instanceof PhpArray array)) {
        return null;
      }
      int at = array.ownPosition(keys[i]);
      if (at < 0) {
        return array.borrowed() instanceof HostContainer host ? inHost(host.raw, keys, i) : null;
      }
      content = array.contentAt(at);
      home = Export.originalOf(content, home, keys[i]);
    }
    return Export.toJava(content, home);
  }

  /** Returns the fields that the macro set to false, named without a last {@code .0}. */
  public static Set<String> setToFalse(PhpArray values, Budget budget) {
    Set<String> fields = new LinkedHashSet<>();
    collectFalse(values, "", fields, budget);
    return fields;
  }

  private static void collectFalse(PhpArray array, String path, Set<String> fields, Budget budget) {
    for (int at = Export.firstOwn(array); at >= 0; at = array.next(at)) {
      Object content = Ref.skip(array.contentAt(at));
      boolean isFalse = content instanceof Boolean flag && !flag;
      if (isFalse || content instanceof PhpArray) {
        Object key = HostContainer.hostKey(array.keyAt(at));
        budget.allocateString(2L * (path.length() + key.toString().length()));
        String inner = DottedPath.child(path, key);
        if (content instanceof PhpArray nested) {
          collectFalse(nested, inner, fields, budget);
        } else {
          fields.add(key.equals(0L) && !path.isEmpty() ? path : inner);
        }
      }
    }
  }

  private static @Nullable Object inValue(
      Object content, @Nullable Object original, String path, int from) {
    if (from > path.length()) {
      return Export.toJava(content, original);
    } else if (Toll.isAtHome(content, original)) {
      return inHost(original, path, from);
    }
    if (!(Cell.valueOf(content) instanceof PhpArray array)) {
      return null;
    }
    for (int end = DottedPath.keyEnd(path, from); end >= 0; end = longerEnd(path, end)) {
      Object key = key(path, from, end);
      int at = array.ownPosition(key);
      Object found;
      if (at >= 0) {
        Object inner = array.contentAt(at);
        found = inValue(inner, Export.originalOf(inner, original, key), path, end + 1);
      } else {
        found =
            array.borrowed() instanceof HostContainer host
                ? underHostKey(host.raw, path, from, end)
                : null;
      }
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static @Nullable Object inHost(@Nullable Object raw, String path, int from) {
    Object found = from > path.length() ? raw : null;
    for (int end = DottedPath.keyEnd(path, from);
        raw != null && found == null && end >= 0;
        end = longerEnd(path, end)) {
      found = underHostKey(raw, path, from, end);
    }
    return found;
  }

  private static @Nullable Object inHost(@Nullable Object raw, Object[] keys, int from) {
    Object found = raw;
    for (int i = from; i < keys.length; i++) {
      found = HostContainer.child(found, HostContainer.hostKey(keys[i]));
    }
    return found;
  }

  private static @Nullable Object underHostKey(Object raw, String path, int from, int end) {
    Object key = HostContainer.hostKey(key(path, from, end));
    Object child = HostContainer.child(raw, key);
    return inHost(child != null ? child : searchChild(raw, key), path, end + 1);
  }

  /** Looks into the containers that have no quick way to a key. */
  private static @Nullable Object searchChild(Object raw, Object key) {
    if (raw instanceof Map<?, ?> map && HostMap.hasTextKeys(map)) {
      return map.get(key.toString());
    } else if (raw instanceof Map<?, ?> map) {
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        if (key.toString().equals(String.valueOf(entry.getKey()))) {
          return entry.getValue();
        }
      }
    }
    return HostContainer.child(HostList.elementsOf(raw, Budget.unlimited()), key);
  }

  private static Object key(String path, int from, int end) {
    if (end == from + 1 && Bytes.isDigit(path.charAt(from))) {
      return (long) (path.charAt(from) - '0');
    }
    return Keys.of(Utf8.encode(path.substring(from, end)));
  }

  private static int longerEnd(String path, int end) {
    return end == path.length() ? -1 : DottedPath.keyEnd(path, end + 1);
  }
}
