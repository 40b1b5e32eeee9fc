package dev.formacro.builtin.filter;

import static dev.formacro.builtin.filter.Characters.at;
import static dev.formacro.builtin.filter.Characters.isLetterDigitOr;
import static dev.formacro.builtin.filter.Characters.isOneOf;

import dev.formacro.regex.UnicodeProperties;
import dev.formacro.text.Utf8;
import dev.formacro.value.Bytes;

/** Email addresses as PHP accepts them: no comments or folded lines, and a domain with a dot. */
public final class Emails {
  private static final int MOST_BYTES = 320;
  private static final int MOST_CHARACTERS = 254;
  private static final int MOST_LOCAL_CHARACTERS = 64;
  private static final String SIGNS = "!#$%&'*+-/=?^_`{|}~";
  private static final String VERSION_6_TAG = "ipv6:";

  private final String text;
  private final boolean unicode;
  private int at;

  /** The length so far. Quotes do not count, and an escape counts once. */
  private int characters;

  private Emails(String text, boolean unicode) {
    this.text = text;
    this.unicode = unicode;
  }

  /** With {@code unicode}, the part before the at sign may have any letters and numerals. */
  public static boolean isEmail(String text, boolean unicode) {
    return text.length() <= MOST_BYTES && new Emails(text, unicode).address();
  }

  private boolean address() {
    do {
      if (!(skip('"') ? quotedWord() : plainWord())) {
        return false;
      }
      characters++; // For the dot or the at sign that must follow.
    } while (skip('.'));
    if (!skip('@') || characters - 1 > MOST_LOCAL_CHARACTERS) {
      return false;
    }
    String domain = text.substring(at);
    if (domain.startsWith("[") && domain.endsWith("]")) {
      return isAddressLiteral(domain.substring(1, domain.length() - 1));
    }
    int lastDot = domain.lastIndexOf('.');
    return characters + domain.length() <= MOST_CHARACTERS
        && lastDot >= 0
        && Domains.isPlainHostName(domain)
        && !Bytes.isDigit(domain.charAt(lastDot + 1));
  }

  private boolean plainWord() {
    int start = at;
    while (skipIf(isLetterDigitOr(SIGNS, at(text, at))) || skipUnicode()) {
      characters++;
    }
    return at > start;
  }

  private boolean quotedWord() {
    while (!skip('"')) {
      boolean escaped = skip('\\');
      int b = at(text, at);
      boolean allowed = b >= 0 && b < 0x80 && (escaped || !isOneOf("\0\t\n\r ", b));
      if (!skipIf(allowed) && (escaped || !skipUnicode())) {
        return false;
      }
      characters++;
    }
    return true;
  }

  private boolean skipUnicode() {
    int codePoint = unicode && at(text, at) >= 0x80 ? Utf8.codePointAt(text, at) : -1;
    if (codePoint < 0 || !UnicodeProperties.isLetterOrNumber(codePoint)) {
      return false;
    }
    at += Utf8.width(codePoint);
    return true;
  }

  private static boolean isAddressLiteral(String literal) {
    boolean tagged = Bytes.lower(literal).startsWith(VERSION_6_TAG);
    IpAddress address = IpAddress.parse(literal.substring(tagged ? VERSION_6_TAG.length() : 0));
    // In mail, :: stands for two groups at the least.
    return address != null
        && address.isVersion6() == tagged
        && address.written() != IpAddress.GROUPS - 1;
  }

  private boolean skip(char expected) {
    return skipIf(at(text, at) == expected);
  }

  private boolean skipIf(boolean found) {
    at += found ? 1 : 0;
    return found;
  }
}
