package dev.formacro.builtin.array;

import dev.formacro.limit.meter.Budget;
import java.util.function.IntBinaryOperator;

/**
 * Sorts the indexes 0 to n-1: by insertion up to 16 of them, and by partitioning above that.
 *
 * <p>It asks the same questions in the same order as PHP's sort. That matters when the answers
 * contradict each other (mixed types, a careless callback) or a callback has effects, so do not
 * swap the operands of a comparison or save one. Whatever the answers, it ends with a permutation.
 */
final class HybridSort {
  private static final int LARGEST_FOR_INSERTION = 16;

  /** This many leading items are inserted one place at a time, and the rest two at a time. */
  private static final int SINGLE_STRIDE_ITEMS = 6;

  private static final int SMALLEST_FOR_FIVE_SAMPLES = 1024;

  private final int[] items;
  private final IntBinaryOperator order;
  private final boolean stable;
  private final Budget budget;

  private HybridSort(int size, IntBinaryOperator order, boolean stable, Budget budget) {
    this.items = new int[size];
    this.order = order;
    this.stable = stable;
    this.budget = budget;
    for (int i = 0; i < size; i++) {
      items[i] = i;
    }
  }

  /** Returns the indexes in order, equal ones ascending. It pays a step for each comparison. */
  static int[] stable(int size, IntBinaryOperator order, Budget budget) {
    return new HybridSort(size, order, true, budget).sorted();
  }

  /** As {@link #stable}, but equal indexes stay wherever the algorithm leaves them. */
  static int[] unstable(int size, IntBinaryOperator order, Budget budget) {
    return new HybridSort(size, order, false, budget).sorted();
  }

  /** The smaller part comes first. The larger waits off the stack, which a callback may need. */
  private int[] sorted() {
    int[] waiting = new int[items.length > LARGEST_FOR_INSERTION ? 2 * Integer.SIZE : 0];
    int top = 0;
    int start = 0;
    int end = items.length;
    while (true) {
      while (end - start > LARGEST_FOR_INSERTION) {
        int pivot = partition(start, end);
        boolean lowerIsSmaller = pivot - start < end - pivot - 1;
        waiting[top++] = lowerIsSmaller ? pivot + 1 : start;
        waiting[top++] = lowerIsSmaller ? end : pivot;
        start = lowerIsSmaller ? start : pivot + 1;
        end = lowerIsSmaller ? pivot : end;
      }
      sortByInsertion(start, end);
      if (top == 0) {
        return items;
      }
      end = waiting[--top];
      start = waiting[--top];
    }
  }

  /** Returns the pivot's final place, with the smaller items before it and the larger after it. */
  private int partition(int start, int end) {
    int pivot = start + 1;
    swap(pivot, sortSamples(start, end));
    int low = pivot + 1;
    int high = end - 1;
    while (low < high) {
      if (isAfter(pivot, low)) {
        low++;
        continue;
      }
      do {
        high--;
      } while (low < high && isAfter(high, pivot));
      if (low < high) {
        swap(low++, high);
      }
    }
    swap(pivot, low - 1);
    return low - 1;
  }

  /** Sorts evenly spread samples, both ends among them, and returns the place of their median. */
  private int sortSamples(int start, int end) {
    int half = (end - start) / 2;
    int middle = start + half;
    if (end - start < SMALLEST_FOR_FIVE_SAMPLES) {
      sortThree(start, middle, end - 1);
    } else {
      int[] samples = {start, start + half / 2, middle, middle + half / 2, end - 1};
      sortThree(samples[0], samples[1], samples[2]);
      for (int next = 3; next < samples.length; next++) {
        for (int i = next; i > 0 && isAfter(samples[i - 1], samples[i]); i--) {
          swap(samples[i - 1], samples[i]);
        }
      }
    }
    return middle;
  }

  private void sortThree(int a, int b, int c) {
    if (!isAfter(a, b)) {
      if (putInOrder(b, c)) {
        putInOrder(a, b);
      }
    } else if (isAfter(c, b)) {
      swap(a, b);
      putInOrder(b, c);
    } else {
      swap(a, c);
    }
  }

  private void sortByInsertion(int start, int end) {
    int next = start + 1;
    if (end - start >= 3 && end - start < SINGLE_STRIDE_ITEMS) {
      sortThree(start, start + 1, start + 2);
      next = start + 3;
    }
    for (; next < end; next++) {
      int place =
          next - start < SINGLE_STRIDE_ITEMS ? placeByOnes(start, next) : placeByTwos(start, next);
      for (int at = next; at > place; at--) {
        swap(at - 1, at);
      }
    }
  }

  /** Returns where an item belongs among the sorted ones from start up to it. */
  private int placeByOnes(int start, int item) {
    int place = item;
    while (place > start && isAfter(place - 1, item)) {
      place--;
    }
    return place;
  }

  private int placeByTwos(int start, int item) {
    if (!isAfter(item - 1, item)) {
      return item;
    }
    int place = item - 1;
    for (; place - start >= 2; place -= 2) {
      if (!isAfter(place - 2, item)) {
        return isAfter(place - 1, item) ? place - 1 : place;
      }
    }
    return place > start && isAfter(item, start) ? place : start;
  }

  /** Swaps two items if they are out of order, and tells whether they were. */
  private boolean putInOrder(int a, int b) {
    boolean outOfOrder = isAfter(a, b);
    if (outOfOrder) {
      swap(a, b);
    }
    return outOfOrder;
  }

  /** Tells whether the item at one place belongs after the item at another. */
  private boolean isAfter(int a, int b) {
    budget.spend(1);
    int answer = order.applyAsInt(items[a], items[b]);
    return answer > 0 || (answer == 0 && stable && items[a] > items[b]);
  }

  private void swap(int a, int b) {
    int item = items[a];
    items[a] = items[b];
    items[b] = item;
  }
}
