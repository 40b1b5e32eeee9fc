package dev.formacro.builtin.text;

import dev.formacro.limit.meter.Budget;
import dev.formacro.value.Describe;
import dev.formacro.value.Fault;
import dev.formacro.value.TextBuilder;
import dev.formacro.value.Utf8;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How the mb functions find the characters in a byte string. */
public enum Encoding {
  UTF_8(Character.MAX_CODE_POINT),
  ASCII(0x7F),

  /** Also stands for 8bit. */
  LATIN_1(0xFF);

  /** What a malformed character decodes to. */
  static final int MALFORMED = -1;

  private static final List<String> ASCII_NAMES =
      Words.of(
          """
          ascii us-ascii us ansi_x3.4-1968 ansi_x3.4-1986 iso-ir-6 iso_646.irv:1991 iso646-us ibm367
          ibm-367 cp367 csascii
          """);

  private static final List<String> LATIN_1_NAMES =
      Words.of("iso-8859-1 iso8859-1 latin1 8bit binary");

  private final int highest;

  Encoding(int highest) {
    this.highest = highest;
  }

  /** Returns the encoding with a name, and UTF-8 for none. */
  public static Encoding named(@Nullable String name, Budget budget) {
    if (name == null || name.equals("UTF-8")) {
      return UTF_8;
    }
    budget.spend(1);
    String key = Ascii.lower(name, budget);
    if (key.equals("utf-8") || key.equals("utf8")) {
      return UTF_8;
    } else if (LATIN_1_NAMES.contains(key)) {
      return LATIN_1;
    } else if (ASCII_NAMES.contains(key)) {
      return ASCII;
    }
    throw new Fault(
        "$encoding must be UTF-8, ASCII, ISO-8859-1 or 8bit, but got " + Describe.quote(name));
  }

  /** Counts characters. As in PHP, each is as wide as its first byte says, even if malformed. */
  public int length(String text, Budget budget) {
    if (this != UTF_8) {
      return text.length();
    }
    budget.scan(2L * text.length());
    int count = 0;
    for (int at = 0; at < text.length(); at += announcedWidth(text.charAt(at))) {
      count++;
    }
    return count;
  }

  /** Returns the position a number of characters after another, or the end if that comes first. */
  public int skip(String text, int from, long characters, Budget budget) {
    if (this != UTF_8) {
      return from + (int) Math.min(characters, text.length() - from);
    }
    int at = from;
    for (long left = characters; left > 0 && at < text.length(); left--) {
      at += announcedWidth(text.charAt(at));
    }
    budget.scan(2L * (at - from));
    return Math.min(at, text.length());
  }

  /** Returns the code point at a position, or {@link #MALFORMED}. */
  int codePointAt(String text, int at) {
    if (this == UTF_8) {
      return Utf8.codePointAt(text, at);
    }
    return text.charAt(at) <= highest ? text.charAt(at) : MALFORMED;
  }

  /** Returns the bytes taken by what {@link #codePointAt} found at a position. */
  int width(int codePoint, String text, int at) {
    if (this != UTF_8) {
      return 1;
    }
    return codePoint == MALFORMED ? widthOfFragment(text, at) : Utf8.width(codePoint);
  }

  /** Writes a code point, or a question mark if it is malformed or has no bytes here. */
  void append(TextBuilder text, int codePoint) {
    if (codePoint == MALFORMED || codePoint > highest) {
      text.append('?');
    } else if (this == UTF_8 && codePoint > 0x7F) {
      text.append(Utf8.encode(codePoint));
    } else {
      text.append((char) codePoint);
    }
  }

  /** Returns how many bytes the first one of a UTF-8 character announces; 1 if it starts none. */
  static int announcedWidth(int lead) {
    return lead < 0xC2 || lead > 0xF4 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  }

  /** Measures the longest start of a valid character, which Unicode counts as one error. */
  private static int widthOfFragment(String text, int at) {
    int lead = text.charAt(at);
    int second = Ascii.byteAt(text, at + 1);
    int least = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    int most = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    if (announcedWidth(lead) == 1 || second < least || second > most) {
      return 1;
    }
    return isContinuation(Ascii.byteAt(text, at + 2)) ? 3 : 2;
  }

  /** Tells a byte of UTF-8 that cannot be the first of a character. */
  public static boolean isContinuation(int b) {
    return (b & 0xC0) == 0x80;
  }
}
