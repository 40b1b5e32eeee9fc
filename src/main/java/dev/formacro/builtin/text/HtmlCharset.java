package dev.formacro.builtin.text;

import dev.formacro.text.Utf8;
import dev.formacro.value.Context;
import dev.formacro.value.Describe;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** As much as escaping needs to know of the character set that a text is in. */
public enum HtmlCharset {
  UTF_8("utf-8"),
  /** Each byte is its own code point. */
  LATIN_1("iso-8859-1 iso8859-1"),
  /** One byte for each character, of which the lower half is ASCII. */
  OTHER_SINGLE_BYTE(
      """
      iso-8859-15 iso8859-15 iso-8859-5 iso8859-5 cp1252 windows-1252 1252 cp1251 windows-1251
      win-1251 cp866 ibm866 866 koi8-r koi8-ru koi8r macroman
      """),
  SHIFT_JIS("shift_jis sjis sjis-win cp932 932"),
  EUC_JP("euc-jp eucjp eucjp-win"),
  GB2312("gb2312 936"),
  BIG5("big5 950 big5-hkscs");

  private static final Map<String, HtmlCharset> BY_NAME = byName();

  private final String names;

  HtmlCharset(String names) {
    this.names = names;
  }

  /** Returns the set with a name. As in PHP, an unknown name is a warning and means UTF-8. */
  public static HtmlCharset named(@Nullable String name, Context context) {
    if (name == null || name.isEmpty()) {
      return UTF_8;
    }
    HtmlCharset charset = BY_NAME.get(Ascii.lower(name, context));
    if (charset != null) {
      return charset;
    }
    context.warn("$encoding " + Describe.quote(name) + " is unknown, so UTF-8 is assumed");
    return UTF_8;
  }

  private static Map<String, HtmlCharset> byName() {
    Map<String, HtmlCharset> charsets = new HashMap<>();
    for (HtmlCharset charset : values()) {
      Words.of(charset.names).forEach(name -> charsets.put(name, charset));
    }
    return Map.copyOf(charsets);
  }

  /** Tells whether the characters beyond ASCII are known by their code points. */
  boolean isUnicode() {
    return this == UTF_8 || this == LATIN_1;
  }

  /** Returns the character at a position, or -1 if it is malformed. One not known is its lead. */
  int characterAt(String text, int at) {
    if (this == UTF_8) {
      return Utf8.codePointAt(text, at);
    }
    int lead = text.charAt(at);
    for (int i = 1; i < announcedWidth(lead); i++) {
      if (!mayFollow(lead, Ascii.byteAt(text, at + i))) {
        return -1;
      }
    }
    return startsNothing(lead) ? -1 : lead;
  }

  /** Returns the bytes taken by what {@link #characterAt} found at a position. */
  int width(int character, String text, int at) {
    if (this == UTF_8) {
      return character < 0 ? Utf8.malformedWidth(text, at) : Utf8.width(character);
    }
    int announced = announcedWidth(text.charAt(at));
    int width = character < 0 ? 1 : announced;
    while (width < announced && startsNothing(Ascii.byteAt(text, at + width))) {
      width++;
    }
    return width;
  }

  private int announcedWidth(int lead) {
    return switch (this) {
      case SHIFT_JIS -> within(lead, 0x81, 0x9F) || within(lead, 0xE0, 0xFC) ? 2 : 1;
      case EUC_JP -> lead == 0x8F ? 3 : lead == 0x8E || within(lead, 0xA1, 0xFE) ? 2 : 1;
      case GB2312 -> within(lead, 0xA1, 0xFE) ? 2 : 1;
      case BIG5 -> within(lead, 0x81, 0xFE) ? 2 : 1;
      default -> 1;
    };
  }

  private boolean mayFollow(int lead, int b) {
    return switch (this) {
      case SHIFT_JIS -> within(b, 0x40, 0x7E) || within(b, 0x80, 0xFC);
      case BIG5 -> within(b, 0x40, 0x7E) || within(b, 0xA1, 0xFE);
      default -> within(b, 0xA1, lead == 0x8E ? 0xDF : 0xFE);
    };
  }

  private boolean startsNothing(int b) {
    return switch (this) {
      case SHIFT_JIS -> b == 0x80 || b == 0xA0 || b > 0xFC;
      case EUC_JP -> b == 0xA0 || b == 0xFF;
      case GB2312 -> b == 0x8E || b == 0x8F || b == 0xA0 || b == 0xFF;
      default -> false;
    };
  }

  private static boolean within(int b, int first, int last) {
    return b >= first && b <= last;
  }
}
