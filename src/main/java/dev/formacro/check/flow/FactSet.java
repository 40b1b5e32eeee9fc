package dev.formacro.check.flow;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** All that a variable or an expression may be, at any time in any run. It only grows. */
final class FactSet {
  private final Solver solver;
  private final Set<Fact> known = new HashSet<>(2);
  private final List<Fact> inOrder = new ArrayList<>(1);
  private final List<Consumer<Fact>> listeners = new ArrayList<>(1);

  FactSet(Solver solver) {
    this.solver = solver;
    solver.spend(1);
  }

  void add(Fact fact) {
    if (known.add(fact)) {
      inOrder.add(fact);
      listeners.forEach(listener -> solver.tell(listener, fact));
    }
  }

  /** Tells a listener of each fact once, whether it is known now or found later. */
  void forEach(Consumer<Fact> listener) {
    solver.spend(1);
    listeners.add(listener);
    inOrder.forEach(fact -> solver.tell(listener, fact));
  }

  void flowInto(FactSet other) {
    forEach(other::add);
  }
}
