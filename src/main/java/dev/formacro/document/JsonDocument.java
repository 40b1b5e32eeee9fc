package dev.formacro.document;

import dev.formacro.diagnostic.Source;
import dev.formacro.diagnostic.Span;
import dev.formacro.json.JsonException;
import dev.formacro.json.JsonFilter;
import dev.formacro.json.JsonReader;
import dev.formacro.json.JsonWriter;
import dev.formacro.limit.meter.FormBudget;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads JSON, and then goes through the text, known to be sound, for the place of each value. */
public final class JsonDocument {
  private final Source source;
  private final String text;
  private int at;

  private JsonDocument(String text) {
    this.source = new Source(text);
    this.text = text;
  }

  /** Returns the root, or throws a {@link DocumentException}. */
  public static Item read(String text, FormBudget budget) {
    return read(text, budget, (path, value) -> value);
  }

  static Item read(String text, FormBudget budget, JsonFilter meter) {
    budget.pay(
        (long) DocumentPrices.CHARACTER * text.length() + DocumentPrices.ITEM * mostItems(text),
        FormBudget.Place.startOf(text));
    try {
      // A blank in place of a byte-order mark keeps every offset.
      JsonDocument document = new JsonDocument(text);
      boolean isMarked = text.startsWith("\ufeff");
      document.at = isMarked ? 1 : 0;
      return document.place(JsonReader.read(isMarked ? " " + text.substring(1) : text, meter));
    } catch (JsonException e) {
      throw new DocumentException(e.diagnostic());
    }
  }

  /**
   * Reads maps and lists as the document that has them written out.
   *
   * @throws IllegalArgumentException if they hold something that JSON cannot
   */
  public static Item of(Map<String, ?> root, FormBudget budget) {
    long before = budget.spent();
    payForWriting(root, 0, budget);
    budget.refund(budget.spent() - before);
    return read(JsonWriter.pretty(root), budget);
  }

  /** Maps and lists may share their parts, so a few can stand for a huge text. */
  private static void payForWriting(@Nullable Object value, int depth, FormBudget budget) {
    long characters = depth + (value instanceof CharSequence text ? (long) text.length() : 0);
    budget.pay(
        DocumentPrices.ITEM + DocumentPrices.CHARACTER * characters, FormBudget.Place.startOf(""));
    if (depth == JsonReader.MAX_DEPTH) {
      return; // The writer refuses it.
    } else if (value instanceof Map<?, ?> map) {
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        payForWriting(entry.getKey(), depth + 1, budget);
        payForWriting(entry.getValue(), depth + 1, budget);
      }
    } else if (value instanceof Collection<?> elements) {
      for (Object element : elements) {
        payForWriting(element, depth + 1, budget);
      }
    }
  }

  /** Each item but the root follows a bracket, a comma or a colon. */
  private static long mostItems(String text) {
    long count = 1;
    boolean inString = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"') {
        inString = !inString;
      } else if (inString) {
        i += c == '\\' ? 1 : 0;
      } else if ("[{,:".indexOf(c) >= 0) {
        count++;
      }
    }
    return count;
  }

  private Item place(@Nullable Object value) {
    int start = skipSeparators();
    if (value instanceof Map<?, ?> map) {
      at++;
      Map<String, Item.Entry> entries = new LinkedHashMap<>();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        Item.Scalar key = scalar(entry.getKey());
        entries.put(key.text(), new Item.Entry(key, place(entry.getValue())));
      }
      return new Item.Mapping(source, close(start), entries);
    } else if (value instanceof List<?> list) {
      at++;
      List<Item> items = new ArrayList<>();
      for (Object element : list) {
        items.add(place(element));
      }
      return new Item.Sequence(source, close(start), items);
    }
    return scalar(value);
  }

  private Item.Scalar scalar(@Nullable Object value) {
    int start = skipSeparators();
    if (value instanceof String string) {
      do {
        at += text.charAt(at) == '\\' ? 2 : 1;
      } while (text.charAt(at) != '"');
      return new Item.Scalar(
          source, new Span(start, ++at), Item.Style.DOUBLE_QUOTED, string, value);
    }
    while (at < text.length() && ",]} \n\r\t".indexOf(text.charAt(at)) < 0) {
      at++;
    }
    return new Item.Scalar(
        source, new Span(start, at), Item.Style.PLAIN, text.substring(start, at), value);
  }

  private Span close(int start) {
    skipSeparators();
    return new Span(start, ++at);
  }

  private int skipSeparators() {
    while (",: \n\r\t".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return at;
  }
}
