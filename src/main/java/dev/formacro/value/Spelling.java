package dev.formacro.value;

import org.jspecify.annotations.Nullable;

/** Helps with names that an author may have mistyped. */
public final class Spelling {
  private static final int LONGEST_NAME = 64;

  private Spelling() {}

  /** Returns the first of the known names that are nearest to a name, or null if none is near. */
  public static @Nullable String nearest(String name, Iterable<String> known) {
    if (name.length() > LONGEST_NAME) {
      return null;
    }
    String best = null;
    int tolerance = Math.min(3, (name.length() + 1) / 3);
    String wanted = Bytes.lower(name);
    for (String candidate : known) {
      if (Math.abs(candidate.length() - name.length()) <= tolerance) {
        int distance = distance(wanted, Bytes.lower(candidate));
        if (distance <= tolerance) {
          best = candidate;
          tolerance = distance - 1;
        }
      }
    }
    return best;
  }

  /** Cuts a name that is too long for a message. */
  public static String clip(String name) {
    return name.length() <= LONGEST_NAME ? name : name.substring(0, LONGEST_NAME) + "...";
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replaced = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replaced, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
