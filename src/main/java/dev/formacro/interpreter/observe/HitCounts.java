package dev.formacro.interpreter.observe;

import dev.formacro.diagnostic.Span;
import java.util.ArrayList;
import java.util.List;

/** How often the runs of a {@link CountedProgram} reached each statement and took each branch. */
public final class HitCounts {
  /** A statement, or one way of a fork. */
  public static final class Counter {
    private final Span span;
    private final String way;
    long count;

    Counter(Span span, String way) {
      this.span = span;
      this.way = way;
    }

    /** Returns the statement, or the code that decides for this way. */
    public Span span() {
      return span;
    }

    /** Returns what that code then does, as in {@code true} or {@code taken}. */
    public String way() {
      return way;
    }

    public long count() {
      return count;
    }
  }

  /**
   * A place where a run can go more than one way.
   *
   * @param span the condition, or the whole {@code switch} or {@code match}
   */
  public record Fork(Span span, List<Counter> ways) {
    Counter way(Span code, String way) {
      Counter counter = new Counter(code, way);
      ways.add(counter);
      return counter;
    }
  }

  private final List<Counter> statements = new ArrayList<>();
  private final List<Fork> forks = new ArrayList<>();

  HitCounts() {}

  public List<Counter> statements() {
    return statements;
  }

  public List<Fork> forks() {
    return forks;
  }

  Counter statement(Span span) {
    Counter counter = new Counter(span, "run");
    statements.add(counter);
    return counter;
  }

  Fork fork(Span span) {
    Fork fork = new Fork(span, new ArrayList<>());
    forks.add(fork);
    return fork;
  }
}
