package dev.formacro.regex;

import dev.formacro.value.ByteSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The instructions that call a group and return from it. A call saves the registers in a frame, and
 * the return puts them back. The frame outlives the return, since backtracking may go back into the
 * call.
 */
final class CallInstructions {
  private static final int GROUP = 0;
  private static final int CONTINUATION = 1;
  private static final int POSITION = 2;
  private static final int CALLER = 3;
  private static final int SAVED = 4;

  /** The registers before this one keep what the call did to them. */
  private static final int FIRST_SAVED = Registers.start(1);

  private CallInstructions() {}

  /** Returns the group of the innermost call, or -1. */
  private static int calledGroup(Machine machine) {
    int frame = machine.registers[Registers.FRAME];
    return frame == Machine.UNSET ? -1 : machine.frames[frame + GROUP];
  }

  static final class Call extends Instruction {
    private final int group;

    /** Which of the program's continuations follows the call. */
    private final int continuation;

    Call(int group, int continuation) {
      super(ByteSet.ALL);
      this.group = group;
      this.continuation = continuation;
    }

    @Override
    @Nullable Instruction run(Machine machine) {
      if (isEndless(machine)) {
        machine.endless = true;
        return machine.halt();
      }
      int[] registers = machine.registers;
      int saved = registers.length - FIRST_SAVED;
      int frame = Math.max(0, registers[Registers.FRAMES_END]);
      int end = frame + SAVED + saved;
      if (end > machine.frames.length) {
        machine.frames = machine.grown(machine.frames, end);
      }
      machine.pay(2 * Machine.OPERATION + saved);
      int[] frames = machine.frames;
      frames[frame + GROUP] = group;
      frames[frame + CONTINUATION] = continuation;
      frames[frame + POSITION] = machine.position;
      frames[frame + CALLER] = registers[Registers.FRAME];
      System.arraycopy(registers, FIRST_SAVED, frames, frame + SAVED, saved);
      machine.set(Registers.FRAME, frame);
      machine.set(Registers.FRAMES_END, end);
      return Objects.requireNonNull(machine.program.subroutines().get(group));
    }

    /** Tells whether a call of the same group from the same position is still under way. */
    private boolean isEndless(Machine machine) {
      int[] frames = machine.frames;
      int frame = machine.registers[Registers.FRAME];
      while (frame != Machine.UNSET && frames[frame + POSITION] == machine.position) {
        machine.pay(1);
        if (frames[frame + GROUP] == group) {
          return true;
        }
        frame = frames[frame + CALLER];
      }
      return false;
    }
  }

  /** Ends a group that may have been called, and otherwise goes on after it. */
  static final class Return extends Instruction {
    private final int group;
    private final Instruction next;

    Return(int group, Instruction next) {
      super(ByteSet.ALL);
      this.group = group;
      this.next = next;
    }

    @Override
    Instruction run(Machine machine) {
      if (calledGroup(machine) != group) {
        return next;
      }
      int[] registers = machine.registers;
      int[] frames = machine.frames;
      int frame = registers[Registers.FRAME];
      machine.pay(registers.length);
      for (int register = FIRST_SAVED; register < registers.length; register++) {
        int saved = frames[frame + SAVED + register - FIRST_SAVED];
        if (registers[register] != saved) {
          machine.set(register, saved);
        }
      }
      machine.set(Registers.FRAME, frames[frame + CALLER]);
      return machine.program.continuations().get(frames[frame + CONTINUATION]);
    }
  }

  /** Asks whether the innermost call is of one of some groups; without groups, of any. */
  static final class IfInCall extends Instruction {
    private final List<Integer> groups;
    private final Instruction yes;
    private final Instruction no;

    IfInCall(List<Integer> groups, Instruction yes, Instruction no) {
      super(yes.first.union(no.first));
      this.groups = groups;
      this.yes = yes;
      this.no = no;
    }

    @Override
    Instruction run(Machine machine) {
      machine.pay(2 * groups.size());
      int called = calledGroup(machine);
      return called >= 0 && (groups.isEmpty() || groups.contains(called)) ? yes : no;
    }
  }
}
