package dev.formacro.regex;

import dev.formacro.regex.Node.Greed;
import dev.formacro.value.ByteSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The steps that choose, repeat, capture and commit. */
final class FlowSteps {
  /** Stands for a register that a loop does not need. */
  static final int NO_REGISTER = -1;

  private FlowSteps() {}

  /**
   * Takes one step and keeps the other as a choice, leaving out any that the next byte rules out.
   */
  private static Step choose(Machine machine, Step preferred, Step other) {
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

  static final class Fork extends Step {
    private final Step preferred;
    private final Step other;

    Fork(Step preferred, Step other) {
      super(preferred.first.union(other.first));
      this.preferred = preferred;
      this.other = other;
    }

    @Override
    Step run(Machine machine) {
      return choose(machine, preferred, other);
    }
  }

  /** Ends a round of a repeated group. It counts rounds, so the body is compiled only once. */
  static final class Loop extends Step {
    private final int min;
    private final int max;
    private final boolean lazy;
    private final int rounds;
    private final int roundStart;
    private final Step next;

    /** Set once while compiling: the body leads to this step, so it is made after it. */
    private Step body = FAIL;

    Loop(Node.Repeat repeat, int rounds, int roundStart, Step next) {
      super(ByteSet.ALL);
      this.min = repeat.min();
      this.max = repeat.max();
      this.lazy = repeat.greed() == Greed.LAZY;
      this.rounds = rounds;
      this.roundStart = roundStart;
      this.next = next;
    }

    void close(Step body) {
      this.body = body;
    }

    @Override
    Step run(Machine machine) {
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

  static final class Store extends Step {
    private final int register;
    private final int value;
    private final Step next;

    Store(int register, int value, Step next) {
      super(next.first);
      this.register = register;
      this.value = value;
      this.next = next;
    }

    @Override
    Step run(Machine machine) {
      machine.set(register, value);
      return next;
    }
  }

  static final class StorePosition extends Step {
    private final int register;
    private final Step next;

    StorePosition(int register, Step next) {
      super(next.first);
      this.register = register;
      this.next = next;
    }

    @Override
    Step run(Machine machine) {
      machine.set(register, machine.position);
      return next;
    }
  }

  static final class CloseGroup extends Step {
    private final int group;
    private final Step next;

    CloseGroup(int group, Step next) {
      super(next.first);
      this.group = group;
      this.next = next;
    }

    @Override
    Step run(Machine machine) {
      machine.set(Registers.start(group), machine.registers[Registers.opened(group)]);
      machine.set(Registers.end(group), machine.position);
      return next;
    }
  }

  static final class IfCaptured extends Step {
    private final List<Integer> groups;
    private final Step yes;
    private final Step no;

    IfCaptured(List<Integer> groups, Step yes, Step no) {
      super(yes.first.union(no.first));
      this.groups = groups;
      this.yes = yes;
      this.no = no;
    }

    @Override
    Step run(Machine machine) {
      return firstCaptured(machine, groups) >= 0 ? yes : no;
    }
  }

  /**
   * Opens an atomic group or a lookaround: notes the choices so far, and how to go on if it fails.
   */
  static final class Enter extends Step {
    private final int choices;
    private final Step body;
    private final Step otherwise;

    Enter(ByteSet first, int choices, Step body, Step otherwise) {
      super(first);
      this.choices = choices;
      this.body = body;
      this.otherwise = otherwise;
    }

    @Override
    Step run(Machine machine) {
      machine.set(choices, machine.choiceCount());
      machine.pushChoice(otherwise);
      return body;
    }
  }

  /** Drops the choices made since {@link Enter}; for a lookaround, also goes back to its place. */
  static final class Commit extends Step {
    private final int choices;
    private final int place;
    private final Step next;

    Commit(int choices, int place, Step next) {
      super(ByteSet.ALL);
      this.choices = choices;
      this.place = place;
      this.next = next;
    }

    @Override
    Step run(Machine machine) {
      machine.dropChoicesFrom(machine.registers[choices]);
      if (place != NO_REGISTER) {
        machine.position = machine.registers[place];
      }
      return next;
    }
  }

  /** Ends the attempt when backtracking comes back to it. */
  static final class Barrier extends Step {
    private final boolean skips;
    private final Step next;

    Barrier(boolean skips, Step next) {
      super(ByteSet.ALL);
      this.skips = skips;
      this.next = next;
    }

    @Override
    Step run(Machine machine) {
      machine.pushChoice(this, skips ? machine.position : 0);
      return next;
    }

    @Override
    @Nullable Step resume(Machine machine, int skipTo) {
      machine.skipTo = skipTo;
      return machine.halt();
    }
  }
}
