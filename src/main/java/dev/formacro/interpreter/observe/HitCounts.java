package dev.formacro.interpreter.observe;

import dev.formacro.diagnostic.Span;
import java.util.ArrayList;
import java.util.List;

/** Counts how often the runs of a traced program reach each statement and take each branch. */
public final class HitCounts {
  /** A statement, or one way of a fork. */
  public static final class Counter {
    private final Span span;
    private final String way;
    long count;

    private Counter(Span span, String way) {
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

  private final List<Counter> statements = new ArrayList<>();
  private final List<List<Counter>> forks = new ArrayList<>();

  HitCounts() {}

  public List<Counter> statements() {
    return statements;
  }

  /** Returns the ways of each place where a run can go more than one. */
  public List<List<Counter>> forks() {
    return forks;
  }

  Counter statement(Span span) {
    Counter counter = new Counter(span, "run");
    statements.add(counter);
    return counter;
  }

  /** Starts a fork, to which {@link #way} then adds. */
  void fork() {
    forks.add(new ArrayList<>());
  }

  Counter way(Span span, String way) {
    Counter counter = new Counter(span, way);
    forks.get(forks.size() - 1).add(counter);
    return counter;
  }
}
