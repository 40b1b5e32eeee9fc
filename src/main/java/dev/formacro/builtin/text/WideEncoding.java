package dev.formacro.builtin.text;

import dev.formacro.limit.meter.Budget;
import dev.formacro.text.Utf8;
import dev.formacro.value.TextBuilder;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Unicode in units of two or four bytes. */
final class WideEncoding extends Encoding {
  private static final int BYTE_ORDER_MARK = 0xFEFF;

  private enum Form {
    UCS_2(2, 0xFFFF),
    UTF_16(2, Character.MAX_CODE_POINT),
    UCS_4(4, Integer.MAX_VALUE),
    UTF_32(4, Character.MAX_CODE_POINT);

    final int unit;
    final int highest;

    Form(int unit, int highest) {
      this.unit = unit;
      this.highest = highest;
    }

    boolean has(int codePoint) {
      return codePoint >= 0
          && codePoint <= highest
          && (this == UCS_2 || this == UCS_4 || !Utf8.isSurrogate(codePoint));
    }
  }

  private enum Order {
    BIG,
    LITTLE,
    /** Read as a mark at the start says, and otherwise big-endian. */
    MARKED
  }

  private final Form form;
  private final Order order;

  private WideEncoding(Form form, Order order) {
    this.form = form;
    this.order = order;
  }

  /** Returns the encoding with a name in lower case. */
  static @Nullable WideEncoding find(String name) {
    return switch (name) {
      case "ucs-2", "ucs2", "iso-10646-ucs-2", "unicode" ->
          new WideEncoding(Form.UCS_2, Order.MARKED);
      case "ucs-2be", "byte2be" -> new WideEncoding(Form.UCS_2, Order.BIG);
      case "ucs-2le", "byte2le" -> new WideEncoding(Form.UCS_2, Order.LITTLE);
      case "utf-16", "utf16" -> new WideEncoding(Form.UTF_16, Order.MARKED);
      case "utf-16be" -> new WideEncoding(Form.UTF_16, Order.BIG);
      case "utf-16le" -> new WideEncoding(Form.UTF_16, Order.LITTLE);
      case "ucs-4", "ucs4", "iso-10646-ucs-4" -> new WideEncoding(Form.UCS_4, Order.MARKED);
      case "ucs-4be", "byte4be" -> new WideEncoding(Form.UCS_4, Order.BIG);
      case "ucs-4le", "byte4le" -> new WideEncoding(Form.UCS_4, Order.LITTLE);
      case "utf-32", "utf32" -> new WideEncoding(Form.UTF_32, Order.MARKED);
      case "utf-32be" -> new WideEncoding(Form.UTF_32, Order.BIG);
      case "utf-32le" -> new WideEncoding(Form.UTF_32, Order.LITTLE);
      default -> null;
    };
  }

  @Override
  public int length(String text, Budget budget) {
    return form == Form.UTF_16 ? super.length(text, budget) : text.length() / form.unit;
  }

  /** PHP writes UTF-16 anew, and takes the forms of one width as they are, mark and all. */
  @Override
  public String normalized(String text, Budget budget) {
    return form == Form.UTF_16 ? converted(text, this, budget) : text;
  }

  @Override
  int widthAt(String text, int at) {
    return isPairAt(text, at) ? 2 * form.unit : form.unit;
  }

  @Override
  void decode(String text, IntConsumer codePoints) {
    if (order == Order.MARKED) {
      WideEncoding little = new WideEncoding(form, Order.LITTLE);
      WideEncoding reader = little.unitAt(text, 0) == BYTE_ORDER_MARK ? little : this;
      reader.decodeFrom(
          reader.unitAt(text, 0) == BYTE_ORDER_MARK ? form.unit : 0, text, codePoints);
    } else {
      decodeFrom(0, text, codePoints);
    }
  }

  private void decodeFrom(int start, String text, IntConsumer codePoints) {
    for (int at = start; at < text.length(); at += widthAt(text, at)) {
      int codePoint = unitAt(text, at);
      if (isPairAt(text, at)) {
        codePoint = Character.toCodePoint((char) codePoint, (char) unitAt(text, at + form.unit));
      }
      codePoints.accept(form.has(codePoint) ? codePoint : MALFORMED);
    }
  }

  private boolean isPairAt(String text, int at) {
    return form == Form.UTF_16
        && Character.isSurrogatePair((char) unitAt(text, at), (char) unitAt(text, at + form.unit));
  }

  private int unitAt(String text, int at) {
    if (at + form.unit > text.length()) {
      return MALFORMED;
    }
    int unit = 0;
    for (int i = 0; i < form.unit; i++) {
      unit |= text.charAt(at + i) << shiftOfByte(i);
    }
    return unit;
  }

  @Override
  void append(TextBuilder text, int codePoint) {
    if (form == Form.UTF_16 && codePoint > 0xFFFF) {
      appendUnit(text, Character.highSurrogate(codePoint));
      appendUnit(text, Character.lowSurrogate(codePoint));
    } else {
      appendUnit(text, form.has(codePoint) ? codePoint : '?');
    }
  }

  private void appendUnit(TextBuilder text, int unit) {
    for (int i = 0; i < form.unit; i++) {
      text.append((char) ((unit >> shiftOfByte(i)) & 0xFF));
    }
  }

  private int shiftOfByte(int index) {
    return Byte.SIZE * (order == Order.LITTLE ? index : form.unit - 1 - index);
  }

  @Override
  boolean keepsAscii() {
    return false;
  }
}
