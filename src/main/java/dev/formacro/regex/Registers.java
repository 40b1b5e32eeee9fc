package dev.formacro.regex;

/** Where a match keeps its numbers. Loops and atomic groups get theirs after the groups'. */
final class Registers {
  /** The index of the last {@code (*MARK)} that was passed. */
  static final int MARK = 0;

  /** The frame of the innermost call. */
  static final int FRAME = 1;

  /** Where the next frame goes. */
  static final int FRAMES_END = 2;

  private static final int FIRST_GROUP = 3;
  private static final int PER_GROUP = 3;

  private Registers() {}

  static int start(int group) {
    return FIRST_GROUP + PER_GROUP * group;
  }

  static int end(int group) {
    return start(group) + 1;
  }

  /** Holds a group's start until it closes: a reference from inside sees the capture before. */
  static int opened(int group) {
    return start(group) + 2;
  }
}
