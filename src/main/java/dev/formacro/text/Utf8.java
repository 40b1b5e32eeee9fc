package dev.formacro.text;

/** Converts between Java text and byte strings. The callers pay. */
public final class Utf8 {
  private static final char REPLACEMENT = '\uFFFD';

  private Utf8() {}

  public static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }

  /** Returns a text's bytes. Half of a surrogate pair becomes U+FFFD. */
  public static String encode(String text) {
    return encode(text, REPLACEMENT);
  }

  /** Returns a text's bytes, with a stand-in for each half of a surrogate pair. */
  public static String encode(String text, char standIn) {
    return isAscii(text) ? text : encodeEach(text, standIn);
  }

  private static String encodeEach(String text, char standIn) {
    StringBuilder bytes = new StringBuilder(text.length() + 8);
    for (int i = 0; i < text.length(); ) {
      int codePoint = text.codePointAt(i);
      i += Character.charCount(codePoint);
      appendTo(bytes, isSurrogate(codePoint) ? standIn : codePoint);
    }
    return bytes.toString();
  }

  /** Returns one code point's bytes. */
  public static String encode(int codePoint) {
    return appendTo(new StringBuilder(4), codePoint).toString();
  }

  /** Returns the text that bytes spell. Each malformed byte becomes U+FFFD. */
  public static String decode(String bytes) {
    if (isAscii(bytes)) {
      return bytes;
    }
    StringBuilder text = new StringBuilder(bytes.length());
    for (int at = 0; at < bytes.length(); ) {
      int codePoint = codePointAt(bytes, at);
      text.appendCodePoint(codePoint < 0 ? REPLACEMENT : codePoint);
      at += codePoint < 0 ? 1 : width(codePoint);
    }
    return text.toString();
  }

  public static boolean isValid(String bytes) {
    return firstMalformed(bytes, 0) < 0;
  }

  /** Returns the offset of the first malformed character from an offset on, or -1. */
  public static int firstMalformed(String bytes, int from) {
    for (int at = from; at < bytes.length(); ) {
      int codePoint = codePointAt(bytes, at);
      if (codePoint < 0) {
        return at;
      }
      at += width(codePoint);
    }
    return -1;
  }

  /** Returns the code point that starts at an offset, or -1 if the bytes there are malformed. */
  public static int codePointAt(String bytes, int at) {
    int lead = bytes.charAt(at);
    if (lead < 0x80) {
      return lead;
    }
    int width = announcedWidth(lead);
    if (width == 1 || at + width > bytes.length()) {
      return -1;
    }
    for (int i = at + 1; i < at + width; i++) {
      if (!isContinuation(bytes.charAt(i))) {
        return -1;
      }
    }
    int codePoint = uncheckedCodePointAt(bytes, at);
    return isSurrogate(codePoint)
            || codePoint > Character.MAX_CODE_POINT
            || width(codePoint) != width
        ? -1
        : codePoint;
  }

  /** Returns the code point that starts at an offset; if it is malformed, some other number. */
  public static int uncheckedCodePointAt(String bytes, int at) {
    int lead = bytes.charAt(at);
    if (lead < 0xC0) {
      return lead;
    }
    int width = uncheckedWidth(lead);
    int codePoint = lead & (0x7F >> width);
    for (int i = at + 1; i < at + width && i < bytes.length(); i++) {
      codePoint = (codePoint << 6) | (bytes.charAt(i) & 0x3F);
    }
    return codePoint;
  }

  /** Returns how many bytes a first one announces, be they more than UTF-8 allows. */
  public static int uncheckedWidth(int lead) {
    return lead < 0xC0 ? 1 : Integer.numberOfLeadingZeros(~lead << 24);
  }

  /** Returns how many of the malformed bytes at an offset PHP takes for one broken character. */
  public static int malformedWidth(String bytes, int at) {
    int promised = announcedWidth(bytes.charAt(at));
    int end = at + 1;
    while (end < Math.min(at + promised, bytes.length())
        && bytes.charAt(end) >= 0x80
        && !isLongLead(bytes.charAt(end))) {
      end++;
    }
    return end - at;
  }

  /** Returns how many bytes a code point takes. */
  public static int width(int codePoint) {
    return codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
  }

  /** Returns how many bytes the first one of a character announces; 1 if it starts none. */
  public static int announcedWidth(int lead) {
    return isLongLead(lead) ? uncheckedWidth(lead) : 1;
  }

  /** Tells a byte that cannot be the first of a character. */
  public static boolean isContinuation(int b) {
    return (b & 0xC0) == 0x80;
  }

  public static boolean isSurrogate(int codePoint) {
    return codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
  }

  private static boolean isLongLead(int b) {
    return b >= 0xC2 && b <= 0xF4;
  }

  private static StringBuilder appendTo(StringBuilder bytes, int codePoint) {
    int width = width(codePoint);
    int shift = 6 * (width - 1);
    bytes.append(
        (char) (width == 1 ? codePoint : ((0xFF00 >> width) & 0xFF) | (codePoint >> shift)));
    for (shift -= 6; shift >= 0; shift -= 6) {
      bytes.append((char) (0x80 | ((codePoint >> shift) & 0x3F)));
    }
    return bytes;
  }
}
