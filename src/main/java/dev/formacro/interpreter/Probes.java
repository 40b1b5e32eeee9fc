package dev.formacro.interpreter;

import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.Statement;

/**
 * The seams at which {@link Probing} puts observers around nodes as they are resolved. This one
 * adds none, so an ordinary program holds no trace of tracing.
 */
class Probes {
  static final Probes NONE = new Probes();

  /** Comes before a statement or an expression is resolved. */
  void enter(Node node) {}

  /** Returns what is to run for an expression. */
  Expr leave(Expression node, Expr resolved) {
    return resolved;
  }

  /** Returns what is to run for a statement. */
  Step leave(Statement node, Step resolved) {
    return resolved;
  }

  /** Returns what is to run for the statements of a block or a case. */
  Block body(Node owner, Block resolved, Scope scope) {
    return resolved;
  }

  /** Learns that what is being resolved may write to a variable. */
  void writes(Expression.Variable variable) {}
}
