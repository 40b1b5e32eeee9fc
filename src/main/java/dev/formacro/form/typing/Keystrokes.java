package dev.formacro.form.typing;

import dev.formacro.text.UnicodeDigits;

/** Evens out the characters that keyboards and pasting give for the same digit, sign or space. */
final class Keystrokes {
  static final char ARABIC_DECIMAL_MARK = '\u066b';

  private static final String SPACES =
      "\t\n\r\u00a0\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u202f\u205f\u3000";

  /** Marks of direction and of joining. The one that shows digits reversed is not among them. */
  private static final String INVISIBLE =
      "\u061c\u200b\u200c\u200d\u200e\u200f\u202a\u202b\u202c\u202d\u2060\u2066\u2067\u2068\u2069\ufeff";

  /**
   * Each ASCII sign, followed by what is typed for it. East Asian input methods turn the keys for
   * minus, point, comma and slash into the marks of their prose.
   */
  private static final String[] SIGNS = {
    "'\u2018\u2019\u02bc\u00b4\u066c",
    "-\u2010\u2011\u2012\u2013\u2014\u2015\u2212\u30fc\ufe63\uff70",
    ".\u3002\uff61",
    ",\u2e41\u3001\uff64",
    "/\u30fb\uff65"
  };

  /** The full-width forms follow this as ASCII follows its space. */
  private static final int BEFORE_FULL_WIDTH = 0xFF00;

  private Keystrokes() {}

  /** Returns the text in ASCII as far as it can be, with single spaces and none at the ends. */
  static String plain(String typed) {
    StringBuilder plain = new StringBuilder(typed.length());
    boolean spaceIsDue = false;
    for (int i = 0; i < typed.length(); i += Character.charCount(typed.codePointAt(i))) {
      int c = typed.codePointAt(i);
      if (c == ' ' || (isUnusual(c) && SPACES.indexOf(c) >= 0)) {
        spaceIsDue = plain.length() > 0;
      } else if (!isUnusual(c) || INVISIBLE.indexOf(c) < 0) {
        plain.append(spaceIsDue ? " " : "").appendCodePoint(isUnusual(c) ? ascii(c) : c);
        spaceIsDue = false;
      }
    }
    return plain.toString();
  }

  private static boolean isUnusual(int c) {
    return c < ' ' || c > '~';
  }

  private static int ascii(int c) {
    int digit = UnicodeDigits.value(c);
    if (digit >= 0) {
      return '0' + digit;
    } else if (c > BEFORE_FULL_WIDTH && !isUnusual(c - BEFORE_FULL_WIDTH + ' ')) {
      return c - BEFORE_FULL_WIDTH + ' ';
    }
    for (String spellings : SIGNS) {
      if (spellings.indexOf(c) >= 0) {
        return spellings.charAt(0);
      }
    }
    return c;
  }
}
