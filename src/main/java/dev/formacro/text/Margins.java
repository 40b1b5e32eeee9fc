package dev.formacro.text;

/**
 * The indentation of one printed tree, two spaces to a level. Lines times depth can reach gigabytes
 * for a small input, so deep lines get no more once a generous amount has been spent.
 */
public final class Margins {
  /** The levels that are indented however long the text is. */
  public static final int ALWAYS_INDENTED = 16;

  private static final long MOST_SPACES = 16 << 20;

  private long spaces;

  /** Tells whether a line at a level still gets its indentation. */
  public boolean allows(int level) {
    return level <= ALWAYS_INDENTED || spaces < MOST_SPACES;
  }

  /** Returns the indentation for one more line. */
  public String take(int level) {
    spaces += 2L * level;
    return "  ".repeat(level);
  }
}
