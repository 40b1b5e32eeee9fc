package dev.formacro.syntax.parse;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Source text as PHP sees it: the bytes of its UTF-8. */
public final class Bytes {
  private Bytes() {}

  /** Returns the UTF-8 of a text, one byte to a char. */
  public static String of(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        return new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
      }
    }
    return text;
  }

  /** Returns the text whose UTF-8 these bytes are, or null if there is none. */
  public static @Nullable String text(String bytes) {
    String text = new String(bytes.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
    return of(text).equals(bytes) ? text : null;
  }

  static boolean longerThan(String text, int limit) {
    return text.length() > limit || (text.length() > limit / 3 && of(text).length() > limit);
  }
}
