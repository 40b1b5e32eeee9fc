package dev.formacro.check.uses;

import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Knows which variables only ever hold a closure that takes no argument by reference. */
final class ClosureVariables {
  /** For each name, how often it stands where it may come to hold anything else. */
  private final Map<String, Integer> doubts = new HashMap<>();

  ClosureVariables(List<Node> nodes) {
    for (Node node : nodes) {
      count(node, 1);
      if (node instanceof Expression.DynamicCall call) {
        count(call.callee(), -1);
      } else if (node instanceof Clause.Use capture) {
        count(capture.variable(), -1);
      } else if (node instanceof Expression.Assignment set && isClosureOfValues(set.value())) {
        count(set.target(), -1);
      }
    }
  }

  boolean mayTakeReference(Expression callee) {
    return callee instanceof Expression.Variable variable
        ? doubts.getOrDefault(variable.name(), 0) > 0
        : !isClosureOfValues(callee);
  }

  private void count(Node node, int change) {
    if (node instanceof Expression.Variable variable) {
      doubts.merge(variable.name(), change, Integer::sum);
    }
  }

  private static boolean isClosureOfValues(Expression value) {
    Clause.Signature signature =
        value instanceof Expression.Closure closure
            ? closure.signature()
            : value instanceof Expression.ArrowFunction arrow ? arrow.signature() : null;
    return signature != null
        && signature.parameters().stream().noneMatch(Clause.Parameter::byReference);
  }
}
