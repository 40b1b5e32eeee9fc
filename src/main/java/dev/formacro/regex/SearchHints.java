package dev.formacro.regex;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What lets a search pass over positions without trying them.
 *
 * @param anchored whether only the first position can match
 * @param requiredByte a byte that each match holds, or -1
 * @param leadingRun the set of an unbounded repeat that opens the pattern, as in {@code .*x}. If an
 *     attempt fails, so would those that start further into the same run.
 * @param unbroken the ending whose CR and LF a search does not stop between, if it has them
 */
record SearchHints(
    boolean anchored, int requiredByte, @Nullable CharSet leadingRun, LineEnding unbroken) {
  static SearchHints of(Node pattern, PatternReader reader, Compiler compiler) {
    return new SearchHints(
        reader.has(Option.ANCHORED) || isAnchored(pattern),
        compiler.mayEndEarly() ? -1 : requiredByte(pattern),
        compiler.dependsOnStart() ? null : leadingRun(pattern),
        reader.spellsLineBreak() ? LineEnding.LF : reader.lineEnding());
  }

  /** Returns the first item of a pattern, looking into groups. */
  private static Node opening(Node pattern) {
    Node node = pattern;
    while (true) {
      if (node instanceof Node.Sequence sequence && !sequence.items().isEmpty()) {
        node = sequence.items().get(0);
      } else if (node instanceof Node.Capture capture) {
        node = capture.body();
      } else {
        return node;
      }
    }
  }

  private static boolean isAnchored(Node pattern) {
    Node opening = opening(pattern);
    if (opening instanceof Node.Choice choice) {
      for (Node branch : choice.branches()) {
        if (!isAnchored(branch)) {
          return false;
        }
      }
      return true;
    }
    return opening == Node.Anchor.SUBJECT_START || opening == Node.Anchor.SEARCH_START;
  }

  private static @Nullable CharSet leadingRun(Node pattern) {
    if (opening(pattern) instanceof Node.Repeat repeat && repeat.max() == Node.UNBOUNDED) {
      if (repeat.body() instanceof Node.Literal literal) {
        return CharSet.ofRanges(literal.character(), literal.character());
      }
      return repeat.body() instanceof Node.OneOf oneOf ? oneOf.set() : null;
    }
    return null;
  }

  /** Prefers the last such byte: backtracking would take longest to find that one missing. */
  private static int requiredByte(Node node) {
    if (node instanceof Node.Literal literal) {
      return literal.character() < 0x80 ? literal.character() : -1;
    } else if (node instanceof Node.Capture capture) {
      return requiredByte(capture.body());
    } else if (node instanceof Node.Repeat repeat) {
      return repeat.min() > 0 ? requiredByte(repeat.body()) : -1;
    } else if (node instanceof Node.Sequence sequence) {
      List<Node> items = sequence.items();
      for (int i = items.size() - 1; i >= 0; i--) {
        int required = requiredByte(items.get(i));
        if (required >= 0) {
          return required;
        }
      }
    }
    return -1;
  }
}
