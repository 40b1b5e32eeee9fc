package dev.formacro.value;

import dev.formacro.limit.meter.Budget;

/** Small things that all code on byte strings needs. */
public final class Bytes {
  private static final String[] SINGLE = new String[256];

  static {
    for (int b = 0; b < SINGLE.length; b++) {
      SINGLE[b] = String.valueOf((char) b);
    }
  }

  private Bytes() {}

  /** Returns the string of one byte, which costs no memory. */
  public static String of(int b) {
    return SINGLE[b & 0xFF];
  }

  /** Returns a part of a String or a {@link GrowingText}, and pays for it. */
  public static String slice(CharSequence bytes, int start, int end, Budget budget) {
    if (!(bytes instanceof String text)) {
      return end - start == 1 ? of(bytes.charAt(start)) : bytes.subSequence(start, end).toString();
    }
    if (end - start == 1) {
      return of(text.charAt(start));
    }
    if (end > start && end - start < text.length()) {
      budget.allocateString(end - start);
    }
    return text.substring(start, end);
  }

  /** Tells the white space that may surround a number: space, tab, LF, VT, FF and CR. */
  public static boolean isSpace(int b) {
    return b == ' ' || (b >= '\t' && b <= '\r');
  }

  public static boolean isDigit(int b) {
    return b >= '0' && b <= '9';
  }

  public static boolean isLower(int b) {
    return b >= 'a' && b <= 'z';
  }

  public static boolean isUpper(int b) {
    return b >= 'A' && b <= 'Z';
  }

  /** Tells whether a text is empty or only white space, and pays for what it reads. */
  public static boolean isBlank(String text, Budget budget) {
    int at = 0;
    while (at < text.length() && isSpace(text.charAt(at))) {
      at++;
    }
    budget.scan(at);
    return at == text.length();
  }

  /** Lowers the ASCII letters alone, as PHP does for names. The caller pays. */
  public static String lower(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (isUpper(text.charAt(i))) {
        char[] chars = text.toCharArray();
        for (int j = i; j < chars.length; j++) {
          chars[j] = isUpper(chars[j]) ? (char) (chars[j] + ('a' - 'A')) : chars[j];
        }
        return new String(chars);
      }
    }
    return text;
  }
}
