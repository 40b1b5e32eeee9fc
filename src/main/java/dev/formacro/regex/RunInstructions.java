package dev.formacro.regex;

import dev.formacro.regex.Node.Greed;
import dev.formacro.value.ByteSet;
import org.jspecify.annotations.Nullable;

/**
 * The instructions that repeat a single character, such as {@code [a-z]*}. They scan in a tight
 * loop, and leave at most one choice behind however long the run is.
 */
final class RunInstructions {
  private RunInstructions() {}

  static Instruction of(CharSet set, Node.Repeat repeat, boolean utf8, Instruction next) {
    ByteSet own = set.firstBytes(utf8);
    Run run = new Run(set, repeat.min(), repeat.max(), next);
    ByteSet first = repeat.min() == 0 ? own.union(next.first) : own;
    // If what follows cannot start with one of the run's characters, only the longest run can do.
    if (repeat.greed() == Greed.POSSESSIVE
        || repeat.min() == repeat.max()
        || !own.intersects(next.first)) {
      return new Possessive(first, run);
    }
    return repeat.greed() == Greed.LAZY ? new Lazy(first, run) : new Greedy(first, run, utf8);
  }

  private record Run(CharSet set, int min, int max, Instruction next) {
    /** Returns how many characters may follow those that are needed. */
    int optional() {
      return max == Node.UNBOUNDED ? max : max - min;
    }

    boolean takeNeeded(Machine machine) {
      int at = machine.position;
      int taken = 0;
      while (taken < min && at >= 0) {
        at = machine.after(at, set);
        taken++;
      }
      machine.pay(taken);
      machine.position = at;
      return at >= 0;
    }
  }

  private static final class Possessive extends Instruction {
    private final Run run;

    Possessive(ByteSet first, Run run) {
      super(first);
      this.run = run;
    }

    @Override
    @Nullable Instruction run(Machine machine) {
      if (!run.takeNeeded(machine)) {
        return null;
      }
      machine.position = machine.afterRun(machine.position, run.set(), run.optional());
      return run.next();
    }
  }

  private static final class Greedy extends Instruction {
    private final Run run;

    /** The bytes before which the run may end: those that start what follows. */
    private final ByteSet stops;

    Greedy(ByteSet first, Run run, boolean utf8) {
      super(first);
      this.run = run;
      this.stops = utf8 ? run.next().first.without(CharSet.UTF8_CONTINUATIONS) : run.next().first;
    }

    @Override
    @Nullable Instruction run(Machine machine) {
      if (!run.takeNeeded(machine)) {
        return null;
      }
      int shortest = machine.position;
      machine.position = machine.afterRun(shortest, run.set(), run.optional());
      return goOn(machine, shortest);
    }

    @Override
    Instruction resume(Machine machine, int shortest) {
      int at = machine.position - 1;
      while (at > shortest && !stops.contains(machine.subject.charAt(at))) {
        at--;
      }
      machine.pay(machine.position - at);
      machine.position = at;
      return goOn(machine, shortest);
    }

    private Instruction goOn(Machine machine, int shortest) {
      if (machine.position > shortest) {
        machine.pushChoice(this, shortest);
      }
      return run.next();
    }
  }

  private static final class Lazy extends Instruction {
    private final Run run;

    Lazy(ByteSet first, Run run) {
      super(first);
      this.run = run;
    }

    @Override
    @Nullable Instruction run(Machine machine) {
      return run.takeNeeded(machine) ? goOn(machine, run.optional()) : null;
    }

    @Override
    @Nullable Instruction resume(Machine machine, int optional) {
      int left = optional;
      do {
        machine.pay(2);
        machine.position = machine.after(machine.position, run.set());
        if (machine.position < 0) {
          return null;
        }
      } while (--left > 0 && !machine.mayTake(run.next()));
      return goOn(machine, left);
    }

    private Instruction goOn(Machine machine, int left) {
      if (left > 0) {
        machine.pushChoice(this, left);
      }
      return run.next();
    }
  }
}
