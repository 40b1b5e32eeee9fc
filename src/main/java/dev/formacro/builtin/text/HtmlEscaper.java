package dev.formacro.builtin.text;

import static dev.formacro.builtin.text.Ascii.byteAt;

import dev.formacro.limit.meter.Budget;
import dev.formacro.text.Utf8;
import dev.formacro.value.TextBuilder;
import org.jspecify.annotations.Nullable;

/** What htmlspecialchars does, for one choice of its flags. */
public final class HtmlEscaper {
  public static final long SINGLE_QUOTES = 1;
  public static final long DOUBLE_QUOTES = 2;

  /** Drops malformed bytes. With neither this nor the next, they make the result empty. */
  public static final long IGNORE = 4;

  /** Writes U+FFFD for malformed bytes. */
  public static final long SUBSTITUTE = 8;

  /** Writes U+FFFD for characters that the kind of document does not admit. */
  public static final long DISALLOWED = 128;

  private static final String REPLACEMENT = Utf8.encode(0xFFFD);

  private final long flags;
  private final Doctype doctype;
  private final HtmlCharset charset;
  private final boolean escapesEntities;
  private final Budget budget;

  public HtmlEscaper(long flags, HtmlCharset charset, boolean escapesEntities, Budget budget) {
    this.flags = flags;
    this.doctype = Doctype.of(flags);
    this.charset = charset;
    this.escapesEntities = escapesEntities;
    this.budget = budget;
  }

  public String escape(String text) {
    budget.scan(4L * text.length());
    TextBuilder result = new TextBuilder(budget);
    int done = 0;
    int at = 0;
    while (at < text.length()) {
      int codePoint = charset.characterAt(text, at);
      if (codePoint < 0 && !has(IGNORE | SUBSTITUTE)) {
        return "";
      }
      int end = at + charset.width(codePoint, text, at);
      String escape = codePoint == '&' && keepsEntity(text, end) ? null : escapeOf(codePoint);
      if (escape != null) {
        budget.spend(1);
        result.append(text, done, at).append(escape);
        done = end;
      }
      at = end;
    }
    return done == 0 ? text : result.append(text, done, text.length()).build();
  }

  private boolean has(long flag) {
    return (flags & flag) != 0;
  }

  /** Returns what to write for a code point or for -1, or null if it stays. */
  private @Nullable String escapeOf(int codePoint) {
    return switch (codePoint) {
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '"' -> has(DOUBLE_QUOTES) ? "&quot;" : null;
      case '\'' -> !has(SINGLE_QUOTES) ? null : doctype == Doctype.HTML401 ? "&#039;" : "&apos;";
      case -1 -> has(IGNORE) ? "" : replacement();
      default -> has(DISALLOWED) && !admits(codePoint) ? replacement() : null;
    };
  }

  private boolean admits(int codePoint) {
    return doctype.admits(codePoint) || (codePoint > '~' && !charset.isUnicode());
  }

  private String replacement() {
    return charset == HtmlCharset.UTF_8 ? REPLACEMENT : "&#xFFFD;";
  }

  /** Tells whether what follows an ampersand makes it an entity that is to be left alone. */
  private boolean keepsEntity(String text, int start) {
    if (escapesEntities) {
      return false;
    }
    budget.spend(1);
    if (byteAt(text, start) == '#') {
      int codePoint = numberAt(text, start + 1);
      return codePoint >= 0 && (!has(DISALLOWED) || doctype.admitsReferenceTo(codePoint));
    }
    int end = start;
    while (Ascii.isLetterOrDigit(byteAt(text, end))) {
      end++;
    }
    return byteAt(text, end) == ';' && doctype.hasEntity(text.substring(start, end));
  }

  /** Reads the rest of a numeric entity, and returns its code point or -1. */
  private static int numberAt(String text, int start) {
    int radix = Ascii.lower(byteAt(text, start)) == 'x' ? 16 : 10;
    int first = radix == 16 ? start + 1 : start;
    if (radix == 16 && byteAt(text, first) == '0' && Ascii.lower(byteAt(text, first + 1)) == 'x') {
      first += 2; // PHP lets C read the number, which takes a 0x.
    }
    int value = 0;
    int at = first;
    for (; byteAt(text, at) != ';'; at++) {
      int digit = Ascii.hexValue(byteAt(text, at));
      value = value * radix + digit;
      if (digit < 0 || digit >= radix || value > Character.MAX_CODE_POINT) {
        return -1;
      }
    }
    return at > first ? value : -1;
  }
}
