package dev.formacro.regex;

import dev.formacro.text.Utf8;
import org.jspecify.annotations.Nullable;

/** Reads the escapes that mean the same inside and outside a class, from after the backslash. */
final class CharacterEscapes {
  private static final String MALFORMED_PROPERTY = "malformed \\P or \\p sequence";
  private static final String PERL_ONLY =
      "PCRE2 does not support \\F, \\L, \\l, \\N{name}, \\U, or \\u";
  private static final int LONGEST_PROPERTY = 48;

  private CharacterEscapes() {}

  /** Reads an escape that stands for a set. If it is another, reads nothing and returns null. */
  static @Nullable CharSet set(PatternReader reader) throws PatternException {
    int letter = reader.peek();
    if ("dDsSwWhHvVpP".indexOf(letter) < 0) {
      return null;
    }
    reader.skip(1);
    boolean negated = letter < 'a';
    int lowerCase = lowerCase(letter);
    CharSet set;
    if (lowerCase != 'p') {
      set = NamedSets.shorthand(lowerCase, reader.has(Option.UNICODE_CLASSES));
    } else if (reader.take('{')) {
      negated ^= reader.take('^');
      set = property(bracedName(reader), reader);
    } else {
      set = property(letterName(reader), reader);
    }
    return negated ? reader.complement(set) : set;
  }

  private static String letterName(PatternReader reader) throws PatternException {
    int letter = reader.peek();
    reader.skip(reader.atEnd() ? 0 : 1);
    if (letter == PatternReader.END || !NamedSets.LETTER.contains(letter)) {
      throw reader.error(MALFORMED_PROPERTY);
    }
    return String.valueOf((char) lowerCase(letter));
  }

  private static String bracedName(PatternReader reader) throws PatternException {
    StringBuilder name = new StringBuilder();
    while (!reader.take('}')) {
      int c = reader.peek();
      if (reader.atEnd() || name.length() > LONGEST_PROPERTY) {
        throw reader.error(MALFORMED_PROPERTY);
      }
      if (c != '_' && c != '-' && !NamedSets.SPACE.contains(c)) {
        name.append(c == ':' ? '=' : (char) lowerCase(c));
      }
      reader.skip(1);
    }
    return name.toString();
  }

  private static CharSet property(String name, PatternReader reader) throws PatternException {
    int equals = name.indexOf('=');
    String kind = equals < 0 ? name : name.substring(0, equals);
    CharSet set =
        equals < 0
            ? UnicodeProperties.find(name)
            : UnicodeProperties.find(kind, name.substring(equals + 1));
    if (set != null) {
      return set;
    }
    if (UnicodeProperties.isLacking(kind)) {
      throw PatternException.unsupported("the Unicode property " + kind, reader.offset());
    }
    throw reader.error("unknown property after \\P or \\p");
  }

  private static int lowerCase(int c) {
    return c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c;
  }

  /** Reads an escape that stands for one character. */
  static int character(PatternReader reader) throws PatternException {
    if (reader.atEnd()) {
      throw reader.error("\\ at end of pattern");
    }
    if (digit(reader, 8) >= 0) {
      int code = digits(reader, 8, 3);
      if (code > 0xFF && !reader.has(Option.UTF8)) {
        throw reader.error("octal value is greater than \\377 in 8-bit non-UTF-8 mode");
      }
      return code;
    }
    int c = reader.character();
    return switch (c) {
      case 'a' -> 0x07;
      case 'e' -> 0x1B;
      case 'f' -> '\f';
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      case 'c' -> control(reader);
      case 'x' -> reader.take('{') ? braced(reader, 16) : digits(reader, 16, 2);
      case 'o' -> {
        if (!reader.take('{')) {
          reader.skip(reader.atEnd() ? -1 : 0);
          throw reader.error("missing opening brace after \\o");
        }
        yield braced(reader, 8);
      }
      case 'N' -> codePoint(reader);
      case 'F', 'L', 'l', 'U', 'u' -> throw reader.error(PERL_ONLY);
      default -> {
        if (NamedSets.LETTER.contains(c)) {
          reader.skip(-1);
          throw reader.error("unrecognized character follows \\");
        }
        yield c;
      }
    };
  }

  private static int codePoint(PatternReader reader) throws PatternException {
    if (!reader.sees("{U+")) {
      throw reader.error(PERL_ONLY);
    }
    if (!reader.has(Option.UTF8)) {
      throw reader.error("\\N{U+dddd} is supported only in Unicode (UTF) mode");
    }
    reader.skip(3);
    return braced(reader, 16);
  }

  private static int control(PatternReader reader) throws PatternException {
    int c = reader.peek();
    if (reader.atEnd()) {
      throw reader.error("\\c at end of pattern");
    }
    if (c < ' ' || c > '~') {
      throw reader.error("\\c must be followed by a printable ASCII character");
    }
    reader.skip(1);
    return (c >= 'a' && c <= 'z' ? c - ('a' - 'A') : c) ^ 0x40;
  }

  private static int braced(PatternReader reader, int radix) throws PatternException {
    if (reader.atEnd() || reader.peek() == '}') {
      throw reader.error("digits missing in \\x{} or \\o{} or \\N{U+}");
    }
    int code = digits(reader, radix, Integer.MAX_VALUE);
    if (code > (reader.has(Option.UTF8) ? Character.MAX_CODE_POINT : 0xFF)) {
      throw reader.error("character code point value in \\x{} or \\o{} is too large");
    }
    if (reader.peek() != '}') {
      reader.skip(reader.atEnd() ? -1 : 0);
      throw reader.error(
          (radix == 8 ? "non-octal character in \\o{}" : "non-hex character in \\x{}")
              + " (closing brace missing?)");
    }
    if (Utf8.isSurrogate(code)) {
      throw reader.error("disallowed Unicode code point (>= 0xd800 && <= 0xdfff)");
    }
    reader.skip(1);
    return code;
  }

  /** Reads up to so many digits. A number past the last code point is not exact. */
  private static int digits(PatternReader reader, int radix, int most) {
    int code = 0;
    for (int i = 0; i < most && digit(reader, radix) >= 0; i++) {
      code = Math.min(code * radix + digit(reader, radix), CharSet.END);
      reader.skip(1);
    }
    return code;
  }

  private static int digit(PatternReader reader, int radix) {
    int value = "0123456789abcdef".indexOf(lowerCase(reader.peek()));
    return value < radix ? value : -1;
  }
}
