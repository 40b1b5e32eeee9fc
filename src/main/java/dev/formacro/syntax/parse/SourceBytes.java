package dev.formacro.syntax.parse;

import dev.formacro.text.Utf8;
import org.jspecify.annotations.Nullable;

/** Source text as PHP sees it: the bytes of its UTF-8. */
public final class SourceBytes {
  private SourceBytes() {}

  /** Returns the UTF-8 of a text, one byte to a char. Half of a surrogate pair becomes "?". */
  public static String of(String text) {
    return Utf8.encode(text, '?');
  }

  /** Returns the text whose UTF-8 these bytes are, or null if there is none. */
  public static @Nullable String text(String bytes) {
    String text = Utf8.decode(bytes);
    return of(text).equals(bytes) ? text : null;
  }

  static boolean longerThan(String text, int limit) {
    return text.length() > limit || (text.length() > limit / 3 && of(text).length() > limit);
  }
}
