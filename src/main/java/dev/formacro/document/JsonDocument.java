package dev.formacro.document;

import dev.formacro.diagnostic.Source;
import dev.formacro.diagnostic.Span;
import dev.formacro.json.JsonException;
import dev.formacro.json.JsonReader;
import java.util.ArrayList;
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
  public static Item read(String text) {
    try {
      // A blank in place of a byte-order mark keeps every offset.
      JsonDocument document = new JsonDocument(text);
      boolean isMarked = text.startsWith("\ufeff");
      document.at = isMarked ? 1 : 0;
      return document.place(JsonReader.read(isMarked ? " " + text.substring(1) : text));
    } catch (JsonException e) {
      throw new DocumentException(e.diagnostic());
    }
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
