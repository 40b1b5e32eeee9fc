package dev.formacro.builtin.math;

import static dev.formacro.builtin.registry.Parameter.integer;
import static dev.formacro.builtin.registry.Parameter.string;

import dev.formacro.builtin.registry.Environment;
import dev.formacro.builtin.registry.Family;
import dev.formacro.value.Bytes;
import dev.formacro.value.Fault;

/** Whole numbers written in other bases. */
public final class BaseFunctions {
  private static final String DIGITS = "0123456789abcdefghijklmnopqrstuvwxyz";

  /** Of a longer number, PHP writes the last digits only. */
  private static final int MOST_DIGITS = Long.SIZE;

  private BaseFunctions() {}

  public static void declare(Family family) {
    family.add(
        "decbin",
        "Writes an int in binary; a negative one as its 64 bits.",
        integer("num"),
        (env, number) -> writeBits(env, number, 1));
    family.add(
        "dechex",
        "Writes an int in hexadecimal; a negative one as its 64 bits.",
        integer("num"),
        (env, number) -> writeBits(env, number, 4));
    family.add(
        "bindec",
        "Reads a binary number, and skips all other characters.",
        string("binary_string"),
        (env, text) -> read(env, text, 2));
    family.add(
        "hexdec",
        "Reads a hexadecimal number, and skips all other characters.",
        string("hex_string"),
        (env, text) -> read(env, text, 16));
    family.add(
        "base_convert",
        "Rewrites a whole number from one base to another, each from 2 to 36.",
        string("num"),
        integer("from_base"),
        integer("to_base"),
        BaseFunctions::convert);
  }

  private static String convert(Environment env, String text, long fromBase, long toBase) {
    int from = base("from_base", fromBase);
    int to = base("to_base", toBase);
    Number number = read(env, text, from);
    if (number instanceof Long whole) {
      payForDigits(env, Long.SIZE - Long.numberOfLeadingZeros(whole));
      return Long.toString(whole, to);
    }
    return writeFloat(env, number.doubleValue(), to);
  }

  private static int base(String parameter, long base) {
    if (base < 2 || base > DIGITS.length()) {
      throw new Fault("$" + parameter + " must be from 2 to 36, but got " + base);
    }
    return (int) base;
  }

  /**
   * Returns a Long, or a Double if the number is too large for one. A prefix such as 0x needs no
   * care: it is a leading zero, and a letter that is no digit of its base.
   */
  private static Number read(Environment env, String text, int base) {
    env.spend(1 + (text.length() >> 2));
    long roomForOneMore = Long.MAX_VALUE / base;
    long whole = 0;
    for (int at = 0; at < text.length(); at++) {
      int digit = digit(text.charAt(at));
      if (digit < base) {
        if (whole > roomForOneMore || whole * base > Long.MAX_VALUE - digit) {
          return readOn((double) whole, text, at, base);
        }
        whole = whole * base + digit;
      }
    }
    return whole;
  }

  private static double readOn(double start, String text, int from, int base) {
    double number = start;
    for (int at = from; at < text.length(); at++) {
      int digit = digit(text.charAt(at));
      if (digit < base) {
        number = number * base + digit;
      }
    }
    return number;
  }

  /** Returns a digit's value; for any other byte, more than any base admits. */
  private static int digit(char c) {
    if (Bytes.isDigit(c)) {
      return c - '0';
    }
    return Bytes.isLower(c) ? c - 'a' + 10 : Bytes.isUpper(c) ? c - 'A' + 10 : DIGITS.length();
  }

  private static String writeBits(Environment env, long bits, int bitsPerDigit) {
    int count = (Long.SIZE - Long.numberOfLeadingZeros(bits | 1) + bitsPerDigit - 1) / bitsPerDigit;
    char[] digits = new char[env.allocateString(count)];
    for (int i = 0; i < count; i++) {
      int digit = (int) (bits >>> (i * bitsPerDigit)) & ((1 << bitsPerDigit) - 1);
      digits[count - 1 - i] = DIGITS.charAt(digit);
    }
    return new String(digits);
  }

  private static String writeFloat(Environment env, double number, int base) {
    if (Double.isInfinite(number)) {
      throw new Fault("$num is too large even for a float");
    }
    payForDigits(env, MOST_DIGITS);
    env.spend(4L * Math.getExponent(number));
    char[] digits = new char[MOST_DIGITS];
    int start = MOST_DIGITS;
    for (double left = number; left >= 1 && start > 0; left = Math.floor(left / base)) {
      digits[--start] = DIGITS.charAt((int) (left % base));
    }
    return new String(digits, start, MOST_DIGITS - start);
  }

  private static void payForDigits(Environment env, int most) {
    env.spend(most >> 2);
    env.allocateString(most);
  }
}
