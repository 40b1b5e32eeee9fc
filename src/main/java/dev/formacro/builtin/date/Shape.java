package dev.formacro.builtin.date;

import dev.formacro.value.Bytes;
import java.util.Collection;
import java.util.List;

/**
 * What a piece of a date looks like. Shapes combine into bigger ones, and a shape's matcher finds
 * the longest text that fits. Only a run of bytes can repeat, and it never gives any back, so a
 * match takes time in proportion to its length and a fixed depth of stack.
 */
interface Shape {
  int NO_MATCH = -1;

  /** Returns a matcher for this shape and then whatever another one matches. */
  Matcher before(Matcher rest);

  /** A shape that is ready for use. */
  interface Matcher {
    /** Returns where the longest match from a position ends, or {@link #NO_MATCH}. */
    int end(Input input, int at);
  }

  default Matcher matcher() {
    return before((input, at) -> at);
  }

  default Shape optional() {
    return either(this, rest -> rest);
  }

  static Shape all(Shape... parts) {
    return rest -> {
      Matcher matcher = rest;
      for (int i = parts.length - 1; i >= 0; i--) {
        matcher = parts[i].before(matcher);
      }
      return matcher;
    };
  }

  static Shape either(Shape... choices) {
    return rest -> {
      Matcher[] matchers = new Matcher[choices.length];
      for (int i = 0; i < choices.length; i++) {
        matchers[i] = choices[i].before(rest);
      }
      return (input, at) -> {
        int end = NO_MATCH;
        for (Matcher matcher : matchers) {
          end = Math.max(end, matcher.end(input, at));
        }
        return end;
      };
    };
  }

  /** One of some bytes. */
  static Shape one(String bytes) {
    return rest ->
        (input, at) -> bytes.indexOf(input.at(at)) >= 0 ? rest.end(input, at + 1) : NO_MATCH;
  }

  /** As many of some bytes as there are, which may be none. */
  static Shape any(String bytes) {
    return run(bytes, 0, Integer.MAX_VALUE);
  }

  /** As many of some bytes as there are, and at least one. */
  static Shape some(String bytes) {
    return run(bytes, 1, Integer.MAX_VALUE);
  }

  /** As many of some bytes as there are, within bounds. */
  static Shape run(String bytes, int least, int most) {
    return rest ->
        (input, at) -> {
          int count = 0;
          while (count < most && bytes.indexOf(input.at(at + count)) >= 0) {
            count++;
          }
          return count >= least ? rest.end(input, at + count) : NO_MATCH;
        };
  }

  /** A shape that is never empty, as many times as it is there, and at least once. */
  static Shape repeated(Shape shape) {
    Matcher once = shape.matcher();
    return rest ->
        (input, at) -> {
          int end = at;
          for (int next = once.end(input, at); next != NO_MATCH; next = once.end(input, next)) {
            end = next;
          }
          return end > at ? rest.end(input, end) : NO_MATCH;
        };
  }

  /** A number within a range, with a count of digits within another. */
  static Shape number(int lowest, int highest, int fewestDigits, int mostDigits) {
    return rest ->
        (input, at) -> {
          int end = NO_MATCH;
          int value = 0;
          for (int count = 1; count <= mostDigits; count++) {
            char digit = input.at(at + count - 1);
            if (!Bytes.isDigit(digit)) {
              break;
            }
            value = value * 10 + digit - '0';
            if (count >= fewestDigits && value >= lowest && value <= highest) {
              end = Math.max(end, rest.end(input, at + count));
            }
          }
          return end;
        };
  }

  /** One of some texts, exactly as written. */
  static Shape exactly(String... texts) {
    return texts(List.of(texts), false);
  }

  /** One of some texts, which are given in lower case, in any letter case. */
  static Shape word(String... words) {
    return word(List.of(words));
  }

  static Shape word(Collection<String> words) {
    return texts(words, true);
  }

  private static Shape texts(Collection<String> texts, boolean anyCase) {
    WordTree tree = new WordTree(texts, 0);
    return rest -> (input, at) -> tree.end(input, at, anyCase, rest);
  }
}
