package dev.formacro.browser.runtime;

import java.util.StringJoiner;
import java.util.StringTokenizer;

/**
 * Spells ANTLR's tables so that they compress to half. Most of a table is edges of six numbers,
 * each much like the one before, so a number is written as its distance from the sixth before it.
 */
public final class Automata {
  private static final int EDGE = 6;

  private Automata() {}

  /** Is called during the translation. */
  public static String pack(String table) {
    StringJoiner distances = new StringJoiner(" ");
    for (int i = 0; i < table.length(); i++) {
      distances.add(Integer.toString(table.charAt(i) - earlier(table, i), Character.MAX_RADIX));
    }
    return distances.toString();
  }

  public static String unpack(String packed) {
    StringBuilder table = new StringBuilder();
    for (StringTokenizer distances = new StringTokenizer(packed); distances.hasMoreTokens(); ) {
      int distance = Integer.parseInt(distances.nextToken(), Character.MAX_RADIX);
      table.append((char) (earlier(table, table.length()) + distance));
    }
    return table.toString();
  }

  private static int earlier(CharSequence table, int index) {
    return index < EDGE ? 0 : table.charAt(index - EDGE);
  }
}
