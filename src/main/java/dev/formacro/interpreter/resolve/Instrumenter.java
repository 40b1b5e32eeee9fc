package dev.formacro.interpreter.resolve;

import dev.formacro.interpreter.node.Block;
import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.interpreter.runtime.Stmt;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.Statement;

/**
 * The seams at which explaining and coverage put observers into a program as it is resolved. This
 * one adds none, so an ordinary program pays nothing for them.
 */
public class Instrumenter {
  static final Instrumenter NONE = new Instrumenter();

  /** Comes before a statement or an expression is resolved. */
  public void enter(Node node) {}

  /** Returns what is to run for an expression. */
  public Expr leave(Expression node, Expr resolved) {
    return resolved;
  }

  /** Returns what is to run for a statement. */
  public Stmt leave(Statement node, Stmt resolved) {
    return resolved;
  }

  /** Returns what is to run for the statements of a block or a case. */
  public Block body(Node owner, Block resolved, Scope scope) {
    return resolved;
  }

  /** Comes before the parameters and the body of a function, a closure or an arrow function. */
  public void enterFunction() {}

  /** Comes after them. */
  public void leaveFunction() {}

  /** Learns that what is being resolved may write to a variable. */
  public void writes(Expression.Variable variable) {}
}
