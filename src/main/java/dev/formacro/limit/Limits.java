package dev.formacro.limit;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What one run of a macro may use, and how large a form may be. Immutable: start from {@link
 * #DEFAULT}.
 */
public final class Limits {
  /**
   * 1,000,000 steps, 32 MiB of memory, calls and nesting 100 deep, 256 KiB of source, 1 MiB of
   * output, 48 MiB for a form and no timeout. Any macro then fits a 128 MB heap and a 512 KB stack.
   */
  public static final Limits DEFAULT =
      new Limits(1_000_000, 32 << 20, 100, 100, 256 << 10, 1 << 20, 48 << 20, null);

  private final long steps;
  private final long memory;
  private final int callDepth;
  private final int nesting;
  private final int source;
  private final int output;
  private final long formMemory;
  private final @Nullable Duration timeout;

  private Limits(
      long steps,
      long memory,
      int callDepth,
      int nesting,
      int source,
      int output,
      long formMemory,
      @Nullable Duration timeout) {
    this.steps = steps;
    this.memory = memory;
    this.callDepth = callDepth;
    this.nesting = nesting;
    this.source = source;
    this.output = output;
    this.formMemory = formMemory;
    this.timeout = timeout;
  }

  /** Returns the work that a run may do: about a step for a statement, an element or 16 bytes. */
  public long steps() {
    return steps;
  }

  /** Sets the work that a run may do: about a step for a statement, an element or 16 bytes. */
  public Limits withSteps(long steps) {
    requirePositive("steps", steps);
    return new Limits(steps, memory, callDepth, nesting, source, output, formMemory, timeout);
  }

  /** Returns the bytes that a run may allocate in all, for strings and arrays. */
  public long memory() {
    return memory;
  }

  /** Sets the bytes that a run may allocate in all, for strings and arrays. */
  public Limits withMemory(long memory) {
    requirePositive("memory", memory);
    return new Limits(steps, memory, callDepth, nesting, source, output, formMemory, timeout);
  }

  /** Returns how deep calls may go. */
  public int callDepth() {
    return callDepth;
  }

  /** Sets how deep calls may go; beyond the default, the thread needs a larger stack. */
  public Limits withCallDepth(int callDepth) {
    requirePositive("callDepth", callDepth);
    return new Limits(steps, memory, callDepth, nesting, source, output, formMemory, timeout);
  }

  /** Returns how deep source and values may nest. */
  public int nesting() {
    return nesting;
  }

  /**
   * Sets how deep source and values may nest; beyond the default, the thread needs a larger stack.
   */
  public Limits withNesting(int nesting) {
    requirePositive("nesting", nesting);
    return new Limits(steps, memory, callDepth, nesting, source, output, formMemory, timeout);
  }

  /** Returns the most bytes of source, as UTF-8. */
  public int source() {
    return source;
  }

  /** Sets the most bytes of source, as UTF-8. */
  public Limits withSource(int source) {
    requirePositive("source", source);
    return new Limits(steps, memory, callDepth, nesting, source, output, formMemory, timeout);
  }

  /** Returns the most bytes that a run may print. */
  public int output() {
    return output;
  }

  /** Sets the most bytes that a run may print. */
  public Limits withOutput(int output) {
    requirePositive("output", output);
    return new Limits(steps, memory, callDepth, nesting, source, output, formMemory, timeout);
  }

  /** Returns the bytes that loading a form may take, for its text, fields, rules and macros. */
  public long formMemory() {
    return formMemory;
  }

  /**
   * Sets the bytes that loading a form may take, for its text, fields, rules and macros. They are
   * counted by fixed prices, so a form loads on every machine or on none.
   */
  public Limits withFormMemory(long formMemory) {
    requirePositive("formMemory", formMemory);
    return new Limits(steps, memory, callDepth, nesting, source, output, formMemory, timeout);
  }

  /** Returns the wall-clock time that a run may take, if there is such a limit. */
  public Optional<Duration> timeout() {
    return Optional.ofNullable(timeout);
  }

  /** Adds a wall-clock limit. Unlike the others, it depends on the machine and its load. */
  public Limits withTimeout(Duration timeout) {
    if (timeout.isNegative() || timeout.isZero()) {
      throw new IllegalArgumentException("timeout must be positive, not " + timeout);
    }
    return new Limits(steps, memory, callDepth, nesting, source, output, formMemory, timeout);
  }

  private static void requirePositive(String name, long value) {
    if (value <= 0) {
      throw new IllegalArgumentException(name + " must be positive, not " + value);
    }
  }

  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return other instanceof Limits that
        && steps == that.steps
        && memory == that.memory
        && callDepth == that.callDepth
        && nesting == that.nesting
        && source == that.source
        && output == that.output
        && formMemory == that.formMemory
        && Objects.equals(timeout, that.timeout);
  }

  @Override
  public int hashCode() {
    return Objects.hash(steps, memory, callDepth, nesting, source, output, formMemory, timeout);
  }

  @Override
  public String toString() {
    return "Limits[steps="
        + steps
        + ", memory="
        + memory
        + ", callDepth="
        + callDepth
        + ", nesting="
        + nesting
        + ", source="
        + source
        + ", output="
        + output
        + ", formMemory="
        + formMemory
        + (timeout == null ? "]" : ", timeout=" + timeout + "]");
  }
}
