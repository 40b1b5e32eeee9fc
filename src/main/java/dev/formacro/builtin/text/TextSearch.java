package dev.formacro.builtin.text;

import dev.formacro.limit.meter.Budget;

/**
 * Finds one byte string in another, and pays as it goes. String.indexOf cannot do that: it takes
 * quadratic time on near misses, without a pause. Each search returns a position, or -1.
 */
public final class TextSearch {
  /** What looking at a place where the first byte fits costs, in bytes scanned. */
  private static final int CANDIDATE = 4;

  private TextSearch() {}

  /** Finds the first match at or after a position, which is at most the haystack's length. */
  public static int first(String haystack, String needle, int from, Budget budget) {
    if (needle.length() != 1) {
      return firstOfLonger(haystack, needle, from, budget);
    }
    int at = haystack.indexOf(needle.charAt(0), from);
    budget.scan((at < 0 ? haystack.length() : at) - from);
    return at;
  }

  public static int first(
      String haystack, String needle, int from, boolean foldCase, Budget budget) {
    if (!foldCase) {
      return first(haystack, needle, from, budget);
    }
    int places = haystack.length() - needle.length() - from + 1;
    return walk(haystack, needle, from, places, 1, true, budget);
  }

  /** Finds the last match that starts between two positions, both included. */
  public static int last(
      String haystack, String needle, int lowest, int highest, boolean foldCase, Budget budget) {
    int from = Math.min(highest, haystack.length() - needle.length());
    return walk(haystack, needle, from, from - lowest + 1, -1, foldCase, budget);
  }

  /** Counts the matches of a needle that is not empty, without overlaps, from a position on. */
  public static int count(String haystack, String needle, int from, Budget budget) {
    int count = 0;
    int at = first(haystack, needle, from, budget);
    for (; at >= 0; at = first(haystack, needle, at + needle.length(), budget)) {
      budget.spend(1);
      count++;
    }
    return count;
  }

  /** Returns how many bytes at the start of a needle, up to a length, are found at a position. */
  public static int agreement(
      CharSequence haystack, int at, String needle, int length, boolean foldCase) {
    int same = 0;
    while (same < length && same(haystack.charAt(at + same), needle.charAt(same), foldCase)) {
      same++;
    }
    return same;
  }

  private static int firstOfLonger(String haystack, String needle, int from, Budget budget) {
    int highest = haystack.length() - needle.length();
    if (needle.isEmpty() || from > highest) {
      return from > highest ? -1 : from;
    }
    char lead = needle.charAt(0);
    int candidates = 0;
    int at = haystack.indexOf(lead, from);
    while (at >= 0 && at <= highest && !matches(haystack, at, needle, false, budget)) {
      candidates++;
      at = haystack.indexOf(lead, at + 1);
    }
    budget.scan((at < 0 ? haystack.length() : at) - from + (long) CANDIDATE * candidates);
    return at <= highest ? at : -1;
  }

  private static int walk(
      String haystack,
      String needle,
      int from,
      int places,
      int direction,
      boolean foldCase,
      Budget budget) {
    if (needle.isEmpty() || places <= 0) {
      return places <= 0 ? -1 : from;
    }
    char lead = needle.charAt(0);
    long work = 0;
    for (int tried = 0; tried < places; tried++, work++) {
      int at = from + tried * direction;
      if (same(haystack.charAt(at), lead, foldCase)) {
        if (matches(haystack, at, needle, foldCase, budget)) {
          budget.scan(work);
          return at;
        }
        work += CANDIDATE;
      }
    }
    budget.scan(work);
    return -1;
  }

  /** The last byte goes first, which settles most near misses at once. */
  private static boolean matches(
      String haystack, int at, String needle, boolean foldCase, Budget budget) {
    int last = needle.length() - 1;
    if (!same(haystack.charAt(at + last), needle.charAt(last), foldCase)) {
      return false;
    }
    int same = agreement(haystack, at, needle, last, foldCase);
    budget.scan(2L * same);
    return same == last;
  }

  private static boolean same(char a, char b, boolean foldCase) {
    return a == b || (foldCase && Ascii.lower(a) == Ascii.lower(b));
  }
}
