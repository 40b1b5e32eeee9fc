package dev.formacro.syntax.shape;

import dev.formacro.syntax.Statement;

/** Takes each kind of statement apart, into its fields in source order. */
final class StatementShapes implements Statement.Visitor<Shape> {
  @Override
  public Shape visit(Statement.ExpressionStatement node) {
    return new Shape("ExpressionStatement", "expression", node.expression());
  }

  @Override
  public Shape visit(Statement.Echo node) {
    return new Shape("Echo", "values", node.values());
  }

  @Override
  public Shape visit(Statement.InlineText node) {
    return new Shape("InlineText", "bytes", node.bytes());
  }

  @Override
  public Shape visit(Statement.Block node) {
    return new Shape("Block", "statements", node.statements(), "style", node.style());
  }

  @Override
  public Shape visit(Statement.If node) {
    return new Shape("If", "branches", node.branches(), "otherwise", node.otherwise());
  }

  @Override
  public Shape visit(Statement.Switch node) {
    return new Shape(
        "Switch",
        "subject",
        node.subject(),
        "cases",
        node.cases(),
        "colonSyntax",
        node.colonSyntax());
  }

  @Override
  public Shape visit(Statement.While node) {
    return new Shape("While", "condition", node.condition(), "body", node.body());
  }

  @Override
  public Shape visit(Statement.DoWhile node) {
    return new Shape("DoWhile", "body", node.body(), "condition", node.condition());
  }

  @Override
  public Shape visit(Statement.For node) {
    return new Shape(
        "For",
        "initializers",
        node.initializers(),
        "conditions",
        node.conditions(),
        "updates",
        node.updates(),
        "body",
        node.body());
  }

  @Override
  public Shape visit(Statement.Foreach node) {
    return new Shape(
        "Foreach",
        "subject",
        node.subject(),
        "key",
        node.key(),
        "byReference",
        node.byReference(),
        "value",
        node.value(),
        "body",
        node.body());
  }

  @Override
  public Shape visit(Statement.Break node) {
    return new Shape("Break", "levels", node.levels());
  }

  @Override
  public Shape visit(Statement.Continue node) {
    return new Shape("Continue", "levels", node.levels());
  }

  @Override
  public Shape visit(Statement.Return node) {
    return new Shape("Return", "value", node.value());
  }

  @Override
  public Shape visit(Statement.FunctionDeclaration node) {
    return new Shape(
        "FunctionDeclaration",
        "name",
        node.name(),
        "signature",
        node.signature(),
        "body",
        node.body());
  }

  @Override
  public Shape visit(Statement.Global node) {
    return new Shape("Global", "variables", node.variables());
  }

  @Override
  public Shape visit(Statement.Static node) {
    return new Shape("Static", "variables", node.variables());
  }

  @Override
  public Shape visit(Statement.Const node) {
    return new Shape("Const", "definitions", node.definitions());
  }

  @Override
  public Shape visit(Statement.Unset node) {
    return new Shape("Unset", "targets", node.targets());
  }

  @Override
  public Shape visit(Statement.Declare node) {
    return new Shape("Declare", "strictTypes", node.strictTypes());
  }
}
