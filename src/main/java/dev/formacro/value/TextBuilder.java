package dev.formacro.value;

import dev.formacro.limit.meter.Budget;

/** A StringBuilder for byte strings that pays the budget before it grows. */
public final class TextBuilder {
  private static final int FIRST_CAPACITY = 48;

  private final Budget budget;
  private final StringBuilder text = new StringBuilder(FIRST_CAPACITY);
  private int paidFor = FIRST_CAPACITY;

  public TextBuilder(Budget budget) {
    budget.allocate(FIRST_CAPACITY);
    this.budget = budget;
  }

  public TextBuilder append(char b) {
    reserve(1);
    text.append(b);
    return this;
  }

  public TextBuilder append(String bytes) {
    if (bytes.length() == 1) {
      return append(bytes.charAt(0)); // Spares the set-up of a bulk copy.
    }
    reserve(bytes.length());
    text.append(bytes);
    return this;
  }

  public TextBuilder append(String bytes, int start, int end) {
    reserve(end - start);
    text.append(bytes, start, end);
    return this;
  }

  public TextBuilder append(long number) {
    return append(Long.toString(number));
  }

  /** Appends a byte a number of times; not at all for a count below 1. */
  public TextBuilder repeat(char b, long count) {
    if (count > 0) {
      reserve(count);
      text.append(String.valueOf(b).repeat((int) count));
    }
    return this;
  }

  public int length() {
    return text.length();
  }

  public char charAt(int index) {
    return text.charAt(index);
  }

  public String substring(int start, int end) {
    budget.allocateString(end - start);
    return text.substring(start, end);
  }

  /** Pays for the finished string, and returns it. */
  public String build() {
    return substring(0, text.length());
  }

  /** Overwrites a byte, and returns the one that was there. */
  char replace(int index, char b) {
    char old = text.charAt(index);
    text.setCharAt(index, b);
    return old;
  }

  Budget budget() {
    return budget;
  }

  private void reserve(long more) {
    if (more > paidFor - text.length()) {
      grow(more);
    }
  }

  private void grow(long more) {
    long needed = text.length() + more;
    long capacity = needed < 0 ? needed : Math.max(needed, 2L * paidFor + 2);
    budget.allocate(capacity < 0 ? capacity : capacity - paidFor);
    budget.scan(capacity - paidFor);
    paidFor = (int) capacity;
    text.ensureCapacity(paidFor);
  }
}
