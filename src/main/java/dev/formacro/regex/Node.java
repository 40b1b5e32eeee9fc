package dev.formacro.regex;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of a parsed pattern. The options in force have been worked into it. */
sealed interface Node {
  /** The maximum of a repeat that has none. */
  int UNBOUNDED = Integer.MAX_VALUE;

  Node EMPTY = new Sequence(List.of());

  static Node anyOf(List<Node> branches) {
    return branches.size() == 1 ? branches.get(0) : new Choice(branches);
  }

  record Literal(int character) implements Node {}

  record OneOf(CharSet set) implements Node {}

  record Sequence(List<Node> items) implements Node {}

  record Choice(List<Node> branches) implements Node {}

  record Capture(int group, Node body) implements Node {}

  record Atomic(Node body) implements Node {}

  record Repeat(Node body, int min, int max, Greed greed) implements Node {}

  /** A lookaround. Each branch of a lookbehind has a width of its own. */
  record Look(boolean behind, boolean negated, List<Node> branches, int offset)
      implements Node, Condition {}

  record WordBoundary(CharSet word, boolean negated) implements Node {}

  /** Matches what a group captured; without {@code cases}, exactly. */
  record Backreference(Reference group, @Nullable LetterCase cases) implements Node {}

  /** Matches a group's pattern again. Group 0 is the whole pattern. */
  record Call(Reference group) implements Node {}

  /** Takes the first branch if the condition holds, and else the second, if there is one. */
  record Conditional(Condition condition, List<Node> branches) implements Node {}

  /** {@code (*SKIP)}, or else {@code (*PRUNE)}: backtracking past it ends the attempt. */
  record Barrier(boolean skips, int offset) implements Node {}

  /** {@code (*ACCEPT)}: the innermost lookaround, or else the match, ends here. */
  record Accept(int offset) implements Node {}

  /** {@code (*MARK:name)}. */
  record Mark(String name) implements Node {}

  /** {@code \K}: the match starts here. */
  record Keep(int offset) implements Node {}

  enum Anchor implements Node {
    SUBJECT_START,
    SEARCH_START,
    LINE_START,
    SUBJECT_END,
    /** The end, or before a line feed that ends the subject. */
    LAST_LINE_END,
    LINE_END,
    NOWHERE
  }

  enum Greed {
    GREEDY,
    LAZY,
    POSSESSIVE
  }

  /** Names a group by its number, or if {@code name} is there, by that. */
  record Reference(int number, @Nullable String name, int offset) {}

  /** What a conditional group asks. */
  sealed interface Condition {}

  /** {@code (?(1)}. A bare name may turn out to mean {@code (?(R)} or {@code (?(R1)}. */
  record IsCaptured(Reference group, boolean bareName) implements Condition {}

  /** {@code (?(R&name)}. */
  record IsInCall(Reference group) implements Condition {}

  /** {@code (?(DEFINE)}, which never holds. */
  record Definitions() implements Condition {}
}
