package dev.formacro.syntax.parse;

import dev.formacro.diagnostic.Span;
import dev.formacro.text.Utf8;

/** The bytes that the text of a string literal stands for. */
final class Escapes {
  static final String LETTERS = "nrtvef\\$\"";
  static final String MEANINGS = "\n\r\t\013\033\f\\$\"";

  private final String raw;
  private final Span span;
  private final StringBuilder bytes = new StringBuilder();
  private int position;

  private Escapes(String raw, Span span) {
    this.raw = raw;
    this.span = span;
  }

  /** Reads the text between single quotes. */
  static String singleQuoted(String text) {
    String raw = SourceBytes.of(text);
    if (raw.indexOf('\\') < 0) {
      return raw;
    }
    StringBuilder bytes = new StringBuilder();
    int i = 0;
    while (i < raw.length()) {
      if (raw.startsWith("\\\\", i) || raw.startsWith("\\'", i)) {
        i++;
      }
      bytes.append(raw.charAt(i++));
    }
    return bytes.toString();
  }

  /** Reads text between double quotes, or in a heredoc, where a quote has no escape. */
  static String doubleQuoted(String text, boolean inHeredoc, Span span) {
    String raw = SourceBytes.of(text);
    return raw.indexOf('\\') < 0 ? raw : new Escapes(raw, span).read(inHeredoc);
  }

  private String read(boolean inHeredoc) {
    while (position < raw.length()) {
      char c = raw.charAt(position++);
      if (c != '\\' || position == raw.length() || (inHeredoc && raw.charAt(position) == '"')) {
        bytes.append(c);
      } else {
        escape(raw.charAt(position));
      }
    }
    return bytes.toString();
  }

  private void escape(char c) {
    if (LETTERS.indexOf(c) >= 0) {
      bytes.append(MEANINGS.charAt(LETTERS.indexOf(c)));
      position++;
    } else if (digitAt(position, 8) >= 0) {
      bytes.append((char) (number(8, 3) & 0xFF));
    } else if ((c == 'x' || c == 'X') && digitAt(position + 1, 16) >= 0) {
      position++;
      bytes.append((char) number(16, 2));
    } else if (raw.startsWith("u{", position)) {
      position += 2;
      codePoint();
    } else {
      bytes.append('\\');
    }
  }

  private void codePoint() {
    int start = position;
    int code = number(16, Integer.MAX_VALUE);
    if (position == start || !raw.startsWith("}", position++) || code > Character.MAX_CODE_POINT) {
      throw ParseError.syntax(
          span,
          "this string has a \\u{...} that is not a code point",
          "write up to 10FFFF in hex, as in \\u{20AC}");
    }
    bytes.append(Utf8.encode(code));
  }

  private int number(int radix, int mostDigits) {
    int value = 0;
    for (int count = 0; count < mostDigits && digitAt(position, radix) >= 0; count++) {
      value = Math.min(value * radix + digitAt(position++, radix), Character.MAX_CODE_POINT + 1);
    }
    return value;
  }

  private int digitAt(int index, int radix) {
    return index < raw.length() ? Character.digit(raw.charAt(index), radix) : -1;
  }
}
