package dev.formacro.regex;

import dev.formacro.regex.Node.Literal;
import dev.formacro.value.ByteSet;
import java.util.List;

/** What ends a line for {@code ^}, {@code $} and the dot, unless a pattern says otherwise: LF. */
final class LineEnding {
  static final LineEnding LF = new LineEnding(false, '\n', '\n');
  static final LineEnding CR = new LineEnding(false, '\r', '\r');
  static final LineEnding NUL = new LineEnding(false, 0, 0);
  static final LineEnding CRLF = new LineEnding(true);
  static final LineEnding ANYCRLF = new LineEnding(true, '\n', '\n', '\r', '\r');
  static final LineEnding ANY = new LineEnding(true, '\n', '\r', 0x85, 0x85, 0x2028, 0x2029);

  /** Whether CR and LF together are one ending. */
  private final boolean takesPair;

  /** The characters that end a line on their own. */
  private final CharSet characters;

  private final Node.OneOf other;

  private LineEnding(boolean takesPair, int... ranges) {
    this.takesPair = takesPair;
    this.characters = CharSet.ofRanges(ranges);
    this.other = new Node.OneOf(characters.complement());
  }

  /** Returns the node for a character at which no ending starts. */
  Node dot(int offset) {
    if (!takesPair || characters.contains('\r')) {
      return other;
    }
    Node pair = new Node.Sequence(List.of(new Literal('\r'), new Literal('\n')));
    return new Node.Sequence(List.of(new Node.Look(false, true, List.of(pair), offset), other));
  }

  ByteSet firstBytes(boolean utf8) {
    ByteSet first = characters.firstBytes(utf8);
    return takesPair ? first.union(ByteSet.of('\r')) : first;
  }

  boolean isPairAt(String text, int index) {
    return takesPair && text.startsWith("\r\n", index);
  }

  boolean isCharacter(int character) {
    return characters.contains(character);
  }

  /** Returns the index after the ending that starts at an index, or -1 if none does. */
  int after(Machine machine, int index) {
    return isPairAt(machine.subject, index) ? index + 2 : machine.after(index, characters);
  }

  /** Tells whether an ending lies just before an index, which is not 0. */
  boolean precedes(Machine machine, int index) {
    return isPairAt(machine.subject, index - 2)
        || machine.after(machine.before(index), characters) >= 0;
  }
}
