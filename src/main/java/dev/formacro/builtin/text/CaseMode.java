package dev.formacro.builtin.text;

import dev.formacro.limit.meter.Budget;
import dev.formacro.value.TextBuilder;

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

  private static final int DOTTED_CAPITAL_I = 0x130;
  private static final int DOTLESS_SMALL_I = 0x131;

  public String apply(String text, Encoding encoding, Budget budget) {
    if (!isTitle() && encoding.keepsAscii() && Encoding.isAscii(text, budget)) {
      return map() == CaseMap.UPPER ? Ascii.upper(text, budget) : Ascii.lower(text, budget);
    }
    Conversion conversion = new Conversion(encoding, budget);
    encoding.decode(text, conversion::add);
    return conversion.result.build();
  }

  private boolean isTitle() {
    return this == TITLE || this == TITLE_SIMPLE;
  }

  private CaseMap map() {
    return switch (this) {
      case UPPER, UPPER_SIMPLE -> CaseMap.UPPER;
      case LOWER, LOWER_SIMPLE -> CaseMap.LOWER;
      case TITLE, TITLE_SIMPLE -> CaseMap.TITLE;
      case FOLD, FOLD_SIMPLE -> CaseMap.FOLD;
    };
  }

  /** One text on its way into this case. */
  private final class Conversion {
    private final Encoding encoding;
    private final Budget budget;
    private final TextBuilder result;
    private boolean inWord;

    Conversion(Encoding encoding, Budget budget) {
      this.encoding = encoding;
      this.budget = budget;
      this.result = new TextBuilder(budget);
    }

    void add(int codePoint) {
      budget.spend(isTitle() ? 2 : 1);
      CaseMap map = inWord ? CaseMap.LOWER : map();
      boolean turkish = encoding instanceof CodePage page && page.isTurkish();
      append(turkish ? withTurkishDot(codePoint, map) : codePoint, map);
      if (isTitle() && codePoint != Encoding.MALFORMED && !CaseMap.isIgnorable(codePoint)) {
        inWord = CaseMap.isCased(codePoint);
      }
    }

    private void append(int codePoint, CaseMap map) {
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

  /** Maps the letters I for which Turkish has rules of its own: a dot stays, and none is added. */
  private static int withTurkishDot(int codePoint, CaseMap map) {
    if (map == CaseMap.UPPER || map == CaseMap.TITLE) {
      return codePoint == 'i' ? DOTTED_CAPITAL_I : codePoint;
    }
    return codePoint == 'I' ? DOTLESS_SMALL_I : codePoint == DOTTED_CAPITAL_I ? 'i' : codePoint;
  }
}
