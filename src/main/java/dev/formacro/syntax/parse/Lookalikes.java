package dev.formacro.syntax.parse;

import dev.formacro.diagnostic.Span;
import java.util.Locale;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** The characters that word processors and chat programs put in the place of ASCII. */
final class Lookalikes {
  private record Kind(String name, String advice) {}

  private Lookalikes() {}

  /** Returns the offset of the first such character in a token, or -1. */
  static int find(String text, Token token) {
    for (int i = token.getStartIndex(); i <= token.getStopIndex(); i++) {
      if (text.charAt(i) >= 0x80 && kind(text.charAt(i)) != null) {
        return i;
      }
    }
    return -1;
  }

  /** Names a character that has no place in code. */
  static ParseError explain(String text, int offset) {
    char c = text.charAt(offset);
    Span span = new Span(offset, offset + 1);
    String code = "U+" + Integer.toHexString(0x10000 | c).substring(1).toUpperCase(Locale.ROOT);
    Kind kind = kind(c);
    if (kind != null) {
      return ParseError.syntax(
          span, kind.name + " (" + code + ") cannot be used in code", kind.advice);
    }
    if (Character.isISOControl(c)) {
      return ParseError.syntax(
          span, "a control character (" + code + ") cannot be used in code", "delete it");
    }
    String advice =
        c == '$' ? "a variable's name starts with a letter or '_', right after the '$'" : null;
    return ParseError.syntax(span, "unexpected '" + c + "'", advice);
  }

  private static @Nullable Kind kind(char c) {
    if (c >= 0x2000 && c <= 0x200A) {
      return new Kind("a typographic space", "type a plain space instead");
    }
    if (c >= 0xFF01 && c <= 0xFF5E && !Character.isLetterOrDigit(c)) {
      return typeInstead("a full-width sign", String.valueOf((char) (c - 0xFEE0)));
    }
    if ((c >= 0x202A && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069)
        || c == 0x200E
        || c == 0x200F) {
      return new Kind("an invisible mark of text direction", "delete it");
    }
    return switch (c) {
      case 0x2018, 0x2019, 0x201A, 0x201B -> typeInstead("a curly quote", "'");
      case 0x201C, 0x201D, 0x201E, 0x201F -> typeInstead("a curly quote", "\"");
      case 0xAB, 0xBB, 0x2033 -> typeInstead("a typographic quote", "\"");
      case 0xB4, 0x2032 -> typeInstead("an accent", "'");
      case 0xA0, 0x202F -> new Kind("a non-breaking space", "type a plain space instead");
      case 0x205F, 0x3000 -> new Kind("a typographic space", "type a plain space instead");
      case 0x85, 0x2028, 0x2029 ->
          new Kind("a Unicode line separator", "type a plain line break instead");
      case 0x200B, 0x2060, 0xFEFF -> new Kind("an invisible zero-width space", "delete it");
      case 0xAD -> new Kind("an invisible soft hyphen", "delete it");
      case 0x2013 -> typeInstead("an en dash", "-");
      case 0x2014 -> typeInstead("an em dash", "-");
      case 0x2010, 0x2011, 0x2012, 0x2212 -> typeInstead("a typographic minus or hyphen", "-");
      case 0x2026 -> typeInstead("an ellipsis", "...");
      case 0xD7 -> typeInstead("a multiplication sign", "*");
      case 0xF7 -> typeInstead("a division sign", "/");
      case 0x2260 -> typeInstead("a not-equal sign", "!=");
      case 0x2264 -> typeInstead("a less-or-equal sign", "<=");
      case 0x2265 -> typeInstead("a greater-or-equal sign", ">=");
      case 0x21D2 -> typeInstead("an arrow", "=>");
      default -> null;
    };
  }

  private static Kind typeInstead(String name, String ascii) {
    return new Kind(name, "type a plain " + ascii + " instead");
  }
}
