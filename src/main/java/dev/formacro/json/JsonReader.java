package dev.formacro.json;

import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.diagnostic.Source;
import dev.formacro.diagnostic.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads strict JSON into null, Boolean, String, List, ordered Map and numbers. A number is a Long
 * or a Double where that loses no digit, and otherwise a BigInteger or a BigDecimal. Every fault, a
 * key that occurs twice among them, is a {@link JsonException}.
 */
public final class JsonReader {
  /** How deep arrays and objects may nest, when read or written. */
  public static final int MAX_DEPTH = 512;

  private static final int SHOWN_CHARACTERS = 40;
  private static final int END = -1;
  private static final JsonFilter KEEP_ALL = (path, value) -> value;

  private final Source source;
  private final String text;
  private final int end;
  private final JsonFilter filter;
  private final List<Object> path = new ArrayList<>();
  private int position;

  private JsonReader(Source source, Span span, JsonFilter filter) {
    this.filter = filter;
    this.source = source;
    this.text = source.text();
    this.position = span.start();
    this.end = span.end();
  }

  /** Reads a text that is one value. */
  public static @Nullable Object read(String text) {
    return read(text, KEEP_ALL);
  }

  /** Reads a text that is one value, through a filter. */
  public static @Nullable Object read(String text, JsonFilter filter) {
    JsonReader reader = new JsonReader(new Source(text), new Span(0, text.length()), filter);
    Object value = reader.value(0);
    reader.requireEnd();
    return value;
  }

  /** Reads a text that is one object. */
  public static Map<String, @Nullable Object> readObject(String text) {
    return readObject(text, KEEP_ALL);
  }

  /** Reads a text that is one object, through a filter. */
  public static Map<String, @Nullable Object> readObject(String text, JsonFilter filter) {
    return new JsonReader(new Source(text), new Span(0, text.length()), filter).rootObject();
  }

  /** Reads a part of a source that is one object, such as a line of JSON Lines. */
  public static Map<String, @Nullable Object> readObject(Source source, Span span) {
    return new JsonReader(source, span, KEEP_ALL).rootObject();
  }

  private Map<String, @Nullable Object> rootObject() {
    if (skipSpace() != '{') {
      throw expected("an object such as {\"name\": \"value\"}");
    }
    Map<String, @Nullable Object> object = object(0);
    requireEnd();
    return object;
  }

  private void requireEnd() {
    if (skipSpace() != END) {
      throw expected("nothing more after the complete value");
    }
  }

  private @Nullable Object value(int depth) {
    int first = skipSpace();
    return switch (first) {
      case '{' -> object(depth);
      case '[' -> array(depth);
      case '"' -> string();
      default -> first == '-' || isDigit(first) ? number() : word();
    };
  }

  private Map<String, @Nullable Object> object(int depth) {
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    for (boolean more = open(depth, '}'); more; more = next('}')) {
      if (skipSpace() != '"') {
        throw expected("a key in double quotes");
      }
      int start = position;
      String key = filter.key(string());
      if (object.containsKey(key)) {
        String shown = JsonWriter.compact(cut(key));
        throw fault(start, "the key " + shown + " occurs twice in this object", "remove one");
      }
      if (skipSpace() != ':') {
        throw expected("':' after the key");
      }
      position++;
      object.put(key, member(key, depth + 1));
    }
    return object;
  }

  private List<@Nullable Object> array(int depth) {
    ArrayList<@Nullable Object> array = new ArrayList<>();
    for (boolean more = open(depth, ']'); more; more = next(']')) {
      array.add(member(array.size(), depth + 1));
    }
    array.trimToSize();
    return array;
  }

  private @Nullable Object member(Object step, int depth) {
    path.add(step);
    Object kept = filter.value(path, value(depth));
    path.remove(path.size() - 1);
    return kept;
  }

  /** Passes an opening bracket, and tells whether a member follows. */
  private boolean open(int depth, char closer) {
    if (depth == MAX_DEPTH) {
      throw fault(position, "the values nest more than " + MAX_DEPTH + " deep", null);
    }
    position++;
    skipSpace();
    return !accept(closer);
  }

  /** Passes what follows a member, and tells whether there is another. */
  private boolean next(char closer) {
    skipSpace();
    int comma = position;
    if (accept(closer)) {
      return false;
    }
    if (!accept(',')) {
      throw expected("',' or '" + closer + "'");
    }
    if (skipSpace() == closer) {
      throw fault(comma, "JSON allows no trailing comma before '" + closer + "'", "remove it");
    }
    return true;
  }

  private String string() {
    int start = position++;
    int stop = position;
    boolean plain = true;
    while (stop < end && text.charAt(stop) != '"' && text.charAt(stop) >= ' ') {
      boolean escape = text.charAt(stop) == '\\';
      plain &= !escape;
      stop += escape ? 2 : 1;
    }
    if (plain) {
      position = stop;
      if (accept('"')) {
        return text.substring(start + 1, stop);
      }
    } else {
      filter.beforeUnescaping(stop - position);
    }
    return unescaped(start, stop - position);
  }

  /** Reads the rest of a string that has escapes or a fault. */
  private String unescaped(int start, int length) {
    StringBuilder string = new StringBuilder(length);
    while (!accept('"')) {
      int c = peek();
      if (c == END || c == '\n' || c == '\r') {
        throw fault(
            start, "this text has no closing \" on its line", "write a line break in text as \\n");
      } else if (c < ' ') {
        String escape = JsonWriter.escape((char) c);
        throw fault(position, "text cannot hold a raw control character", "write " + escape);
      } else if (c == '\\') {
        escape(string);
      } else {
        string.append(text.charAt(position++));
      }
    }
    return string.toString();
  }

  private void escape(StringBuilder string) {
    int start = position++;
    int simple = "\"\\/bfnrt".indexOf(peek());
    if (simple >= 0) {
      position++;
      string.append("\"\\/\b\f\n\r\t".charAt(simple));
      return;
    }
    char unit = codeUnit(start);
    string.append(unit);
    if (Character.isSurrogate(unit)) {
      char second = accept('\\') && peek() == 'u' ? codeUnit(start) : 0;
      if (!Character.isSurrogatePair(unit, second)) {
        throw fault(start, "this escape is half of a character (an unpaired surrogate)", null);
      }
      string.append(second);
    }
  }

  private char codeUnit(int escapeStart) {
    boolean valid = accept('u');
    int unit = 0;
    for (int i = 0; valid && i < 4; i++, position++) {
      int digit = peek() == END || peek() > 'f' ? -1 : Character.digit(peek(), 16);
      valid = digit >= 0;
      unit = unit * 16 + digit;
    }
    if (!valid) {
      throw fault(escapeStart, "JSON has no such escape", "write a backslash as \\\\");
    }
    return (char) unit;
  }

  private Number number() {
    int start = position;
    accept('-');
    if (!accept('0')) {
      digits();
    } else if (isDigit(peek())) {
      throw fault(start, "a number cannot have a leading zero", "put it in double quotes");
    }
    int wholeEnd = position;
    if (accept('.')) {
      digits();
    }
    int exponent = 0;
    if (accept('e') || accept('E')) {
      if (!accept('-')) {
        accept('+');
      }
      exponent = digits();
    }
    String number = text.substring(start, position);
    if (JsonNumbers.isTooLong(number, exponent)) {
      String message =
          "this number has more than " + JsonNumbers.MAX_DIGITS + " digits written out";
      throw fault(start, message, "put it in double quotes if it is text");
    }
    return JsonNumbers.parse(number, position == wholeEnd);
  }

  /** Passes one digit or more, and returns their value, or one more than the largest exponent. */
  private int digits() {
    if (!isDigit(peek())) {
      throw expected("a digit");
    }
    int value = 0;
    while (isDigit(peek())) {
      value = Math.min(value * 10 + text.charAt(position++) - '0', JsonNumbers.MAX_DIGITS + 1);
    }
    return value;
  }

  private @Nullable Boolean word() {
    int start = position;
    while (peek() != END && Character.isLetter(peek())) {
      position++;
    }
    String word = text.substring(start, position);
    return switch (word) {
      case "true" -> true;
      case "false" -> false;
      case "null" -> null;
      case "" -> throw expected("a value");
      default -> throw fault(start, cut(word) + " is not a JSON value", JsonAdvice.aboutWord(word));
    };
  }

  private int peek() {
    return position < end ? text.charAt(position) : END;
  }

  private boolean accept(char wanted) {
    boolean found = peek() == wanted;
    if (found) {
      position++;
    }
    return found;
  }

  /** Passes white space, and returns what follows it. */
  private int skipSpace() {
    while (peek() == ' ' || peek() == '\n' || peek() == '\r' || peek() == '\t') {
      position++;
    }
    return peek();
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private static String cut(String string) {
    return string.length() <= SHOWN_CHARACTERS
        ? string
        : string.substring(0, SHOWN_CHARACTERS) + "...";
  }

  private JsonException expected(String what) {
    if (peek() == END) {
      return fault(position, "expected " + what + ", but the text ends here", null);
    }
    return fault(position, "expected " + what, JsonAdvice.about(text.charAt(position)));
  }

  private JsonException fault(int at, String message, @Nullable String suggestion) {
    Span span = new Span(at, Math.min(at + 1, end));
    return new JsonException(
        Diagnostic.error("json", message, source, span).withSuggestion(suggestion));
  }
}
