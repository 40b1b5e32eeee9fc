package dev.formacro.check.flow;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/** Passes facts on until nothing new is found, within an allowance of work. */
final class Solver {
  /** The macro cannot be followed: the allowance is spent, or it does what has no model. */
  static final class GaveUp extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private record Message(Consumer<Fact> listener, Fact fact) {}

  private final Deque<Message> pending = new ArrayDeque<>();
  private final long allowance;
  private long spent;

  Solver(long allowance) {
    this.allowance = allowance;
  }

  long spent() {
    return spent;
  }

  void spend(long work) {
    if (work > allowance - spent) {
      throw new GaveUp();
    }
    spent += work;
  }

  void tell(Consumer<Fact> listener, Fact fact) {
    spend(1);
    pending.add(new Message(listener, fact));
  }

  void solve() {
    while (!pending.isEmpty()) {
      Message next = pending.remove();
      next.listener.accept(next.fact);
    }
  }
}
