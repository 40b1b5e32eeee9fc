package dev.formacro.builtin.text;

import dev.formacro.limit.meter.Budget;
import dev.formacro.value.TextBuilder;

/** One call of wordwrap. A line break that is already in the text starts a new line. */
public final class WordWrap {
  private final String text;
  private final String lineBreak;
  private final Budget budget;
  private final TextBuilder result;

  /** All before this position is in the result. */
  private int lineStart;

  public WordWrap(String text, String lineBreak, Budget budget) {
    this.text = text;
    this.lineBreak = lineBreak;
    this.budget = budget;
    this.result = new TextBuilder(budget);
  }

  public String apply(long width, boolean cutsWords) {
    budget.scan(2L * text.length());
    // PHP overlooks a break at the very end, except in the plain case.
    boolean plain = lineBreak.length() == 1 && !cutsWords;
    int lastBreakStart = text.length() - lineBreak.length() - (plain ? 0 : 1);
    int lastSpace = 0;
    int at = 0;
    while (at < text.length()) {
      boolean full = at - lineStart >= width;
      if (at <= lastBreakStart && isBreakAt(at)) {
        endLine(at, lineBreak.length());
        at = lineStart - 1;
      } else if (text.charAt(at) == ' ') {
        lastSpace = at;
        if (full) {
          endLine(at, 1);
        }
      } else if (full && lastSpace > lineStart) {
        endLine(lastSpace, 1);
      } else if (full && cutsWords) {
        endLine(at, 0);
      }
      at++;
    }
    return result.append(text, lineStart, text.length()).build();
  }

  private boolean isBreakAt(int at) {
    if (text.charAt(at) != lineBreak.charAt(0)) {
      return false;
    }
    int same = TextSearch.agreement(text, at, lineBreak, lineBreak.length(), false);
    budget.scan(same + 12L);
    return same == lineBreak.length();
  }

  /** Puts the break in place of a number of bytes. */
  private void endLine(int end, int replaced) {
    budget.spend(1);
    result.append(text, lineStart, end).append(lineBreak);
    lineStart = end + replaced;
  }
}
