package dev.formacro.interpreter.observe;

import dev.formacro.diagnostic.Source;
import dev.formacro.diagnostic.Span;
import java.util.function.IntUnaryOperator;

/**
 * Where a macro lies in a file, so that traces and coverage can name that file's lines.
 *
 * @param macro the macro's own text
 * @param file the text around it
 * @param offsets leads from an offset in the one to that in the other
 */
public record MacroLocation(String macro, Source file, IntUnaryOperator offsets) {
  private static final int LONGEST_CODE = 80;

  /** Places a macro that is a file of its own. */
  public static MacroLocation of(Source macro) {
    return new MacroLocation(macro.text(), macro, offset -> offset);
  }

  public int line(Span span) {
    return file.line(offsets.applyAsInt(span.start()));
  }

  public int column(Span span) {
    return file.column(offsets.applyAsInt(span.start()));
  }

  /** Returns the start of a span's text, on one line. */
  public String code(Span span) {
    return oneLine(macro, span.start(), span.end());
  }

  /** Returns the start of a text that a macro chose, such that it is safe to log. */
  static String oneLine(String text) {
    return oneLine(text, 0, text.length());
  }

  private static String oneLine(String text, int start, int end) {
    int reach = Math.min(end, start + 4 * LONGEST_CODE);
    StringBuilder line = new StringBuilder();
    int at = start;
    while (at < reach && line.length() < LONGEST_CODE) {
      int c = text.codePointAt(at);
      if (c > ' ') {
        line.appendCodePoint(Character.isISOControl(c) ? '?' : c);
      } else if (at > start && text.charAt(at - 1) > ' ') {
        line.append(' ');
      }
      at += Character.charCount(c);
    }
    return line.toString().strip() + (at < end ? "..." : "");
  }
}
