package dev.formacro.builtin.filter;

import static dev.formacro.builtin.filter.Characters.isLetterDigitOr;

/** Domain names: labels with dots between them. */
public final class Domains {
  private static final int LONGEST_NAME = 253;
  private static final int LONGEST_LABEL = 63;

  private Domains() {}

  /** Checks the lengths, and for a host name the characters too. A dot may end it. */
  public static boolean isDomain(String text, boolean asHostName) {
    if (text.isEmpty()) {
      return !asHostName;
    }
    boolean rooted = text.endsWith(".");
    String name = rooted ? text.substring(0, text.length() - 1) : text;
    if (name.length() > LONGEST_NAME || !hasLabels(name, asHostName)) {
      return false;
    }
    // PHP overlooks a hyphen before the closing dot.
    return !asHostName || rooted || !name.endsWith("-");
  }

  /** Tells whether a text is a host name with no closing dot. */
  static boolean isPlainHostName(String text) {
    return !text.endsWith(".") && isDomain(text, true);
  }

  private static boolean hasLabels(String name, boolean asHostName) {
    int start = 0;
    for (int i = 0; i <= name.length(); i++) {
      if (i == name.length() || name.charAt(i) == '.') {
        if (i == start || i - start > LONGEST_LABEL) {
          return false;
        }
        start = i + 1;
      } else if (asHostName) {
        boolean atEdge = i == start || name.startsWith(".", i + 1);
        if (!isLetterDigitOr(atEdge ? "" : "-", name.charAt(i))) {
          return false;
        }
      }
    }
    return true;
  }
}
