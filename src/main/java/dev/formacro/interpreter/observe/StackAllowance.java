package dev.formacro.interpreter.observe;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Bounds the stack that a trace adds to a run, by choosing which observers a program gets. Each
 * takes one Java frame while the code inside it runs, and a recursion repeats those around a call.
 * Where more would nest than are allowed, the outer ones stay.
 *
 * <p>The choice depends on the code alone, so a function is explained alike at every depth.
 */
final class StackAllowance {
  /** In a function. A hundred calls then add 300 frames, within the 64 KB that the docs ask for. */
  private static final int AROUND_A_CALL = 3;

  /** Anywhere. These are on the stack only twice: at the top level, and in the innermost call. */
  private static final int AROUND_ANY_CODE = 16;

  /** For each observer that is open in the code at hand, the calls that came before it. */
  private Deque<Integer> open = new ArrayDeque<>();

  private final Deque<Suspended> outerCode = new ArrayDeque<>();
  private int calls;

  private record Suspended(Deque<Integer> open, int calls) {}

  /** A function's body runs when it is called, and not inside the observers around its text. */
  void enterFunction() {
    outerCode.push(new Suspended(open, calls));
    open = new ArrayDeque<>();
  }

  void leaveFunction() {
    Suspended outer = outerCode.pop();
    open = outer.open;
    calls = outer.calls;
  }

  boolean isInFunction() {
    return !outerCode.isEmpty();
  }

  /** Notes a call inside all open observers. Builtins count too, as some call back. */
  void call() {
    calls++;
  }

  /** Comes before the code that an observer would like to wrap. */
  void open() {
    open.push(calls);
  }

  /** Comes after that code, and tells whether the observer is allowed. */
  boolean close() {
    boolean hasCall = open.pop() != calls;
    return open.size() < (hasCall && isInFunction() ? AROUND_A_CALL : AROUND_ANY_CODE);
  }
}
