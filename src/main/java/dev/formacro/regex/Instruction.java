package dev.formacro.regex;

import dev.formacro.value.ByteSet;
import org.jspecify.annotations.Nullable;

/**
 * One operation of a compiled pattern. Instructions link to what follows them, and keep no state of
 * a match: that is all in the {@link Machine}.
 */
abstract class Instruction {
  /** Ends the attempt with a match. */
  static final Instruction ACCEPT =
      new Instruction(ByteSet.ALL) {
        @Override
        @Nullable Instruction run(Machine machine) {
          return machine.accept();
        }
      };

  static final Instruction FAIL =
      new Instruction(ByteSet.NONE) {
        @Override
        @Nullable Instruction run(Machine machine) {
          return null;
        }
      };

  /**
   * Before any other byte, matching on from this instruction is sure to fail and to leave no trace.
   * It says nothing about the end of the subject.
   */
  final ByteSet first;

  Instruction(ByteSet first) {
    this.first = first;
  }

  /** Returns the instruction to take next, or null to backtrack. */
  abstract @Nullable Instruction run(Machine machine);

  /** Like {@link #run}, when backtracking has come to a choice that this instruction left. */
  @Nullable Instruction resume(Machine machine, int note) {
    return null;
  }
}
