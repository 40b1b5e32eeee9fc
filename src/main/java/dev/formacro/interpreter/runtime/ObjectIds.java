package dev.formacro.interpreter.runtime;

import java.util.Arrays;

/** Numbers a run's objects as PHP does: the last number given back is used next. */
final class ObjectIds {
  private int highest;
  private int[] free = new int[2];
  private int freeCount;

  int take() {
    return freeCount > 0 ? free[--freeCount] : ++highest;
  }

  /** The memory for this is part of the object's. */
  void giveBack(int number) {
    if (freeCount == free.length) {
      free = Arrays.copyOf(free, 2 * freeCount);
    }
    free[freeCount++] = number;
  }
}
