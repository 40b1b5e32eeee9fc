package dev.formacro.regex;

import org.jspecify.annotations.Nullable;

/** The sets that have a name in a pattern: {@code \d} and its kin, and the POSIX classes. */
final class NamedSets {
  static final CharSet ANY = CharSet.ofRanges(0, Character.MAX_CODE_POINT);

  static final CharSet DIGIT = CharSet.ofRanges('0', '9');
  static final CharSet LETTER = CharSet.ofRanges('A', 'Z', 'a', 'z');
  static final CharSet ALPHANUMERIC = CharSet.ofRanges('0', '9', 'A', 'Z', 'a', 'z');
  static final CharSet WORD = CharSet.ofRanges('0', '9', 'A', 'Z', '_', '_', 'a', 'z');
  static final CharSet SPACE = CharSet.ofRanges('\t', '\r', ' ', ' ');
  static final CharSet VERTICAL_SPACE = CharSet.ofRanges('\n', '\r', 0x85, 0x85, 0x2028, 0x2029);
  static final CharSet HORIZONTAL_SPACE =
      CharSet.ofRanges(
          '\t', '\t', ' ', ' ', 0xA0, 0xA0, 0x1680, 0x1680, 0x180E, 0x180E, 0x2000, 0x200A, 0x202F,
          0x202F, 0x205F, 0x205F, 0x3000, 0x3000);

  private NamedSets() {}

  static CharSet word(boolean unicode) {
    return unicode ? UnicodeProperties.WORD : WORD;
  }

  /** Returns the set of {@code \d}, {@code \s}, {@code \w}, {@code \h} or {@code \v}. */
  static CharSet shorthand(int letter, boolean unicode) {
    return switch (letter) {
      case 'd' -> unicode ? UnicodeProperties.get("nd") : DIGIT;
      case 's' -> unicode ? UnicodeProperties.get("xsp") : SPACE;
      case 'w' -> word(unicode);
      case 'h' -> HORIZONTAL_SPACE;
      default -> VERTICAL_SPACE;
    };
  }

  /** Returns the set of {@code [:name:]}, or null if there is no such class. */
  static @Nullable CharSet posix(String name, boolean unicode, boolean caseless) {
    return unicode ? unicodePosix(name) : asciiPosix(name, caseless);
  }

  private static @Nullable CharSet asciiPosix(String name, boolean caseless) {
    return switch (name) {
      case "alnum" -> ALPHANUMERIC;
      case "alpha" -> LETTER;
      case "ascii" -> CharSet.ofRanges(0, 0x7F);
      case "blank" -> CharSet.ofRanges('\t', '\t', ' ', ' ');
      case "cntrl" -> CharSet.ofRanges(0, 0x1F, 0x7F, 0x7F);
      case "digit" -> DIGIT;
      case "graph" -> CharSet.ofRanges('!', '~');
      case "lower" -> caseless ? LETTER : CharSet.ofRanges('a', 'z');
      case "print" -> CharSet.ofRanges(' ', '~');
      case "punct" -> CharSet.ofRanges('!', '/', ':', '@', '[', '`', '{', '~');
      case "space" -> SPACE;
      case "upper" -> caseless ? LETTER : CharSet.ofRanges('A', 'Z');
      case "word" -> WORD;
      case "xdigit" -> CharSet.ofRanges('0', '9', 'A', 'F', 'a', 'f');
      default -> null;
    };
  }

  private static @Nullable CharSet unicodePosix(String name) {
    return switch (name) {
      case "alnum" -> UnicodeProperties.get("xan");
      case "alpha" -> UnicodeProperties.get("l");
      case "blank" -> HORIZONTAL_SPACE;
      case "cntrl" -> UnicodeProperties.get("cc");
      case "digit" -> UnicodeProperties.get("nd");
      case "graph" -> UnicodeProperties.GRAPHIC;
      case "lower" -> UnicodeProperties.get("ll");
      case "print" -> UnicodeProperties.PRINTABLE;
      case "punct" -> UnicodeProperties.PUNCTUATION;
      case "space" -> UnicodeProperties.get("xsp");
      case "upper" -> UnicodeProperties.get("lu");
      case "word" -> UnicodeProperties.WORD;
      default -> asciiPosix(name, false);
    };
  }
}
