package dev.formacro.builtin.json;

import static dev.formacro.builtin.json.JsonFlag.HEX_AMP;
import static dev.formacro.builtin.json.JsonFlag.HEX_APOS;
import static dev.formacro.builtin.json.JsonFlag.HEX_QUOT;
import static dev.formacro.builtin.json.JsonFlag.HEX_TAG;
import static dev.formacro.builtin.json.JsonFlag.INVALID_UTF8_IGNORE;
import static dev.formacro.builtin.json.JsonFlag.INVALID_UTF8_SUBSTITUTE;
import static dev.formacro.builtin.json.JsonFlag.UNESCAPED_LINE_TERMINATORS;
import static dev.formacro.builtin.json.JsonFlag.UNESCAPED_SLASHES;
import static dev.formacro.builtin.json.JsonFlag.UNESCAPED_UNICODE;

import dev.formacro.limit.meter.Budget;
import dev.formacro.text.Utf8;
import dev.formacro.value.TextBuilder;

/** Writes strings in quotes, with the escapes that the flags ask for. */
final class StringEncoder {
  /** The letters that may follow a backslash, and below them the bytes that they stand for. */
  static final String ESCAPE_LETTERS = "\"\\/bfnrt";

  static final String ESCAPED_BYTES = "\"\\/\b\f\n\r\t";

  static final int REPLACEMENT = 0xFFFD;

  private static final int LINE_SEPARATOR = 0x2028;
  private static final int PARAGRAPH_SEPARATOR = 0x2029;

  private final TextBuilder json;
  private final long flags;
  private final Budget budget;

  StringEncoder(TextBuilder json, long flags, Budget budget) {
    this.json = json;
    this.flags = flags;
    this.budget = budget;
  }

  /** Writes a string; or nothing, and returns false, if it is malformed and no flag excuses it. */
  boolean write(String text) {
    budget.spend(text.length() / 8);
    boolean excused = INVALID_UTF8_IGNORE.isIn(flags) || INVALID_UTF8_SUBSTITUTE.isIn(flags);
    if (!excused && !Utf8.isValid(text)) {
      return false;
    }
    json.append('"');
    int written = 0;
    for (int at = 0; at < text.length(); ) {
      int codePoint = Utf8.codePointAt(text, at);
      int end = at + (codePoint < 0 ? Utf8.malformedWidth(text, at) : Utf8.width(codePoint));
      if (codePoint < 0 || needsEscape(codePoint)) {
        budget.spend(1);
        json.append(text, written, at);
        written = end;
        replace(codePoint);
      }
      at = end;
    }
    json.append(text, written, text.length()).append('"');
    return true;
  }

  private boolean needsEscape(int codePoint) {
    return switch (codePoint) {
      case '"', '\\' -> true;
      case '/' -> !UNESCAPED_SLASHES.isIn(flags);
      case '<', '>' -> HEX_TAG.isIn(flags);
      case '&' -> HEX_AMP.isIn(flags);
      case '\'' -> HEX_APOS.isIn(flags);
      case LINE_SEPARATOR, PARAGRAPH_SEPARATOR ->
          !UNESCAPED_UNICODE.isIn(flags) || !UNESCAPED_LINE_TERMINATORS.isIn(flags);
      default -> codePoint < ' ' || (codePoint >= 0x80 && !UNESCAPED_UNICODE.isIn(flags));
    };
  }

  /** Writes what stands for a code point, or for malformed bytes if it is negative. */
  private void replace(int codePoint) {
    if (codePoint >= 0) {
      escape(codePoint);
    } else if (!INVALID_UTF8_IGNORE.isIn(flags)) {
      json.append(UNESCAPED_UNICODE.isIn(flags) ? Utf8.encode(REPLACEMENT) : "\\ufffd");
    }
  }

  private void escape(int codePoint) {
    int letter = codePoint == '"' && HEX_QUOT.isIn(flags) ? -1 : ESCAPED_BYTES.indexOf(codePoint);
    if (letter >= 0) {
      json.append('\\').append(ESCAPE_LETTERS.charAt(letter));
    } else if (Character.isBmpCodePoint(codePoint)) {
      codeUnit((char) codePoint);
    } else {
      codeUnit(Character.highSurrogate(codePoint));
      codeUnit(Character.lowSurrogate(codePoint));
    }
  }

  private void codeUnit(char unit) {
    // PHP spells the escapes of these two, and no others, in capitals.
    String alphabet = unit == '<' || unit == '>' ? "0123456789ABCDEF" : "0123456789abcdef";
    json.append('\\').append('u');
    for (int shift = 12; shift >= 0; shift -= 4) {
      json.append(alphabet.charAt((unit >> shift) & 0xF));
    }
  }
}
