package dev.formacro.regex;

import dev.formacro.text.Utf8;

/** Says in PHP's words what is wrong with a pattern that is not UTF-8. */
final class Utf8Faults {

  /** The least code point that needs a sequence of each length. */
  private static final int[] LEAST = {0, 0, 0x80, 0x800, 0x10000, 0x200000, 0x4000000};

  private Utf8Faults() {}

  /** Describes the malformed sequence at an index. */
  static String describe(String bytes, int index) {
    int lead = bytes.charAt(index);
    if (lead < 0xC0) {
      return "isolated byte with 0x80 bit set";
    }
    if (lead >= 0xFE) {
      return "illegal byte (0xfe or 0xff)";
    }
    int length = Utf8.uncheckedWidth(lead);
    int missing = index + length - bytes.length();
    if (missing > 0) {
      return missing + (missing == 1 ? " byte" : " bytes") + " missing at end";
    }
    for (int i = 1; i < length; i++) {
      if (!Utf8.isContinuation(bytes.charAt(index + i))) {
        return "byte " + (i + 1) + " top bits not 0x80";
      }
    }
    int codePoint = Utf8.uncheckedCodePointAt(bytes, index);
    if (codePoint < LEAST[length]) {
      return "overlong " + length + "-byte sequence";
    }
    if (length > 4) {
      return length + "-byte character is not allowed (RFC 3629)";
    }
    if (codePoint > Character.MAX_CODE_POINT) {
      return "code points greater than 0x10ffff are not defined";
    }
    return "code points 0xd800-0xdfff are not defined";
  }
}
