package dev.formacro.builtin.filter;

import dev.formacro.builtin.text.Ascii;

/** The tests of bytes that several filters share. */
final class Characters {
  static final int END = -1;

  private Characters() {}

  static int at(String text, int index) {
    return index < text.length() ? text.charAt(index) : END;
  }

  static boolean isLetterDigitOr(String others, int b) {
    return Ascii.isLetterOrDigit(b) || isOneOf(others, b);
  }

  static boolean isOneOf(String bytes, int b) {
    return b != END && bytes.indexOf(b) >= 0;
  }

  static boolean isHexDigit(int b) {
    return Ascii.hexValue(b) >= 0;
  }

  /** Tells the bytes that may stand in a URL: all of ASCII that is visible. */
  static boolean isVisible(int b) {
    return b > ' ' && b < 0x7F;
  }

  /** Returns the index after the sign at an index, if there is one. */
  static int skipSign(String text, int from) {
    return isOneOf("+-", at(text, from)) ? from + 1 : from;
  }
}
