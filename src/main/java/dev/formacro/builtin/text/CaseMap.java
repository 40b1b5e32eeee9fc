package dev.formacro.builtin.text;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One of Unicode's case mappings. The JVM's own cannot serve: they differ from one Java version to
 * the next, lack case folding, and treat a final sigma as PHP 8.2 does not.
 */
final class CaseMap {
  static final CaseMap UPPER = new CaseMap(CaseTables.UPPER, CaseTables.UPPER_EXPANSIONS);
  static final CaseMap LOWER = new CaseMap(CaseTables.LOWER, CaseTables.LOWER_EXPANSIONS);
  static final CaseMap TITLE = new CaseMap(CaseTables.TITLE, CaseTables.TITLE_EXPANSIONS);
  static final CaseMap FOLD = new CaseMap(CaseTables.FOLD, CaseTables.FOLD_EXPANSIONS);

  private static final Runs CASED = new Runs(CaseTables.CASED);
  private static final Runs IGNORABLE = new Runs(CaseTables.IGNORABLE);
  private static final int HEX = 16;

  private final Runs shifts;
  private final Map<Integer, String> expansions = new HashMap<>();

  private CaseMap(String shifts, String expansions) {
    this.shifts = new Runs(shifts);
    for (String entry : Words.of(expansions)) {
      List<String> numbers = Words.of(entry, ',');
      StringBuilder result = new StringBuilder();
      for (String number : numbers.subList(1, numbers.size())) {
        result.append((char) Integer.parseInt(number, HEX));
      }
      this.expansions.put(Integer.parseInt(numbers.get(0), HEX), result.toString());
    }
  }

  /** Tells a letter that has a case, and so starts or continues a word. */
  static boolean isCased(int codePoint) {
    return CASED.find(codePoint) >= 0;
  }

  /** Tells a mark or an apostrophe, which neither starts nor ends a word. */
  static boolean isIgnorable(int codePoint) {
    return IGNORABLE.find(codePoint) >= 0;
  }

  int simple(int codePoint) {
    int run = shifts.find(codePoint);
    return run < 0 ? codePoint : codePoint + shifts.shifts[run];
  }

  /** Returns the several characters that one becomes, or null if the simple mapping holds. */
  @Nullable String expansion(int codePoint) {
    return codePoint < 0x80 ? null : expansions.get(codePoint);
  }

  /** Runs of code points in rising order, read from the notation of {@link CaseTables}. */
  private static final class Runs {
    private final int[] firsts;
    private final int[] spans;
    private final int[] shifts;
    private final boolean[] alternating;

    Runs(String table) {
      List<String> entries = Words.of(table);
      firsts = new int[entries.size()];
      spans = new int[entries.size()];
      shifts = new int[entries.size()];
      alternating = new boolean[entries.size()];
      for (int run = 0; run < entries.size(); run++) {
        List<String> numbers = Words.of(entries.get(run), ',');
        firsts[run] = Integer.parseInt(numbers.get(0), HEX);
        spans[run] = Integer.parseInt(numbers.get(1), HEX);
        shifts[run] = numbers.size() > 2 ? Integer.parseInt(numbers.get(2), HEX) : 0;
        alternating[run] = numbers.size() > 3;
      }
    }

    /** Returns the run that has a code point, or -1. */
    int find(int codePoint) {
      int found = Arrays.binarySearch(firsts, codePoint);
      int run = found >= 0 ? found : -found - 2;
      if (run < 0) {
        return -1;
      }
      int distance = codePoint - firsts[run];
      return distance > spans[run] || (alternating[run] && distance % 2 != 0) ? -1 : run;
    }
  }
}
