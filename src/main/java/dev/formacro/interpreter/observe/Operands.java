package dev.formacro.interpreter.observe;

import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Chooses the operands that an event shows, as the resolver descends. It leaves out those whose
 * node's class decides something: literals, the keys of what is written, and calls that may give a
 * reference.
 */
final class Operands {
  private static final int DEEPEST_CALL = 2;

  /**
   * @param shown whether its own value is shown, or only those within it
   * @param calls how many calls lie between it and its event
   */
  private record Reach(boolean shown, int calls) {}

  private final IdentityHashMap<Expression, Reach> reached = new IdentityHashMap<>();

  /** Starts at a condition, which is shown itself if it is a single operand. */
  void ofCondition(Expression condition) {
    reached.put(condition, new Reach(true, 0));
  }

  /** Starts at a value that its event shows anyway. */
  void ofValue(Expression value) {
    reached.put(value, new Reach(false, 0));
  }

  void enter(Expression node) {
    Reach reach = reached.get(node);
    if (reach == null) {
      return;
    }
    Reach inner = new Reach(true, reach.calls);
    if (node instanceof Expression.Binary binary) {
      binary.operands().forEach(operand -> reached.put(operand, inner));
    } else if (node instanceof Expression.Unary unary) {
      reached.put(unary.operand(), inner);
    } else if (node instanceof Expression.Ternary ternary) {
      reached.put(ternary.then(), reach);
      reached.put(ternary.otherwise(), reach);
    } else if (node instanceof Expression.Match match) {
      match.arms().forEach(arm -> reached.put(arm.result(), reach));
    } else if (node instanceof Expression.Interpolation text) {
      text.pieces().forEach(piece -> reached.put(piece.value(), inner));
    } else if (node instanceof Expression.Isset isset) {
      isset.operands().forEach(operand -> reached.put(operand, inner));
    } else if (node instanceof Expression.Empty empty) {
      reached.put(empty.operand(), inner);
    } else if (node instanceof Expression.Call call) {
      arguments(call.arguments(), reach.calls + 1);
    } else if (node instanceof Expression.DynamicCall call) {
      arguments(call.arguments(), reach.calls + 1);
    }
    for (Expression at = node; at instanceof Expression.Index index; at = index.base()) {
      if (index.index() instanceof Expression.Variable key) {
        reached.put(key, inner);
      }
    }
  }

  boolean shows(Expression node) {
    Reach reach = reached.remove(node);
    return reach != null
        && reach.shown
        && (node instanceof Expression.Variable
            || node instanceof Expression.Index
            || node instanceof Expression.Constant
            || isCall(node));
  }

  private void arguments(List<Clause.Argument> arguments, int calls) {
    if (calls <= DEEPEST_CALL) {
      arguments.forEach(each -> reached.put(each.value(), new Reach(!isCall(each.value()), calls)));
    }
  }

  static boolean isCall(Expression node) {
    return node instanceof Expression.Call || node instanceof Expression.DynamicCall;
  }
}
