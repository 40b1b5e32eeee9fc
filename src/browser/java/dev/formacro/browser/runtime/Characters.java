package dev.formacro.browser.runtime;

import dev.formacro.text.UnicodeDigits;
import org.teavm.jso.JSBody;

/** Classifies characters without TeaVM's own Unicode tables, which the module need not carry. */
public final class Characters {
  private static final String CHARACTER = "java.lang.Character";

  /** From a full-width letter down to its ASCII twin. */
  private static final int WIDENING = 0xFEE0;

  private Characters() {}

  /** Includes U+0000, which TeaVM leaves out. */
  @StandIn(CHARACTER)
  public static boolean isBmpCodePoint(int codePoint) {
    return codePoint >>> Character.SIZE == 0;
  }

  @StandIn(CHARACTER)
  public static int digit(int codePoint, int radix) {
    int letter = (codePoint > 0xFF20 ? codePoint - WIDENING : codePoint) | ('a' - 'A');
    int digit = letter >= 'a' && letter <= 'z' ? letter - 'a' + 10 : UnicodeDigits.value(codePoint);
    return digit < radix && radix >= Character.MIN_RADIX && radix <= Character.MAX_RADIX
        ? digit
        : -1;
  }

  @StandIn(CHARACTER)
  public static boolean isDigit(int codePoint) {
    return UnicodeDigits.value(codePoint) >= 0;
  }

  @StandIn(CHARACTER)
  public static boolean isLetter(int codePoint) {
    return Character.isValidCodePoint(codePoint) && isIn("L", codePoint);
  }

  @StandIn(CHARACTER)
  public static boolean isLetterOrDigit(int codePoint) {
    return isLetter(codePoint) || isDigit(codePoint);
  }

  /** The separators but for the non-breaking ones, and some control characters. */
  @StandIn(CHARACTER)
  public static boolean isWhitespace(int c) {
    return c <= 0xA0
        ? (c >= '\t' && c <= '\r') || (c >= 0x1C && c <= ' ')
        : c <= 0x3000 && c != 0x2007 && c != 0x202F && isIn("Z", c);
  }

  @StandIn(CHARACTER)
  public static int toLowerCase(int codePoint) {
    return Character.isValidCodePoint(codePoint) ? lower(codePoint) : codePoint;
  }

  /** A letter whose capital is several letters, such as the sharp s, stays. */
  static int toUpperCase(int codePoint) {
    return upper(codePoint);
  }

  @JSBody(
      params = {"category", "c"},
      script = "return new RegExp('\\\\p{' + category + '}', 'u').test(String.fromCodePoint(c));")
  private static native boolean isIn(String category, int c);

  @JSBody(params = "c", script = "return String.fromCodePoint(c).toLowerCase().codePointAt(0);")
  private static native int lower(int c);

  @JSBody(
      params = "c",
      script =
          "var capitals = Array.from(String.fromCodePoint(c).toUpperCase());"
              + "return capitals.length > 1 ? c : capitals[0].codePointAt(0);")
  private static native int upper(int c);
}
