package dev.formacro.check.flow;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The variables of the top level or of one function, and what that returns. */
final class FlowScope {
  final FactSet result;
  private final Facts facts;
  private final Map<String, FactSet> variables = new HashMap<>();

  /** The scope around an arrow function, whose variables it sees; otherwise null. */
  private final @Nullable FlowScope around;

  FlowScope(Facts facts, @Nullable FlowScope around) {
    this.facts = facts;
    this.around = around;
    this.result = facts.newSet();
  }

  FactSet variable(String name) {
    return around == null || variables.containsKey(name) ? own(name) : around.variable(name);
  }

  /** Returns a variable of this very scope, such as a parameter. */
  FactSet own(String name) {
    return variables.computeIfAbsent(name, unused -> facts.newSet());
  }
}
