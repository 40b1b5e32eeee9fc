package dev.formacro.interpreter.runtime;

import java.util.Arrays;

/** Numbers a run's closures as PHP does its objects: the last number given back is used next. */
final class ObjectIds {
  private int highest;
  private int[] free = new int[2];
  private int freeCount;

  int take() {
    return freeCount > 0 ? free[--freeCount] : ++highest;
  }

  /** The memory for this is part of the closure's. */
  void giveBack(int number) {
    if (freeCount == free.length) {
      free = Arrays.copyOf(free, 2 * freeCount);
    }
    free[freeCount++] = number;
  }
}
