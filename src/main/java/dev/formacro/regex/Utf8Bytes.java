package dev.formacro.regex;

import dev.formacro.value.ByteSet;
import dev.formacro.value.Utf8;
import org.jspecify.annotations.Nullable;

/** Walks UTF-8 that has been checked, and says in PHP's words what is wrong with the rest. */
final class Utf8Bytes {
  static final ByteSet CONTINUATIONS = ByteSet.ofRanges(0x80, 0xC0);

  /** The least code point that needs a sequence of each length. */
  private static final int[] LEAST = {0, 0, 0x80, 0x800, 0x10000, 0x200000, 0x4000000};

  private Utf8Bytes() {}

  /** Returns the length of the sequence that a byte starts. */
  static int length(int lead) {
    return lead < 0xC0 ? 1 : Integer.numberOfLeadingZeros(~lead << 24);
  }

  /** Returns the character that starts at an index; if it is malformed, some other number. */
  static int decode(String bytes, int index) {
    int lead = bytes.charAt(index);
    if (lead < 0xC0) {
      return lead;
    }
    int length = length(lead);
    int codePoint = lead & (0x7F >> length);
    for (int i = index + 1; i < index + length && i < bytes.length(); i++) {
      codePoint = (codePoint << 6) | (bytes.charAt(i) & 0x3F);
    }
    return codePoint;
  }

  /** Returns the index of the first malformed sequence from an index on, or -1. */
  static int firstFault(String bytes, int from) {
    for (int i = from; i < bytes.length(); i++) {
      char lead = bytes.charAt(i);
      if (lead >= 0x80) {
        if (fault(bytes, i) != null) {
          return i;
        }
        i += length(lead) - 1;
      }
    }
    return -1;
  }

  /** Says what is wrong with the sequence at an index, which is not ASCII. */
  static @Nullable String fault(String bytes, int index) {
    int lead = bytes.charAt(index);
    if (lead < 0xC0) {
      return "isolated byte with 0x80 bit set";
    }
    if (lead >= 0xFE) {
      return "illegal byte (0xfe or 0xff)";
    }
    int length = length(lead);
    int missing = index + length - bytes.length();
    if (missing > 0) {
      return missing + (missing == 1 ? " byte" : " bytes") + " missing at end";
    }
    for (int i = 1; i < length; i++) {
      if (!Utf8.isContinuation(bytes.charAt(index + i))) {
        return "byte " + (i + 1) + " top bits not 0x80";
      }
    }
    int codePoint = decode(bytes, index);
    if (codePoint < LEAST[length]) {
      return "overlong " + length + "-byte sequence";
    }
    if (length > 4) {
      return length + "-byte character is not allowed (RFC 3629)";
    }
    if (codePoint > Character.MAX_CODE_POINT) {
      return "code points greater than 0x10ffff are not defined";
    }
    return Utf8.isSurrogate(codePoint) ? "code points 0xd800-0xdfff are not defined" : null;
  }
}
