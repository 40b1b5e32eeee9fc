package dev.formacro.syntax.parse;

import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;

/** The expressions that PHP allows as a default, a constant or a static variable's first value. */
public final class ConstantExpressions {
  private ConstantExpressions() {}

  /** Returns an expression if it is constant; the role names it in the error if it is not. */
  static Expression require(Expression value, String role) {
    check(value, role);
    return value;
  }

  private static void check(Node node, String role) {
    if (!isAllowed(node)) {
      throw ParseError.syntax(
          node.span(),
          role + " can hold only literals, constants and operators",
          "variables, calls and casts have no value yet at that point");
    }
    for (Node child : node.children()) {
      check(child, role);
    }
  }

  /** Tells whether a node, apart from its children, may be part of such an expression. */
  public static boolean isAllowed(Node node) {
    if (node instanceof Expression.Unary unary) {
      return switch (unary.operator()) {
        case NOT, NEGATE, PLUS, BIT_NOT -> true;
        default -> false;
      };
    }
    return node instanceof Expression.NullLiteral
        || node instanceof Expression.BooleanLiteral
        || node instanceof Expression.IntegerLiteral
        || node instanceof Expression.FloatLiteral
        || node instanceof Expression.StringLiteral
        || node instanceof Expression.Constant
        || node instanceof Expression.ArrayLiteral
        || node instanceof Clause.Item
        || node instanceof Expression.Index
        || node instanceof Expression.Binary
        || node instanceof Expression.Ternary;
  }
}
