package dev.formacro.builtin.text;

import dev.formacro.value.Fault;
import dev.formacro.value.TextBuilder;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An encoding such as Shift_JIS, in which a character's first byte tells its width. That is enough
 * to count, cut and search. Which character it is stays unknown, since those tables are large.
 */
final class EastAsianEncoding extends Encoding {
  /** In the place of its code point, a character beyond ASCII gets a number from here on. */
  private static final int STAND_INS = 0x10000;

  private final IntUnaryOperator widthOfLead;

  private EastAsianEncoding(IntUnaryOperator widthOfLead) {
    this.widthOfLead = widthOfLead;
  }

  /** Returns the encoding with a name in lower case. */
  static @Nullable EastAsianEncoding find(String name) {
    return switch (name) {
      case "euc-jp", "euc", "euc_jp", "eucjp", "x-euc-jp", "eucjp-win", "eucjp-open", "eucjp-ms" ->
          new EastAsianEncoding(b -> b == 0x8F ? 3 : b == 0x8E ? 2 : widthIfFrom(0xA1, b));
      case "sjis", "shift_jis", "shift-jis", "x-sjis" ->
          new EastAsianEncoding(b -> b < 0xF0 ? shiftJisWidth(b) : 1);
      case "cp932", "ms932", "windows-31j", "ms_kanji", "sjis-win", "sjis-ms", "sjis-open" ->
          new EastAsianEncoding(EastAsianEncoding::shiftJisWidth);
      case "euc-cn",
          "euc_cn",
          "euccn",
          "x-euc-cn",
          "cn-gb",
          "gb2312",
          "euc-kr",
          "euc_kr",
          "euckr",
          "x-euc-kr" ->
          new EastAsianEncoding(b -> widthIfFrom(0xA1, b));
      case "cp936",
          "cp-936",
          "gbk",
          "big5",
          "big-5",
          "cn-big5",
          "big-five",
          "bigfive",
          "cp950",
          "uhc",
          "cp949" ->
          new EastAsianEncoding(b -> widthIfFrom(0x81, b));
      default -> null;
    };
  }

  private static int widthIfFrom(int firstLead, int b) {
    return b >= firstLead && b < 0xFF ? 2 : 1;
  }

  private static int shiftJisWidth(int b) {
    return (b > 0x80 && b < 0xA0) || b >= 0xE0 ? 2 : 1;
  }

  @Override
  int widthAt(String text, int at) {
    return widthOfLead.applyAsInt(text.charAt(at));
  }

  @Override
  void decode(String text, IntConsumer codePoints) {
    for (int at = 0; at < text.length(); at += widthAt(text, at)) {
      codePoints.accept(text.charAt(at) < 0x80 ? text.charAt(at) : standInAt(text, at));
    }
  }

  /** The width and the last two bytes tell all characters apart. */
  private int standInAt(String text, int at) {
    int width = widthAt(text, at);
    int last = at + width - 1;
    if (last >= text.length()) {
      return MALFORMED;
    }
    return width * STAND_INS
        + (width > 1 ? text.charAt(last - 1) << Byte.SIZE : 0)
        + text.charAt(last);
  }

  /** Only a change of case writes text, and it would have to know the letters. */
  @Override
  void append(TextBuilder text, int codePoint) {
    if (codePoint == MALFORMED || codePoint >= STAND_INS) {
      throw new Fault("in an East Asian $encoding, only the case of ASCII text can be changed");
    }
    text.append((char) codePoint);
  }
}
