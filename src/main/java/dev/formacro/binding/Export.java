package dev.formacro.binding;

import dev.formacro.text.Utf8;
import dev.formacro.value.Cell;
import dev.formacro.value.Null;
import dev.formacro.value.PhpArray;
import dev.formacro.value.Shared;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns values that have paid their {@link Toll} into Java objects. Each method takes a content
 * with its original: what the host had in the same place, if anything.
 */
public final class Export {
  private Export() {}

  /** Returns null, a Boolean, Long, Double, String, List or Map; or the host's untouched object. */
  public static @Nullable Object toJava(Object content, @Nullable Object original) {
    if (content instanceof Number) {
      return content;
    } else if (Toll.isAtHome(content, original)) {
      return original;
    }
    Object value = Cell.valueOf(content);
    if (value instanceof PhpArray array) {
      return arrayToJava(array, original);
    }
    return value instanceof String bytes ? Utf8.decode(bytes) : value == Null.NULL ? null : value;
  }

  /** Returns an array as an ordered map, whatever its keys. */
  public static Map<String, @Nullable Object> toMap(PhpArray array, @Nullable Object original) {
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    if (array.borrowed() instanceof HostMap host) {
      ((Map<?, ?>) host.raw).forEach((key, value) -> map.put(String.valueOf(key), value));
    }
    for (int at = firstOwn(array); at >= 0; at = array.next(at)) {
      map.put(
          HostContainer.hostKey(array.keyAt(at)).toString(), elementToJava(array, at, original));
    }
    return map;
  }

  /** Returns the first position of an array's own entries, without loading it. */
  static int firstOwn(PhpArray array) {
    return array.borrowed() == null ? array.first() : Math.min(0, array.ownCount() - 1);
  }

  /** Returns the original of an element, if its content can have one. */
  static @Nullable Object originalOf(Object content, @Nullable Object parent, Object key) {
    if (parent == null || !(content instanceof Shared)) {
      return null;
    }
    return HostContainer.child(
        parent instanceof Object[] array ? Arrays.asList(array) : parent,
        HostContainer.hostKey(key));
  }

  private static Object arrayToJava(PhpArray array, @Nullable Object original) {
    if (array.borrowed() instanceof HostContainer host && array.ownCount() == 0) {
      return host.raw;
    }
    if (array.borrowed() instanceof HostList host) {
      List<@Nullable Object> list = new ArrayList<>(host.list);
      for (int at = 0; at >= 0; at = array.next(at)) {
        list.set(((Long) array.keyAt(at)).intValue(), elementToJava(array, at, original));
      }
      return list;
    }
    if (array.borrowed() != null
        || !array.isList()
        || (array.isEmpty() && original instanceof Map)) {
      return toMap(array, original);
    }
    List<@Nullable Object> list = new ArrayList<>(array.size());
    for (int at = array.first(); at >= 0; at = array.next(at)) {
      list.add(elementToJava(array, at, original));
    }
    return list;
  }

  private static @Nullable Object elementToJava(PhpArray array, int at, @Nullable Object original) {
    Object content = array.contentAt(at);
    return toJava(content, originalOf(content, original, array.keyAt(at)));
  }
}
