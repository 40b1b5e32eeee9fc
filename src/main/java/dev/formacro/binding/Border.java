package dev.formacro.binding;

import dev.formacro.diagnostic.Limit;
import dev.formacro.limit.meter.Budget;
import dev.formacro.limit.meter.LimitExceeded;
import dev.formacro.text.Utf8;
import dev.formacro.value.Fault;
import dev.formacro.value.Keys;
import dev.formacro.value.Null;
import dev.formacro.value.PhpArray;
import dev.formacro.value.Shared;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns a host's objects into values, each only when the macro reads it. It serves one run. */
public final class Border {
  /** Texts and containers past this size are converted once, however often they are read. */
  static final int LARGE = 64;

  /** Reading a shorter text is covered by the step that does it. */
  static final int FREE_TEXT = 32;

  private static final int WRAPPER_BYTES = 48;

  private final Budget budget;
  private final @Nullable Object root;
  private final String rootName;
  private @Nullable IdentityHashMap<Object, Object> converted;

  /** The name stands for the root in messages: {@code $values}. */
  Border(@Nullable Object root, String rootName, Budget budget) {
    this.root = root;
    this.rootName = rootName;
    this.budget = budget;
  }

  /** Returns a form's values as the content for a variable. */
  public static HostData values(Map<String, ?> values, Budget budget) {
    return new HostData(values, new Border(values, "$values", budget), 1);
  }

  /** Returns a host's constant as a value that all runs can share. */
  public static Object frozen(@Nullable Object constant, String name, Budget budget) {
    return freeze(new Border(constant, name, budget).toValue(constant, 1), budget);
  }

  private static Object freeze(Object value, Budget budget) {
    if (!(value instanceof PhpArray array)) {
      return value;
    }
    PhpArray copy = new PhpArray();
    for (int at = array.first(); at >= 0; at = array.next(at)) {
      copy.put(array.keyAt(at), freeze(array.valueAt(at), budget), budget);
    }
    return copy.freeze();
  }

  Budget budget() {
    return budget;
  }

  /** Converts an object that lies at a depth, where the root's is 1. */
  Object toValue(@Nullable Object raw, int depth) {
    if (raw instanceof Double || raw instanceof Long) {
      return raw;
    } else if (raw instanceof String text) {
      return text.length() <= LARGE ? shortText(text) : once(text, depth);
    } else if (raw instanceof Integer number) {
      return number.longValue();
    }
    return otherToValue(raw, depth);
  }

  /** Returns what stands for an object in a loaded array until the macro replaces it. */
  Object toContent(@Nullable Object raw, int depth) {
    if (raw == null || raw instanceof Double || raw instanceof Long) {
      return toValue(raw, depth);
    }
    budget.allocate(WRAPPER_BYTES);
    return new Untouched(raw, this, depth);
  }

  Object toKey(@Nullable Object key, Map<?, ?> map) {
    if (key instanceof CharSequence
        || key instanceof Enum
        || key instanceof Character
        || HostScalars.isWhole(key)) {
      return Keys.of(toValue(key, 0));
    }
    throw new Fault(
        pathTo(map)
            + " has a key that is "
            + (key == null ? "null" : "a " + key.getClass().getName())
            + "; use text or whole numbers as keys");
  }

  /** Names the host's object in a failure that its size caused. */
  LimitExceeded blame(Object raw, LimitExceeded exceeded) {
    return new LimitExceeded(exceeded.limit(), exceeded.value(), " while reading " + pathTo(raw));
  }

  private String shortText(String text) {
    if (text.length() >= FREE_TEXT) {
      budget.scan(text.length());
    }
    String bytes = Utf8.encode(text);
    if (bytes.length() > text.length()) {
      budget.allocateString(bytes.length());
    }
    return bytes;
  }

  private String longText(String text) {
    if (!Utf8.isAscii(text)) {
      // The most that it can take, as it is paid for before it is made.
      budget.allocateString(3L * text.length());
    }
    return Utf8.encode(text);
  }

  private Object otherToValue(@Nullable Object raw, int depth) {
    if (raw == null) {
      return Null.NULL;
    } else if (raw instanceof Boolean) {
      return raw;
    } else if (raw instanceof HashMap || (!(raw instanceof ArrayList) && raw instanceof Map)) {
      Map<?, ?> map = (Map<?, ?>) raw;
      return map.size() <= LARGE || depth == 1
          ? borrow(new HostMap(map, this, depth))
          : once(raw, depth);
    } else if (HostList.isIndexed(raw)) {
      List<?> list = (List<?>) raw;
      return list.size() <= LARGE ? borrow(new HostList(raw, list, this, depth)) : once(raw, depth);
    }
    Object scalar = HostScalars.convert(raw, budget);
    return scalar instanceof String text
        ? shortText(text)
        : scalar != null ? scalar : once(raw, depth);
  }

  private Object once(Object raw, int depth) {
    if (converted == null) {
      converted = new IdentityHashMap<>(2);
    }
    Object value = converted.get(raw);
    if (value == null) {
      value = largeToValue(raw, depth);
      Shared.pin(value); // So that whoever writes to it takes a copy.
      converted.put(raw, value);
    }
    return value;
  }

  private Object largeToValue(Object raw, int depth) {
    if (raw instanceof Map<?, ?> map) {
      return borrow(new HostMap(map, this, depth));
    }
    List<?> list;
    try {
      String text = HostScalars.longText(raw, budget);
      if (text != null) {
        return longText(text);
      }
      list = HostList.elementsOf(raw, budget);
    } catch (LimitExceeded exceeded) {
      throw blame(raw, exceeded);
    }
    if (list == null) {
      throw new Fault(
          pathTo(raw)
              + " is a "
              + raw.getClass().getName()
              + ", which a macro cannot read; pass text, a number, a boolean, a date, a list or a map");
    }
    return borrow(new HostList(raw, list, this, depth));
  }

  private PhpArray borrow(HostContainer container) {
    if (container.depth > budget.limits().nesting()) {
      String where = " at " + pathTo(container.raw) + ", which is too deep or contains itself";
      throw new LimitExceeded(Limit.NESTING, budget.limits().nesting(), where);
    }
    budget.allocate(WRAPPER_BYTES);
    return new PhpArray(container);
  }

  private String pathTo(Object raw) {
    return rootName + HostSearch.pathTo(raw, root);
  }
}
