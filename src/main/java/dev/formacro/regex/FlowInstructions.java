package dev.formacro.regex;

import dev.formacro.regex.Node.Greed;
import dev.formacro.value.ByteSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The instructions that choose, repeat, capture and commit. */
final class FlowInstructions {
  /** Stands for a register that a loop does not need. */
  static final int NO_REGISTER = -1;

  private FlowInstructions() {}

  /**
   * Takes one instruction and keeps the other as a choice, leaving out any that the next byte rules
   * out.
   */
  private static Instruction choose(Machine machine, Instruction preferred, Instruction other) {
    if (!machine.mayTake(preferred)) {
      return other;
    }
    if (machine.mayTake(other)) {
      machine.pushChoice(other);
    }
    return preferred;
  }

  /** Returns the first of some groups that has captured, or -1. */
  static int firstCaptured(Machine machine, List<Integer> groups) {
    for (int i = 0; i < groups.size(); i++) {
      machine.pay(2);
      if (machine.registers[Registers.end(groups.get(i))] != Machine.UNSET) {
        return groups.get(i);
      }
    }
    return -1;
  }

  static final class Fork extends Instruction {
    private final Instruction preferred;
    private final Instruction other;

    Fork(Instruction preferred, Instruction other) {
      super(preferred.first.union(other.first));
      this.preferred = preferred;
      this.other = other;
    }

    @Override
    Instruction run(Machine machine) {
      return choose(machine, preferred, other);
    }
  }

  /** Ends a round of a repeated group. It counts rounds, so the body is compiled only once. */
  static final class Loop extends Instruction {
    private final int min;
    private final int max;
    private final boolean lazy;
    private final int rounds;
    private final int roundStart;
    private final Instruction next;

    /** Set once while compiling: the body leads to this instruction, so it is made after it. */
    private Instruction body = FAIL;

    Loop(Node.Repeat repeat, int rounds, int roundStart, Instruction next) {
      super(ByteSet.ALL);
      this.min = repeat.min();
      this.max = repeat.max();
      this.lazy = repeat.greed() == Greed.LAZY;
      this.rounds = rounds;
      this.roundStart = roundStart;
      this.next = next;
    }

    void close(Instruction body) {
      this.body = body;
    }

    @Override
    Instruction run(Machine machine) {
      if (rounds != NO_REGISTER) {
        int done = machine.registers[rounds] + 1;
        machine.set(rounds, done);
        if (done < min) {
          return body;
        }
        if (done == max) {
          return next;
        }
      }
      // A round that matched nothing counts, and is the last.
      if (roundStart != NO_REGISTER && machine.registers[roundStart] == machine.position) {
        return next;
      }
      return lazy ? choose(machine, next, body) : choose(machine, body, next);
    }
  }

  static final class Store extends Instruction {
    private final int register;
    private final int value;
    private final Instruction next;

    Store(int register, int value, Instruction next) {
      super(next.first);
      this.register = register;
      this.value = value;
      this.next = next;
    }

    @Override
    Instruction run(Machine machine) {
      machine.set(register, value);
      return next;
    }
  }

  static final class StorePosition extends Instruction {
    private final int register;
    private final Instruction next;

    StorePosition(int register, Instruction next) {
      super(next.first);
      this.register = register;
      this.next = next;
    }

    @Override
    Instruction run(Machine machine) {
      machine.set(register, machine.position);
      return next;
    }
  }

  static final class CloseGroup extends Instruction {
    private final int group;
    private final Instruction next;

    CloseGroup(int group, Instruction next) {
      super(next.first);
      this.group = group;
      this.next = next;
    }

    @Override
    Instruction run(Machine machine) {
      machine.set(Registers.start(group), machine.registers[Registers.opened(group)]);
      machine.set(Registers.end(group), machine.position);
      return next;
    }
  }

  static final class IfCaptured extends Instruction {
    private final List<Integer> groups;
    private final Instruction yes;
    private final Instruction no;

    IfCaptured(List<Integer> groups, Instruction yes, Instruction no) {
      super(yes.first.union(no.first));
      this.groups = groups;
      this.yes = yes;
      this.no = no;
    }

    @Override
    Instruction run(Machine machine) {
      return firstCaptured(machine, groups) >= 0 ? yes : no;
    }
  }

  /**
   * Opens an atomic group or a lookaround: notes the choices so far, and how to go on if it fails.
   */
  static final class Enter extends Instruction {
    private final int choices;
    private final Instruction body;
    private final Instruction otherwise;

    Enter(ByteSet first, int choices, Instruction body, Instruction otherwise) {
      super(first);
      this.choices = choices;
      this.body = body;
      this.otherwise = otherwise;
    }

    @Override
    Instruction run(Machine machine) {
      machine.set(choices, machine.choiceCount());
      machine.pushChoice(otherwise);
      return body;
    }
  }

  /** Drops the choices made since {@link Enter}; for a lookaround, also goes back to its place. */
  static final class Commit extends Instruction {
    private final int choices;
    private final int place;
    private final Instruction next;

    Commit(int choices, int place, Instruction next) {
      super(ByteSet.ALL);
      this.choices = choices;
      this.place = place;
      this.next = next;
    }

    @Override
    Instruction run(Machine machine) {
      machine.dropChoicesFrom(machine.registers[choices]);
      if (place != NO_REGISTER) {
        machine.position = machine.registers[place];
      }
      return next;
    }
  }

  /** Ends the attempt when backtracking comes back to it. */
  static final class Barrier extends Instruction {
    private final boolean skips;
    private final Instruction next;

    Barrier(boolean skips, Instruction next) {
      super(ByteSet.ALL);
      this.skips = skips;
      this.next = next;
    }

    @Override
    Instruction run(Machine machine) {
      machine.pushChoice(this, skips ? machine.position : 0);
      return next;
    }

    @Override
    @Nullable Instruction resume(Machine machine, int skipTo) {
      machine.skipTo = skipTo;
      return machine.halt();
    }
  }
}
