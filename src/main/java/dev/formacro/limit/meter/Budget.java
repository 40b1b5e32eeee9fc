package dev.formacro.limit.meter;

import dev.formacro.diagnostic.Limit;
import dev.formacro.limit.Limits;
import java.time.Duration;

/**
 * What is left of one run's limits. Code pays here before it works or allocates.
 *
 * <p>A step stands for about 100 ns of work at the most. Amounts may be as large as a macro can ask
 * for; a negative one is taken for an overflow, and is past any limit.
 */
public class Budget {
  /** The bytes of a string beside its characters. */
  private static final int STRING_OVERHEAD = 40;

  /** No string or array may be this long, however high the limits are: Java could not hold it. */
  private static final int LARGEST_ALLOCATION = 1 << 30;

  /** Steps between two looks at the clock and the interrupt flag. */
  private static final int SLICE = 2048;

  private static final Duration LONGEST_TIMEOUT = Duration.ofDays(365);

  private final Limits limits;
  private long deadline;

  /** Steps left before the next look. Paying is one subtraction while this lasts. */
  private int slice;

  private long stepsAfterSlice;
  private long memory;

  public Budget(Limits limits) {
    this.limits = limits;
    this.slice = (int) Math.min(SLICE, limits.steps());
    this.stepsAfterSlice = limits.steps() - slice;
    this.memory = limits.memory();
    if (limits.timeout().isPresent()) {
      deadline = System.nanoTime() + timeout().toNanos();
    }
  }

  /** Returns a budget for work that is bounded in another way, or that the host itself asks for. */
  public static Budget unlimited() {
    return new Budget(Limits.DEFAULT.withSteps(Long.MAX_VALUE).withMemory(Long.MAX_VALUE));
  }

  public final Limits limits() {
    return limits;
  }

  /** Goes on from where another budget with the same limits stands, so that runs can share one. */
  public final void continueFrom(Budget other) {
    deadline = other.deadline;
    slice = other.slice;
    stepsAfterSlice = other.stepsAfterSlice;
    memory = other.memory;
  }

  public final long stepsSpent() {
    return limits.steps() - stepsAfterSlice - slice;
  }

  public final long memorySpent() {
    return limits.memory() - memory;
  }

  /** Pays for work: a step for each element walked. */
  public final void spend(long steps) {
    if (steps >= 0 && steps <= slice) {
      slice -= (int) steps;
    } else {
      spendPastSlice(steps);
    }
  }

  /** As {@link #spend}, and quicker, for a price that is known not to be negative. */
  protected final void spendPrice(int steps) {
    slice -= steps;
    if (slice < 0) {
      spendPastSlice(0);
    }
  }

  /** Pays for reading or copying bytes in bulk. */
  public final void scan(long bytes) {
    spend(bytes >> 4);
  }

  /** Pays for memory. Nothing is given back: the limit is on all that a run allocates. */
  public final void allocate(long bytes) {
    if (bytes < 0 || bytes > memory || bytes > LARGEST_ALLOCATION) {
      throw new LimitExceeded(Limit.MEMORY, limits.memory());
    }
    memory -= bytes;
  }

  /** Pays the memory and the steps for making a string, and returns the length, which then fits. */
  public final int allocateString(long length) {
    allocate(length < 0 ? length : length + STRING_OVERHEAD);
    scan(length);
    return (int) length;
  }

  /** Pays a step for entering a nested value, and refuses one that is too deep to recurse into. */
  public final void descend(int depth) {
    requireNesting(depth);
    spend(1);
  }

  /** Refuses a nested value that is too deep to recurse into. */
  public final void requireNesting(int depth) {
    if (depth > limits.nesting()) {
      throw new LimitExceeded(Limit.NESTING, limits.nesting());
    }
  }

  /** Stops the run if its thread was interrupted or its time is up. */
  public final void checkTime() {
    if (Thread.currentThread().isInterrupted()) {
      throw new LimitExceeded(Limit.INTERRUPT, 0);
    }
    if (limits.timeout().isPresent() && System.nanoTime() - deadline > 0) {
      throw new LimitExceeded(Limit.TIMEOUT, timeout().toMillis());
    }
  }

  /** Multiplies two sizes that are not negative, and gives the largest long on overflow. */
  public static long times(long a, long b) {
    return a != 0 && b > Long.MAX_VALUE / a ? Long.MAX_VALUE : a * b;
  }

  private void spendPastSlice(long steps) {
    long left = stepsAfterSlice + slice - steps;
    if (steps < 0 || left < 0) {
      slice = 0;
      stepsAfterSlice = 0;
      throw new LimitExceeded(Limit.STEPS, limits.steps());
    }
    slice = (int) Math.min(SLICE, left);
    stepsAfterSlice = left - slice;
    checkTime();
  }

  private Duration timeout() {
    Duration timeout = limits.timeout().orElse(LONGEST_TIMEOUT);
    return timeout.compareTo(LONGEST_TIMEOUT) < 0 ? timeout : LONGEST_TIMEOUT;
  }
}
