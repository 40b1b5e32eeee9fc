package dev.formacro.check.mistakes;

import dev.formacro.syntax.BinaryOperator;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.Precedence;
import dev.formacro.syntax.Statement;
import java.util.List;
import java.util.function.Consumer;

/** Questions about the shape of a node that several checks ask. */
final class Syntax {
  private Syntax() {}

  static boolean isArithmetic(BinaryOperator operator) {
    Precedence precedence = operator.precedence();
    return precedence == Precedence.SUM
        || precedence == Precedence.PRODUCT
        || precedence == Precedence.POWER;
  }

  static boolean isLogical(BinaryOperator operator) {
    return switch (operator) {
      case AND, OR, WORD_AND, WORD_OR, XOR -> true;
      default -> false;
    };
  }

  static boolean isFunction(Node node) {
    return node instanceof Statement.FunctionDeclaration
        || node instanceof Expression.Closure
        || node instanceof Expression.ArrowFunction;
  }

  /** Returns what an element is taken from in the end: {@code $a} for {@code $a[1][2]}. */
  static Expression root(Expression node) {
    Expression root = node;
    while (root instanceof Expression.Index index) {
      root = index.base();
    }
    return root;
  }

  /** Shows a node, and each below it, to all the checks. */
  static void walk(Node node, List<Consumer<Node>> checks) {
    for (Consumer<Node> check : checks) {
      check.accept(node);
    }
    for (Node child : node.children()) {
      walk(child, checks);
    }
  }
}
