package dev.formacro.files;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A small, unchangeable map that shares its keys with other rows, in a fifth of a hash map's room.
 */
final class RowMap extends AbstractMap<String, @Nullable Object> {
  private final List<String> keys;
  private final @Nullable Object[] values;

  RowMap(List<String> keys, @Nullable Object[] values) {
    this.keys = keys;
    this.values = values;
  }

  @Override
  public int size() {
    return values.length;
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return key != null && keys.contains(key);
  }

  @Override
  public @Nullable Object get(@Nullable Object key) {
    int index = key == null ? -1 : keys.indexOf(key);
    return index < 0 ? null : values[index];
  }

  @Override
  public Set<Entry<String, @Nullable Object>> entrySet() {
    List<Entry<String, @Nullable Object>> entries = new ArrayList<>(values.length);
    for (int i = 0; i < values.length; i++) {
      entries.add(new SimpleImmutableEntry<String, @Nullable Object>(keys.get(i), values[i]));
    }
    return new AbstractSet<>() {
      @Override
      public Iterator<Entry<String, @Nullable Object>> iterator() {
        return Collections.unmodifiableList(entries).iterator();
      }

      @Override
      public int size() {
        return entries.size();
      }
    };
  }
}
