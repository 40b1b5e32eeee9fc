package dev.formacro.regex;

import dev.formacro.regex.Node.Anchor;
import dev.formacro.value.ByteSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The instructions that look at the subject and leave no choice behind. */
final class TextInstructions {

  private TextInstructions() {}

  static final class Text extends Instruction {
    private final String bytes;
    private final Instruction next;

    Text(String bytes, Instruction next) {
      super(ByteSet.of(bytes.charAt(0)));
      this.bytes = bytes;
      this.next = next;
    }

    @Override
    @Nullable Instruction run(Machine machine) {
      return takeBytes(machine, bytes, 0, bytes.length()) ? next : null;
    }
  }

  static final class OneOf extends Instruction {
    private final CharSet set;
    private final Instruction next;

    OneOf(CharSet set, boolean utf8, Instruction next) {
      super(set.firstBytes(utf8));
      this.set = set;
      this.next = next;
    }

    @Override
    @Nullable Instruction run(Machine machine) {
      machine.position = machine.after(machine.position, set);
      return machine.position < 0 ? null : next;
    }
  }

  static final class At extends Instruction {
    private final Anchor anchor;
    private final LineEnding ending;
    private final Instruction next;

    At(Anchor anchor, LineEnding ending, boolean utf8, Instruction next) {
      super(
          switch (anchor) {
            case SUBJECT_START, SEARCH_START, LINE_START -> next.first;
            case LAST_LINE_END, LINE_END -> ending.firstBytes(utf8);
            case SUBJECT_END, NOWHERE -> ByteSet.NONE;
          });
      this.anchor = anchor;
      this.ending = ending;
      this.next = next;
    }

    @Override
    @Nullable Instruction run(Machine machine) {
      String subject = machine.subject;
      int at = machine.position;
      int left = subject.length() - at;
      boolean holds =
          switch (anchor) {
            case SUBJECT_START -> at == 0;
            case SEARCH_START -> at == machine.searchStart;
            case LINE_START -> at == 0 || (left > 0 && ending.precedes(machine, at));
            case SUBJECT_END -> left == 0;
            case LAST_LINE_END -> left == 0 || ending.after(machine, at) == subject.length();
            case LINE_END -> left == 0 || ending.after(machine, at) >= 0;
            case NOWHERE -> false;
          };
      return holds ? next : null;
    }
  }

  static final class WordBoundary extends Instruction {
    private final CharSet word;
    private final boolean negated;
    private final Instruction next;

    WordBoundary(CharSet word, boolean negated, Instruction next) {
      super(next.first);
      this.word = word;
      this.negated = negated;
      this.next = next;
    }

    @Override
    @Nullable Instruction run(Machine machine) {
      int at = machine.position;
      boolean wordBefore = at > 0 && machine.after(machine.before(at), word) >= 0;
      boolean boundary = wordBefore != (machine.after(at, word) >= 0);
      return boundary == negated ? null : next;
    }
  }

  /** Moves back to where a branch of a lookbehind starts. */
  static final class Back extends Instruction {
    private final int characters;
    private final Instruction next;

    Back(int characters, Instruction next) {
      super(ByteSet.ALL);
      this.characters = characters;
      this.next = next;
    }

    @Override
    @Nullable Instruction run(Machine machine) {
      for (int i = 0; i < characters; i++) {
        if (machine.position == 0) {
          return null;
        }
        machine.pay(2);
        machine.position = machine.before(machine.position);
      }
      return next;
    }
  }

  /** Matches the text of the first of some groups that has captured. */
  static final class Backreference extends Instruction {
    private final List<Integer> groups;
    private final @Nullable LetterCase cases;
    private final Instruction next;

    Backreference(List<Integer> groups, @Nullable LetterCase cases, Instruction next) {
      super(ByteSet.ALL);
      this.groups = groups;
      this.cases = cases;
      this.next = next;
    }

    @Override
    @Nullable Instruction run(Machine machine) {
      int group = FlowInstructions.firstCaptured(machine, groups);
      if (group < 0) {
        return null;
      }
      int start = machine.registers[Registers.start(group)];
      int end = machine.registers[Registers.end(group)];
      boolean same =
          cases == null
              ? takeBytes(machine, machine.subject, start, end - start)
              : takeInAnyCase(machine, cases, start, end);
      return same ? next : null;
    }

    private static boolean takeInAnyCase(Machine machine, LetterCase cases, int start, int end) {
      for (int index = start; index < end; index = machine.after(index)) {
        machine.pay(4 * Machine.OPERATION);
        if (machine.position == machine.subject.length()
            || !cases.same(machine.characterAt(index), machine.characterAt(machine.position))) {
          return false;
        }
        machine.position = machine.after(machine.position);
      }
      return true;
    }
  }

  private static boolean takeBytes(Machine machine, String source, int from, int length) {
    String subject = machine.subject;
    int at = machine.position;
    if (length > subject.length() - at) {
      return false;
    }
    int same = 0;
    while (same < length && subject.charAt(at + same) == source.charAt(from + same)) {
      same++;
    }
    machine.pay(same);
    machine.position = at + same;
    return same == length;
  }
}
