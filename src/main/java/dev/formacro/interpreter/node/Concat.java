package dev.formacro.interpreter.node;

import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.value.Cell;
import dev.formacro.value.Convert;
import dev.formacro.value.GrowingText;
import dev.formacro.value.Shared;
import org.jspecify.annotations.Nullable;

/** {@code a . b . c}, and text with variables in it. It has one part or more. */
public final class Concat extends Expr {
  /** A first part this long is likely to be appended to again. */
  private static final int LONG_TEXT = 256;

  private final Expr[] parts;

  public Concat(int site, Expr[] parts) {
    super(site);
    this.parts = parts;
  }

  @Override
  public Object compute(Run run, @Nullable Object[] frame) {
    Object head = parts[0].evalTransient(run, frame);
    if (head instanceof GrowingText || (head instanceof String text && text.length() > LONG_TEXT)) {
      for (int i = 1; i < parts.length; i++) {
        head = GrowingText.append(head, text(parts[i].evalTransient(run, frame), run), run);
      }
      return head;
    }
    String first = text(head, run);
    if (parts.length == 2) {
      String second = text(parts[1].evalTransient(run, frame), run);
      run.allocateString((long) first.length() + second.length());
      return first.concat(second);
    } else if (parts.length == 1) {
      return first;
    }
    StringBuilder joined = new StringBuilder(first);
    run.allocateString(first.length());
    for (int i = 1; i < parts.length; i++) {
      String next = text(parts[i].evalTransient(run, frame), run);
      run.allocate(next.length());
      run.scan(next.length());
      joined.append(next);
    }
    return joined.toString();
  }

  private String text(Object operand, Run run) {
    run.site = site;
    return textOf(operand, run);
  }

  /** Returns an operand as text, and discards it. */
  static String textOf(Object operand, Run run) {
    if (operand instanceof String text) {
      return text;
    }
    try {
      return Convert.toText(Cell.valueOf(operand), run);
    } finally {
      Shared.discard(operand);
    }
  }
}
