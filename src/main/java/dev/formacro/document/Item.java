package dev.formacro.document;

import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.diagnostic.Source;
import dev.formacro.diagnostic.Span;
import dev.formacro.limit.meter.FormBudget;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A part of a YAML or JSON document. An alias is the very item that its anchor marks. */
public sealed interface Item extends FormBudget.Place {
  /** Returns the whole document. */
  Source source();

  /** Returns where it is written, with its quotes or block header but without an anchor. */
  Span span();

  /** Returns it as {@code JsonReader} would: null, a Boolean, Number, String, List or Map. */
  @Nullable Object toJava();

  @Override
  default Diagnostic error(String code, String message) {
    return Diagnostic.error(code, message, source(), span());
  }

  /** How a scalar is written. */
  enum Style {
    PLAIN,
    SINGLE_QUOTED,
    DOUBLE_QUOTED,
    /** After {@code |} or {@code >}. */
    BLOCK
  }

  /**
   * A single value.
   *
   * @param text its letters once quotes and escapes are undone, also for a number: {@code 1.50}
   * @param value the text; or null, a Boolean or a Number if it is plainly written as one
   */
  record Scalar(Source source, Span span, Style style, String text, @Nullable Object value)
      implements Item {
    @Override
    public @Nullable Object toJava() {
      return value;
    }

    /** Finds where each character of the text is written. */
    public ScalarOffsets offsets() {
      return new ScalarOffsets(this);
    }
  }

  /** A list. */
  record Sequence(Source source, Span span, List<Item> items) implements Item {
    @Override
    public List<@Nullable Object> toJava() {
      List<@Nullable Object> list = new ArrayList<>();
      items.forEach(item -> list.add(item.toJava()));
      return list;
    }
  }

  /** A key with its value. */
  record Entry(Scalar key, Item value) {}

  /** Entries in their order, by the text of their keys. */
  record Mapping(Source source, Span span, Map<String, Entry> entries) implements Item {
    public @Nullable Item get(String key) {
      Entry entry = entries.get(key);
      return entry == null ? null : entry.value();
    }

    @Override
    public Map<String, @Nullable Object> toJava() {
      Map<String, @Nullable Object> map = new LinkedHashMap<>();
      entries.forEach((key, entry) -> map.put(key, entry.value().toJava()));
      return map;
    }
  }
}
