package dev.formacro.form.typing;

/** Evens out the characters that keyboards and pasting give for the same digit, sign or space. */
final class Keystrokes {
  static final char ARABIC_DECIMAL_MARK = '\u066b';

  /** The zeros of Arabic, Persian, Devanagari, Bengali, Thai and full-width digits. */
  private static final String ZEROS = "\u0660\u06f0\u0966\u09e6\u0e50\uff10";

  private static final String SPACES = "\t\n\r\u00a0\u2007\u2009\u202f\u3000";
  private static final String APOSTROPHES = "\u2018\u2019\u02bc\u00b4\u066c";
  private static final String DASHES = "\u2010\u2011\u2013\u2212\uff0d";
  private static final String INVISIBLE = "\u061c\u200b\u200e\u200f\u202a\u202b\u202c\ufeff";

  private Keystrokes() {}

  /** Returns the text in ASCII as far as it can be, with single spaces and none at the ends. */
  static String plain(String typed) {
    StringBuilder plain = new StringBuilder(typed.length());
    boolean spaceIsDue = false;
    for (int i = 0; i < typed.length(); i++) {
      char c = typed.charAt(i);
      if (c == ' ' || (isUnusual(c) && SPACES.indexOf(c) >= 0)) {
        spaceIsDue = plain.length() > 0;
      } else if (!isUnusual(c) || INVISIBLE.indexOf(c) < 0) {
        plain.append(spaceIsDue ? " " : "").append(isUnusual(c) ? ascii(c) : c);
        spaceIsDue = false;
      }
    }
    return plain.toString();
  }

  private static boolean isUnusual(char c) {
    return c < ' ' || c > '~';
  }

  private static char ascii(char c) {
    for (int i = 0; i < ZEROS.length(); i++) {
      int digit = c - ZEROS.charAt(i);
      if (digit >= 0 && digit <= 9) {
        return (char) ('0' + digit);
      }
    }
    int wide = "\uff0b\uff0c\uff0e\uff0f".indexOf(c);
    if (wide >= 0) {
      return "+,./".charAt(wide);
    }
    return APOSTROPHES.indexOf(c) >= 0 ? '\'' : DASHES.indexOf(c) >= 0 ? '-' : c;
  }
}
