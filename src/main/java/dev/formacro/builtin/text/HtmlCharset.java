package dev.formacro.builtin.text;

import dev.formacro.value.Context;
import dev.formacro.value.Describe;
import dev.formacro.value.Fault;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** As much as escaping needs to know of the character set that a text is in. */
public enum HtmlCharset {
  UTF_8,

  /** Each byte is its own code point. */
  LATIN_1,

  /** One byte for each character, of which the lower half is ASCII. */
  OTHER_SINGLE_BYTE;

  private static final List<String> SINGLE_BYTE_NAMES =
      Words.of(
          """
          iso-8859-15 iso8859-15 iso-8859-5 iso8859-5 cp1252 windows-1252 1252 cp1251 windows-1251
          win-1251 cp866 ibm866 866 koi8-r koi8-ru koi8r macroman
          """);

  private static final List<String> MULTI_BYTE_NAMES =
      Words.of(
          """
          big5 950 big5-hkscs gb2312 936 shift_jis sjis sjis-win cp932 932 euc-jp eucjp eucjp-win
          """);

  /** Returns the set with a name. As in PHP, an unknown name is a warning and means UTF-8. */
  public static HtmlCharset named(@Nullable String name, Context context) {
    if (name == null || name.isEmpty()) {
      return UTF_8;
    }
    String key = Ascii.lower(name, context);
    if (key.equals("utf-8")) {
      return UTF_8;
    }
    if (key.equals("iso-8859-1") || key.equals("iso8859-1")) {
      return LATIN_1;
    }
    context.spend(2);
    if (SINGLE_BYTE_NAMES.contains(key)) {
      return OTHER_SINGLE_BYTE;
    }
    if (MULTI_BYTE_NAMES.contains(key)) {
      throw new Fault(
          "$encoding " + Describe.quote(name) + " is not supported; a form's values are in UTF-8");
    }
    context.warn("$encoding " + Describe.quote(name) + " is unknown, so UTF-8 is assumed");
    return UTF_8;
  }
}
