package dev.formacro.builtin.text;

import dev.formacro.limit.meter.Budget;
import dev.formacro.value.TextBuilder;
import dev.formacro.value.Utf8;

/**
 * The ways to change the case of Unicode text, in the order of PHP's constants. A simple mode maps
 * one character to one; the others may give several, as in ß to SS.
 */
public enum CaseMode {
  UPPER,
  LOWER,
  TITLE,
  FOLD,
  UPPER_SIMPLE,
  LOWER_SIMPLE,
  TITLE_SIMPLE,
  FOLD_SIMPLE;

  public String apply(String text, Encoding encoding, Budget budget) {
    budget.scan(text.length());
    boolean title = this == TITLE || this == TITLE_SIMPLE;
    if (!title && Utf8.isAscii(text)) {
      return this == UPPER || this == UPPER_SIMPLE
          ? Ascii.upper(text, budget)
          : Ascii.lower(text, budget);
    }
    TextBuilder result = new TextBuilder(budget);
    boolean inWord = false;
    int at = 0;
    while (at < text.length()) {
      budget.spend(title ? 2 : 1);
      int codePoint = encoding.codePointAt(text, at);
      at += encoding.width(codePoint, text, at);
      append(result, codePoint, inWord ? CaseMap.LOWER : map(), encoding);
      if (title && codePoint != Encoding.MALFORMED && !CaseMap.isIgnorable(codePoint)) {
        inWord = CaseMap.isCased(codePoint);
      }
    }
    return result.build();
  }

  private CaseMap map() {
    return switch (this) {
      case UPPER, UPPER_SIMPLE -> CaseMap.UPPER;
      case LOWER, LOWER_SIMPLE -> CaseMap.LOWER;
      case TITLE, TITLE_SIMPLE -> CaseMap.TITLE;
      case FOLD, FOLD_SIMPLE -> CaseMap.FOLD;
    };
  }

  private void append(TextBuilder result, int codePoint, CaseMap map, Encoding encoding) {
    boolean simple = compareTo(UPPER_SIMPLE) >= 0;
    String several = simple ? null : map.expansion(codePoint);
    if (several == null) {
      encoding.append(result, map.simple(codePoint));
      return;
    }
    for (int i = 0; i < several.length(); i++) {
      encoding.append(result, several.charAt(i));
    }
  }
}
