package dev.formacro.value;

import dev.formacro.limit.meter.Budget;
import java.util.ArrayList;
import java.util.List;

/** The values that a recursive walk is inside of, so that it can tell when one contains itself. */
public final class Ancestors {
  private final List<Shared> path = new ArrayList<>();
  private final Budget budget;

  public Ancestors(Budget budget) {
    this.budget = budget;
  }

  /** Pays for going into a value, within the nesting limit; or returns false if already in it. */
  public boolean enter(Shared value) {
    budget.scan(path.size());
    for (int i = 0; i < path.size(); i++) {
      if (path.get(i) == value) {
        return false;
      }
    }
    budget.descend(path.size() + 1);
    path.add(value);
    return true;
  }

  /** Leaves the value that was entered last. */
  public void leave() {
    path.remove(path.size() - 1);
  }

  public int depth() {
    return path.size();
  }
}
