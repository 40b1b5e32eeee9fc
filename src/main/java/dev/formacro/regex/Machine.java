package dev.formacro.regex;

import dev.formacro.limit.meter.Budget;
import dev.formacro.text.Utf8;
import dev.formacro.value.ByteSet;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The state of matching one subject: a position, registers, and a stack of choices to go back to.
 * Writes to registers are logged, so that backtracking can undo them. All of it is on the heap.
 *
 * <p>Work is counted in ticks, sixteen to a step of the budget. Scanning a byte is one tick.
 */
final class Machine {
  /** The value of a register that nothing has been written to. */
  static final int UNSET = -1;

  /** The ticks of one operation, or of looking up a character beyond ASCII. */
  static final int OPERATION = 4;

  private static final int TICKS_PER_PAYMENT = 4096;
  private static final int INTS_PER_CHOICE = 3;

  /** Arrays up to this length come with the steps of a call, and are not charged as memory. */
  private static final int FREE_LENGTH = 256;

  /** The note of a choice whose instruction has not run yet. */
  private static final int FRESH = -1;

  private static final int[] NO_INTS = {};
  private static final Instruction[] NO_STEPS = {};

  final Program program;
  final String subject;
  final boolean utf8;
  final int[] registers;
  int position;

  /** Where this search began, for {@code \G}. */
  int searchStart;

  /** Whether an empty match at {@link #searchStart} is ruled out. */
  boolean mustAdvance;

  /** Where {@code (*SKIP)} wants the next attempt to start. */
  int skipTo;

  /** Whether a group has called itself without reading anything, which would never end. */
  boolean endless;

  /** The frames of calls to groups; see {@link CallInstructions}. */
  int[] frames = NO_INTS;

  private final Budget budget;
  private int ticks;
  private boolean accepted;

  private Instruction[] choices = NO_STEPS;

  /** For each choice: the position, the length of the log, and the instruction's own note. */
  private int[] choiceData = NO_INTS;

  private int choiceCount;

  /** Pairs of a register and its earlier value. */
  private int[] log = NO_INTS;

  private int logLength;

  Machine(Program program, String subject, Budget budget) {
    this.program = program;
    this.subject = subject;
    this.utf8 = program.utf8();
    this.budget = budget;
    payForArray(program.registerCount());
    this.registers = new int[program.registerCount()];
    Arrays.fill(registers, UNSET);
  }

  /** Tries to match from one position. On success the registers hold the groups. */
  boolean attempt(int start) {
    undoTo(0);
    choiceCount = 0;
    accepted = false;
    position = start;
    registers[Registers.start(0)] = start;
    Instruction instruction = program.entry();
    while (true) {
      while (instruction != null) {
        pay(OPERATION);
        instruction = instruction.run(this);
      }
      if (choiceCount == 0) {
        return accepted;
      }
      pay(OPERATION);
      int data = --choiceCount * INTS_PER_CHOICE;
      position = choiceData[data];
      undoTo(choiceData[data + 1]);
      int note = choiceData[data + 2];
      instruction = note == FRESH ? choices[choiceCount] : choices[choiceCount].resume(this, note);
    }
  }

  @Nullable Instruction accept() {
    if (mustAdvance && position == searchStart) {
      return null;
    }
    registers[Registers.end(0)] = position;
    accepted = true;
    return halt();
  }

  /** Drops all choices, so that the attempt ends. */
  @Nullable Instruction halt() {
    choiceCount = 0;
    return null;
  }

  /** Notes an instruction to take from the present position, should what comes next fail. */
  void pushChoice(Instruction instruction) {
    pushChoice(instruction, FRESH);
  }

  /**
   * Notes that an instruction has more to try: it will be resumed with its note, which is not
   * negative.
   */
  void pushChoice(Instruction instruction, int note) {
    int data = choiceCount * INTS_PER_CHOICE;
    if (choiceCount == choices.length) {
      choiceData = grown(choiceData, data + INTS_PER_CHOICE);
      payForArray(choiceData.length / INTS_PER_CHOICE);
      choices = Arrays.copyOf(choices, choiceData.length / INTS_PER_CHOICE);
    }
    choices[choiceCount++] = instruction;
    choiceData[data] = position;
    choiceData[data + 1] = logLength;
    choiceData[data + 2] = note;
  }

  int choiceCount() {
    return choiceCount;
  }

  void dropChoicesFrom(int count) {
    choiceCount = count;
  }

  void set(int register, int value) {
    // Without a choice to go back to, the log is needed only to clear the registers for a new try.
    if (choiceCount > 0 || registers[register] == UNSET) {
      if (logLength == log.length) {
        log = grown(log, logLength + 2);
      }
      log[logLength++] = register;
      log[logLength++] = registers[register];
    }
    registers[register] = value;
    ticks++;
  }

  private void undoTo(int length) {
    while (logLength > length) {
      logLength -= 2;
      registers[log[logLength]] = log[logLength + 1];
    }
  }

  /** Tells whether it is worth taking an instruction at the present position. */
  boolean mayTake(Instruction instruction) {
    return position == subject.length() || instruction.first.contains(subject.charAt(position));
  }

  /** Returns the index after the character at an index if it is in a set, and else -1. */
  int after(int index, CharSet set) {
    if (index >= subject.length()) {
      return -1;
    }
    char lead = subject.charAt(index);
    if (lead < 0x80 || !utf8) {
      return set.low().contains(lead) ? index + 1 : -1;
    }
    return set.contains(characterAt(index)) ? after(index) : -1;
  }

  /** Returns the index after as many characters of a set as there are, up to a maximum. */
  int afterRun(int from, CharSet set, int max) {
    ByteSet low = set.low();
    int firstWide = utf8 ? 0x80 : 0x100;
    int index = from;
    for (int left = max; left > 0 && index < subject.length(); left--) {
      char lead = subject.charAt(index);
      if (lead < firstWide ? !low.contains(lead) : !set.contains(characterAt(index))) {
        break;
      }
      index = lead < firstWide ? index + 1 : after(index);
    }
    pay(index - from);
    return index;
  }

  int characterAt(int index) {
    char lead = subject.charAt(index);
    if (lead < 0x80 || !utf8) {
      return lead;
    }
    pay(2 * OPERATION);
    return Utf8.uncheckedCodePointAt(subject, index);
  }

  /** Returns the index after the character at an index. */
  int after(int index) {
    return utf8
        ? Math.min(index + Utf8.uncheckedWidth(subject.charAt(index)), subject.length())
        : index + 1;
  }

  /** Returns the index of the character before an index, which is not 0. */
  int before(int index) {
    int start = index - 1;
    while (utf8 && start > Math.max(0, index - 4) && Utf8.isContinuation(subject.charAt(start))) {
      start--;
    }
    return start;
  }

  void pay(int work) {
    ticks += work;
    if (ticks >= TICKS_PER_PAYMENT) {
      settle();
    }
  }

  /** Passes the work that has been counted on to the budget. */
  void settle() {
    budget.scan(ticks);
    ticks &= 15;
  }

  /** Returns a longer copy, of at least a given length. Doubling keeps a length even. */
  int[] grown(int[] array, int needed) {
    long length = Math.max(needed, Math.max(24, 2L * array.length));
    payForArray(length);
    return Arrays.copyOf(array, (int) length);
  }

  private void payForArray(long length) {
    if (length > FREE_LENGTH) {
      budget.allocate(Integer.BYTES * length);
    }
    pay((int) length);
  }
}
