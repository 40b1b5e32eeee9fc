package dev.formacro.builtin.date;

import dev.formacro.limit.meter.Budget;

/** The text of a date. Every look at it is paid for, so no shape can work for free. */
final class Input {
  private static final int LOOKS_PER_STEP = 3;

  private final String text;
  private final int end;
  private final Budget budget;
  private int looks;

  Input(String text, int end, Budget budget) {
    this.text = text;
    this.end = end;
    this.budget = budget;
  }

  /** Returns a byte, or 0 past the end. */
  char at(int index) {
    if (++looks % LOOKS_PER_STEP == 0) {
      budget.spend(1);
    }
    return index < end ? text.charAt(index) : '\0';
  }

  /** Returns the text between two positions, as far as there is any. */
  String slice(int start, int stop) {
    budget.scan(stop - start);
    return text.substring(start, Math.min(stop, end));
  }
}
