package dev.formacro.testing.cases;

import dev.formacro.json.JsonWriter;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes values as YAML that reads back as the same values. */
final class YamlText {
  private static final Pattern PLAIN =
      Pattern.compile("(?!(?i:null|true|false)$)(?:\\.\\./)*[A-Za-z_][\\w./-]*");

  /** What YAML does not allow in a file, though JSON does. */
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\ufeff\\ufffe\\uffff]");

  /** A longer key needs a question mark before it. */
  private static final int LONGEST_SIMPLE_KEY = 1000;

  private YamlText() {}

  /** Returns a key or a file name, in quotes only if it needs them. */
  static String word(String text) {
    return (text.length() < LONGEST_SIMPLE_KEY && PLAIN.matcher(text).matches())
        ? text
        : flow(text);
  }

  /** Returns a value on one line. */
  static String flow(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      StringJoiner entries = new StringJoiner(", ", "{", "}");
      map.forEach((key, each) -> entries.add(key(key, " ") + flow(each)));
      return entries.toString();
    } else if (value instanceof List<?> list) {
      StringJoiner elements = new StringJoiner(", ", "[", "]");
      list.forEach(each -> elements.add(flow(each)));
      return elements.toString();
    }
    return UNPRINTABLE
        .matcher(JsonWriter.compact(value))
        .replaceAll(found -> "\\\\u" + Integer.toHexString(found.group().charAt(0)));
  }

  /** Returns a key of a case with its entries below it, each on a line. */
  static String block(String key, Map<String, ?> entries) {
    StringBuilder text = new StringBuilder("  " + key + (entries.isEmpty() ? ": {}\n" : ":\n"));
    entries.forEach(
        (name, value) -> text.append("    " + key(name, "\n    ") + flow(value) + "\n"));
    return text.toString();
  }

  private static String key(@Nullable Object key, String gap) {
    String word = word(String.valueOf(key));
    return word.length() < LONGEST_SIMPLE_KEY ? word + ": " : "? " + word + gap + ": ";
  }
}
