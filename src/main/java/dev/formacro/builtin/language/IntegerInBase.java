package dev.formacro.builtin.language;

import dev.formacro.limit.meter.Budget;
import dev.formacro.value.Bytes;

/** Reads the whole number at the start of a text as intval does in a base other than 10. */
final class IntegerInBase {
  private static final int BY_PREFIX = 0;

  private final String text;
  private int at;
  private boolean negative;

  private IntegerInBase(String text) {
    this.text = text;
  }

  /** Returns 0 if there is no number or no such base. One out of range stops at the end of it. */
  static long leading(String text, long base, Budget budget) {
    budget.spend(text.length() / 8);
    return new IntegerInBase(text).read(base);
  }

  private long read(long base) {
    boolean signed = skipSpaceAndSign();
    if ((base == BY_PREFIX || base == 2) && skipPrefix("0b", "0B")) {
      // PHP cuts this prefix out and starts again, so a sign may also follow it.
      if (!signed) {
        skipSpaceAndSign();
      }
      return digits(2);
    }
    int radix = (int) base;
    if ((radix == BY_PREFIX || radix == 16) && skipPrefix("0x", "0X")) {
      return digits(16);
    }
    if (radix == BY_PREFIX) {
      return digits(text.startsWith("0", at) ? 8 : 10);
    }
    return digits(radix);
  }

  private boolean skipSpaceAndSign() {
    while (at < text.length() && Bytes.isSpace(text.charAt(at))) {
      at++;
    }
    negative = text.startsWith("-", at);
    return skipPrefix("-", "+");
  }

  private boolean skipPrefix(String spelling, String otherSpelling) {
    boolean found = text.startsWith(spelling, at) || text.startsWith(otherSpelling, at);
    if (found) {
      at += spelling.length();
    }
    return found;
  }

  private long digits(int radix) {
    long magnitude = 0;
    for (; at < text.length(); at++) {
      int digit = Character.digit(text.charAt(at), radix);
      if (digit < 0) {
        break;
      }
      if (magnitude > 0 && magnitude > (Long.MAX_VALUE - digit) / radix) {
        return negative ? Long.MIN_VALUE : Long.MAX_VALUE;
      }
      magnitude = magnitude * radix + digit;
    }
    return negative ? -magnitude : magnitude;
  }
}
