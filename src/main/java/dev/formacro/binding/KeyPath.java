package dev.formacro.binding;

import dev.formacro.text.Utf8;
import dev.formacro.value.Keys;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Constant keys, as in {@code ['a']['b'][0]}, made ready for the host's own containers. */
public final class KeyPath {
  /** Longer keys are neither interned nor logged. */
  static final int SHORT_KEY = 64;

  /** As written: a Long, or a String of valid UTF-8. */
  public final Object offset;

  public final Object key;
  public final @Nullable KeyPath rest;
  final int length;

  /** The key as Java text, or null for a number. */
  private final @Nullable String name;

  /** The key as an index into a list, or -1. */
  private final int index;

  /** Whether the rest is {@code [0]}, as in most reads of a field. */
  private final boolean isFirstAnswer;

  public KeyPath(Object offset, @Nullable KeyPath rest) {
    this.offset = offset;
    this.key = Keys.of(offset);
    this.rest = rest;
    this.length = rest == null ? 1 : rest.length + 1;
    this.index =
        key instanceof Long number && number >= 0 && number <= Integer.MAX_VALUE
            ? number.intValue()
            : -1;
    this.isFirstAnswer = rest != null && rest.length == 1 && rest.index == 0;
    // Hosts' keys are mostly literals, or interned by their JSON library, and then match at once.
    String text = key instanceof String bytes ? Utf8.decode(bytes) : null;
    this.name = text != null && text.length() < SHORT_KEY ? text.intern() : text;
  }

  /** Returns it as a host would ask for it, {@code a.b.0}; or null if that is long or ambiguous. */
  public @Nullable String dotted() {
    if (name != null && (name.indexOf('.') >= 0 || key.toString().length() >= SHORT_KEY)) {
      return null;
    }
    String first = name != null ? name : key.toString();
    String others = rest == null ? "" : rest.dotted();
    return others == null ? null : rest == null ? first : first + "." + others;
  }

  /** Returns the host's object at its end, or null if anything on the way is missing or unusual. */
  @Nullable Object follow(Object container) {
    Object current = childOf(container);
    KeyPath step = rest;
    if (isFirstAnswer && current instanceof ArrayList<?> answers) {
      return answers.isEmpty() ? null : answers.get(0);
    }
    for (; step != null && current != null; step = step.rest) {
      current = step.childOf(current);
    }
    return current;
  }

  /** Tells whether assigning at its end could neither fail nor change the order of anything. */
  boolean isOpenIn(Object container) {
    Object current = container;
    for (KeyPath step = this; step != null; step = step.rest) {
      Object child = step.childOf(current);
      if (child == null) {
        return step.name != null && current instanceof Map<?, ?> map && HostMap.hasTextKeys(map);
      } else if (step.name == null && !(current instanceof ArrayList || current instanceof List)) {
        return false;
      }
      current = child;
    }
    return true;
  }

  /** Tells whether one of two paths leads through the other, or both are the same. */
  boolean meets(KeyPath other) {
    KeyPath b = other;
    for (KeyPath a = this; a != null && b != null; a = a.rest, b = b.rest) {
      if (!Keys.same(a.key, b.key)) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Object childOf(Object container) {
    if (name != null && container instanceof HashMap<?, ?> map) {
      return map.get(name);
    } else if (container instanceof ArrayList<?> list) {
      return index >= 0 && index < list.size() ? list.get(index) : null;
    }
    return HostContainer.child(container, name != null ? name : key);
  }
}
