package dev.formacro.binding;

import dev.formacro.limit.meter.Budget;
import dev.formacro.text.Utf8;
import dev.formacro.value.PhpArray;
import dev.formacro.value.Ref;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A host's list; or a copy of the elements of its array, set or other collection. */
public final class HostList extends HostContainer {
  private static final int ELEMENT_BYTES = 28;

  final List<?> list;

  HostList(Object raw, List<?> list, Border border, int depth) {
    super(raw, border, depth);
    this.list = list;
  }

  static boolean isIndexed(Object raw) {
    return raw instanceof ArrayList || (raw instanceof List && raw instanceof RandomAccess);
  }

  /** Returns a collection's or an array's elements, and pays for a copy; or null for all else. */
  static @Nullable List<?> elementsOf(Object raw, Budget budget) {
    if (isIndexed(raw)) {
      return (List<?>) raw;
    } else if (raw instanceof Object[] array) {
      return Arrays.asList(array);
    } else if (raw instanceof Collection<?> collection) {
      Iterator<?> elements = collection.iterator();
      return copy(collection.size(), i -> elements.next(), budget);
    } else if (raw instanceof int[] array) {
      return copy(array.length, i -> array[i], budget);
    } else if (raw instanceof long[] array) {
      return copy(array.length, i -> array[i], budget);
    } else if (raw instanceof double[] array) {
      return copy(array.length, i -> array[i], budget);
    } else if (raw instanceof float[] array) {
      return copy(array.length, i -> array[i], budget);
    } else if (raw instanceof boolean[] array) {
      return copy(array.length, i -> array[i], budget);
    } else if (raw instanceof short[] array) {
      return copy(array.length, i -> array[i], budget);
    } else if (raw instanceof byte[] array) {
      return copy(array.length, i -> array[i], budget);
    } else if (raw instanceof char[] array) {
      return copy(array.length, i -> array[i], budget);
    }
    return null;
  }

  private static List<?> copy(int size, IntFunction<@Nullable Object> element, Budget budget) {
    budget.spend(size);
    budget.allocate((long) size * ELEMENT_BYTES);
    List<@Nullable Object> copy = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      copy.add(element.apply(i));
    }
    return copy;
  }

  @Override
  public int size() {
    return list.size();
  }

  public Object element(int index) {
    return border.toValue(list.get(index), depth + 1);
  }

  /** Puts an element into a variable that is no reference. It may use the old content again. */
  public void putElement(int index, @Nullable Object[] frame, int slot) {
    Object element = list.get(index);
    Object old = frame[slot];
    if (element instanceof String text
        && text.length() < Border.FREE_TEXT
        && old instanceof String
        && Utf8.isAscii(text)) {
      frame[slot] = text;
    } else if (!(old instanceof HostData data
        && element instanceof HashMap
        && data.moveTo(element, border, depth + 1))) {
      Ref.assign(frame, slot, contentFor(element));
    }
  }

  private Object contentFor(@Nullable Object element) {
    return element instanceof HashMap
        ? new HostData(element, border, depth + 1)
        : border.toValue(element, depth + 1);
  }

  @Override
  public boolean isList() {
    return true;
  }

  @Override
  public boolean covers(Object key) {
    return key instanceof Long index && index >= 0 && index < list.size();
  }

  @Override
  public Object read(Object key) {
    return element(((Long) key).intValue());
  }

  @Override
  public Object content(Object key) {
    return border.toContent(list.get(((Long) key).intValue()), depth + 1);
  }

  @Override
  void copyEntries(PhpArray target) {
    for (Object element : list) {
      target.append(border.toContent(element, depth + 1), budget());
    }
  }
}
