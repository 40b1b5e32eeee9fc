package dev.formacro.syntax.parse;

import java.util.Locale;

/** Writes bytes as source text: the inverse of {@link Escapes}. */
public final class Quoting {
  private Quoting() {}

  /** Returns a literal: in single quotes, unless something would be invisible there. */
  public static String literal(String bytes) {
    String text = SourceBytes.text(bytes);
    if (text == null || text.chars().anyMatch(Character::isISOControl)) {
      return '"' + escape(bytes) + '"';
    }
    return "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'";
  }

  /** Returns what stands for the bytes between double quotes. */
  public static String escape(String bytes) {
    String text = SourceBytes.text(bytes);
    String characters = text == null ? bytes : text;
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < characters.length(); i++) {
      char c = characters.charAt(i);
      int known = Escapes.MEANINGS.indexOf(c);
      if (known >= 0) {
        out.append('\\').append(Escapes.LETTERS.charAt(known));
      } else if (c < ' ' || c == 0x7F || (c > 0x7F && text == null)) {
        out.append(hex(c));
      } else {
        out.append(c);
      }
    }
    return out.toString();
  }

  private static String hex(char c) {
    if (c > 0xFF) {
      throw new IllegalArgumentException("a string literal holds bytes, and no char above 255");
    }
    return "\\x" + Integer.toHexString(0x100 | c).substring(1).toUpperCase(Locale.ROOT);
  }
}
