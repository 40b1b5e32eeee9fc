package dev.formacro.interpreter.observe;

import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.Statement;
import java.util.List;

/** Finds the expressions whose truth decides which way a statement or a ternary goes. */
final class Conditions {
  private Conditions() {}

  static List<Expression> of(Node node) {
    if (node instanceof Statement.If choice) {
      return choice.branches().stream().map(Clause.Branch::condition).toList();
    } else if (node instanceof Statement.While loop) {
      return List.of(loop.condition());
    } else if (node instanceof Statement.DoWhile loop) {
      return List.of(loop.condition());
    } else if (node instanceof Statement.For loop && !loop.conditions().isEmpty()) {
      return List.of(loop.conditions().get(loop.conditions().size() - 1));
    }
    return node instanceof Expression.Ternary choice ? List.of(choice.condition()) : List.of();
  }
}
