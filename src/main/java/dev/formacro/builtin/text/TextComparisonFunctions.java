package dev.formacro.builtin.text;

import static dev.formacro.builtin.registry.Parameter.integer;
import static dev.formacro.builtin.registry.Parameter.string;

import dev.formacro.builtin.registry.Environment;
import dev.formacro.builtin.registry.Family;
import dev.formacro.builtin.registry.Parameter;
import dev.formacro.builtin.registry.Require;

/** The order of two texts, and the distance between them. */
public final class TextComparisonFunctions {
  private static final Parameter<String> FIRST = string("string1");
  private static final Parameter<String> SECOND = string("string2");
  private static final int CELLS_PER_STEP = 12;

  private TextComparisonFunctions() {}

  public static void declare(Family family) {
    family.add(
        "strcmp",
        "Compares byte by byte: below 0 if the first text comes first, 0 if they are the same.",
        FIRST,
        SECOND,
        (env, a, b) -> compare(env, a, b, Long.MAX_VALUE, false));
    family.add(
        "strcasecmp",
        "As `strcmp`, ignoring the case of ASCII letters.",
        FIRST,
        SECOND,
        (env, a, b) -> compare(env, a, b, Long.MAX_VALUE, true));
    family.add(
        "strncmp",
        "As `strcmp`, up to a number of bytes.",
        FIRST,
        SECOND,
        integer("length"),
        (env, a, b, length) -> compare(env, a, b, length, false));
    family.add(
        "strncasecmp",
        "As `strcasecmp`, up to a number of bytes.",
        FIRST,
        SECOND,
        integer("length"),
        (env, a, b, length) -> compare(env, a, b, length, true));
    family.add(
        "strnatcmp",
        "Compares in natural order, in which img2 comes before img10.",
        FIRST,
        SECOND,
        (env, a, b) -> NaturalOrder.compare(a, b, false, env));
    family.add(
        "strnatcasecmp",
        "As `strnatcmp`, ignoring the case of ASCII letters.",
        FIRST,
        SECOND,
        (env, a, b) -> NaturalOrder.compare(a, b, true, env));
    family.add(
        "levenshtein",
        "Returns the least cost of turning one text into another, a byte at a time.",
        FIRST,
        SECOND,
        integer("insertion_cost").or(1L),
        integer("replacement_cost").or(1L),
        integer("deletion_cost").or(1L),
        TextComparisonFunctions::editDistance);
  }

  /** As in PHP 8.2, bytes that differ give their difference, and lengths give -1 or 1. */
  private static int compare(Environment env, String a, String b, long length, boolean foldCase) {
    Require.atLeast("length", length, 0);
    int lengthOfA = (int) Math.min(length, a.length());
    int lengthOfB = (int) Math.min(length, b.length());
    int common = Math.min(lengthOfA, lengthOfB);
    int same = TextSearch.agreement(a, 0, b, common, foldCase);
    env.scan(foldCase ? 2L * same : same);
    if (same == common) {
      return Integer.signum(lengthOfA - lengthOfB);
    }
    char x = a.charAt(same);
    char y = b.charAt(same);
    return foldCase ? Ascii.lower(x) - Ascii.lower(y) : x - y;
  }

  private static Object editDistance(
      Environment env, String from, String to, long insertion, long replacement, long deletion) {
    if (from.isEmpty() || to.isEmpty()) {
      return from.length() * deletion + to.length() * insertion;
    }
    env.spend((from.length() + 1L) * (to.length() + 1L) / CELLS_PER_STEP);
    env.allocate((long) Long.BYTES * to.length());
    // For the bytes of from that were read, the cost of reaching each prefix of to.
    long[] costs = new long[to.length() + 1];
    for (int j = 0; j < costs.length; j++) {
      costs[j] = j * insertion;
    }
    for (int i = 0; i < from.length(); i++) {
      long diagonal = costs[0];
      costs[0] += deletion;
      for (int j = 1; j < costs.length; j++) {
        long replaced = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : replacement);
        diagonal = costs[j];
        costs[j] = Math.min(Math.min(replaced, diagonal + deletion), costs[j - 1] + insertion);
      }
    }
    return costs[to.length()];
  }
}
