package dev.formacro.builtin.text;

import dev.formacro.limit.meter.Budget;
import dev.formacro.value.Bytes;

/** Single bytes as PHP sees them: only ASCII has letters, whatever the locale. */
public final class Ascii {
  private static final int CASE_DISTANCE = 'a' - 'A';

  private Ascii() {}

  /** Returns a byte, or 0 for a position outside the text. */
  public static int byteAt(String text, int at) {
    return at >= 0 && at < text.length() ? text.charAt(at) : 0;
  }

  public static int lower(int b) {
    return Bytes.isUpper(b) ? b + CASE_DISTANCE : b;
  }

  public static String lower(String text, Budget budget) {
    return flipCase(text, 'A', 'Z', budget);
  }

  public static String upper(String text, Budget budget) {
    return flipCase(text, 'a', 'z', budget);
  }

  public static int upper(int b) {
    return Bytes.isLower(b) ? b - CASE_DISTANCE : b;
  }

  public static boolean isLetter(int b) {
    return Bytes.isLower(b) || Bytes.isUpper(b);
  }

  public static boolean isLetterOrDigit(int b) {
    return isLetter(b) || Bytes.isDigit(b);
  }

  /** Returns a hexadecimal digit's value, or -1. */
  public static int hexValue(int b) {
    if (Bytes.isDigit(b)) {
      return b - '0';
    }
    int letter = lower(b);
    return letter >= 'a' && letter <= 'f' ? letter - 'a' + 10 : -1;
  }

  private static String flipCase(String text, char first, char last, Budget budget) {
    int at = 0;
    while (at < text.length() && (text.charAt(at) < first || text.charAt(at) > last)) {
      at++;
    }
    budget.scan(at);
    if (at == text.length()) {
      return text;
    }
    budget.allocateString(text.length());
    char[] bytes = text.toCharArray();
    for (; at < bytes.length; at++) {
      // Arithmetic, since a branch on mixed text is mispredicted half the time.
      int outside = ((bytes[at] - first) | (last - bytes[at])) >> 31;
      bytes[at] = (char) (bytes[at] ^ (CASE_DISTANCE & ~outside));
    }
    return new String(bytes);
  }
}
