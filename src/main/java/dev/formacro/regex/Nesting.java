package dev.formacro.regex;

import dev.formacro.diagnostic.Limit;
import dev.formacro.limit.meter.Budget;
import dev.formacro.limit.meter.LimitExceeded;

/** Bounds the recursion of parsing and compiling, which may start on a macro's deepest call. */
final class Nesting {
  /** A group takes up to ten Java frames, about three times what a nested value takes. */
  private static final int LEVELS_PER_GROUP = 3;

  private Nesting() {}

  /** Pays for entering a group that lies so many groups deep. */
  static void enter(int depth, Budget budget) {
    int limit = budget.limits().nesting();
    if ((long) depth * LEVELS_PER_GROUP > limit) {
      throw new LimitExceeded(
          Limit.NESTING, limit, " in a pattern, where each group counts as " + LEVELS_PER_GROUP);
    }
    budget.spend(1);
  }
}
