package dev.formacro.binding;

import dev.formacro.text.Utf8;
import dev.formacro.value.PhpArray;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** A host's map. One whose keys are not strings is loaded when a lookup misses. */
final class HostMap extends HostContainer {
  private final Map<?, ?> map;

  HostMap(Map<?, ?> map, Border border, int depth) {
    super(map, border, depth);
    this.map = map;
  }

  /** Tells whether asking for a string cannot throw, as it does in a sorted map of other keys. */
  static boolean takesText(Map<?, ?> map) {
    return !(map instanceof SortedMap) || hasTextKeys(map);
  }

  static boolean hasTextKeys(Map<?, ?> map) {
    return map.isEmpty() || map.keySet().iterator().next() instanceof String;
  }

  @Override
  public int size() {
    return map.size();
  }

  @Override
  public boolean isList() {
    return false;
  }

  @Override
  public boolean covers(Object key) {
    return key instanceof String bytes
        && (Utf8.isAscii(bytes) || isValid(bytes))
        && hasTextKeys(map);
  }

  /** Also pays for decoding the key, which is slower than the hashing that the array paid for. */
  private boolean isValid(String bytes) {
    budget().spend(bytes.length() / 2);
    return Utf8.isValid(bytes);
  }

  @Override
  public @Nullable Object read(Object key) {
    Object hostKey = hostKey(key);
    Object found = map.get(hostKey);
    return found == null && !map.containsKey(hostKey) ? null : border.toValue(found, depth + 1);
  }

  @Override
  public @Nullable Object content(Object key) {
    Object hostKey = hostKey(key);
    return map.containsKey(hostKey) ? border.toContent(map.get(hostKey), depth + 1) : null;
  }

  @Override
  void copyEntries(PhpArray target) {
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      target.put(
          border.toKey(entry.getKey(), map),
          border.toContent(entry.getValue(), depth + 1),
          budget());
    }
  }
}
