package dev.formacro.regex;

import dev.formacro.value.ByteSet;
import org.jspecify.annotations.Nullable;

/**
 * One operation of a compiled pattern. Steps link to what follows them, and keep no state of a
 * match: that is all in the {@link Machine}.
 */
abstract class Step {
  /** Ends the attempt with a match. */
  static final Step ACCEPT =
      new Step(ByteSet.ALL) {
        @Override
        @Nullable Step run(Machine machine) {
          return machine.accept();
        }
      };

  static final Step FAIL =
      new Step(ByteSet.NONE) {
        @Override
        @Nullable Step run(Machine machine) {
          return null;
        }
      };

  /**
   * Before any other byte, matching on from this step is sure to fail and to leave no trace. It
   * says nothing about the end of the subject.
   */
  final ByteSet first;

  Step(ByteSet first) {
    this.first = first;
  }

  /** Returns the step to take next, or null to backtrack. */
  abstract @Nullable Step run(Machine machine);

  /** Like {@link #run}, when backtracking has come to a choice that this step left. */
  @Nullable Step resume(Machine machine, int note) {
    return null;
  }
}
