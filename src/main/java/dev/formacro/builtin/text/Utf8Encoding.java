package dev.formacro.builtin.text;

import dev.formacro.limit.meter.Budget;
import dev.formacro.text.Utf8;
import dev.formacro.value.TextBuilder;
import java.util.function.IntConsumer;

/** UTF-8, in which a form's values arrive. */
public final class Utf8Encoding extends Encoding {
  public static final Utf8Encoding INSTANCE = new Utf8Encoding();

  private Utf8Encoding() {}

  @Override
  public String searchable(String text, Budget budget) {
    return text;
  }

  @Override
  int widthAt(String text, int at) {
    return Utf8.announcedWidth(text.charAt(at));
  }

  @Override
  void decode(String text, IntConsumer codePoints) {
    int at = 0;
    while (at < text.length()) {
      int codePoint = Utf8.codePointAt(text, at);
      at += codePoint == MALFORMED ? widthOfFragment(text, at) : Utf8.width(codePoint);
      codePoints.accept(codePoint);
    }
  }

  @Override
  void append(TextBuilder text, int codePoint) {
    if (codePoint == MALFORMED || codePoint > Character.MAX_CODE_POINT) {
      text.append('?');
    } else if (codePoint > 0x7F) {
      text.append(Utf8.encode(codePoint));
    } else {
      text.append((char) codePoint);
    }
  }

  /** Measures the longest start of a valid character, which Unicode counts as one error. */
  private int widthOfFragment(String text, int at) {
    int lead = text.charAt(at);
    int second = Ascii.byteAt(text, at + 1);
    int least = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    int most = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    if (widthAt(text, at) == 1 || second < least || second > most) {
      return 1;
    }
    return Utf8.isContinuation(Ascii.byteAt(text, at + 2)) ? 3 : 2;
  }
}
