package dev.formacro.syntax.shape;

import dev.formacro.syntax.Expression;

/** Takes each kind of expression apart, into its fields in source order. */
final class ExpressionShapes implements Expression.Visitor<Shape> {
  @Override
  public Shape visit(Expression.NullLiteral node) {
    return new Shape("NullLiteral");
  }

  @Override
  public Shape visit(Expression.BooleanLiteral node) {
    return new Shape("BooleanLiteral", "value", node.value());
  }

  @Override
  public Shape visit(Expression.IntegerLiteral node) {
    return new Shape("IntegerLiteral", "value", node.value(), "spelling", node.spelling());
  }

  @Override
  public Shape visit(Expression.FloatLiteral node) {
    return new Shape("FloatLiteral", "value", node.value(), "spelling", node.spelling());
  }

  @Override
  public Shape visit(Expression.StringLiteral node) {
    return new Shape("StringLiteral", "bytes", node.bytes(), "spelling", node.spelling());
  }

  @Override
  public Shape visit(Expression.Interpolation node) {
    return new Shape(
        "Interpolation",
        "opening",
        node.opening(),
        "pieces",
        node.pieces(),
        "closing",
        node.closing());
  }

  @Override
  public Shape visit(Expression.Variable node) {
    return new Shape("Variable", "name", node.name());
  }

  @Override
  public Shape visit(Expression.Constant node) {
    return new Shape("Constant", "name", node.name());
  }

  @Override
  public Shape visit(Expression.ArrayLiteral node) {
    return new Shape("ArrayLiteral", "items", node.items(), "longSyntax", node.longSyntax());
  }

  @Override
  public Shape visit(Expression.ListPattern node) {
    return new Shape("ListPattern", "slots", node.slots(), "longSyntax", node.longSyntax());
  }

  @Override
  public Shape visit(Expression.Index node) {
    return new Shape("Index", "base", node.base(), "index", node.index());
  }

  @Override
  public Shape visit(Expression.Call node) {
    return new Shape("Call", "name", node.name(), "arguments", node.arguments());
  }

  @Override
  public Shape visit(Expression.DynamicCall node) {
    return new Shape("DynamicCall", "callee", node.callee(), "arguments", node.arguments());
  }

  @Override
  public Shape visit(Expression.NamedCallable node) {
    return new Shape("NamedCallable", "name", node.name());
  }

  @Override
  public Shape visit(Expression.DynamicCallable node) {
    return new Shape("DynamicCallable", "callee", node.callee());
  }

  @Override
  public Shape visit(Expression.Unary node) {
    return new Shape("Unary", "operator", node.operator(), "operand", node.operand());
  }

  @Override
  public Shape visit(Expression.Increment node) {
    return new Shape(
        "Increment",
        "target",
        node.target(),
        "prefix",
        node.prefix(),
        "decrement",
        node.decrement());
  }

  @Override
  public Shape visit(Expression.Binary node) {
    return new Shape("Binary", "operands", node.operands(), "operators", node.operators());
  }

  @Override
  public Shape visit(Expression.Ternary node) {
    return new Shape(
        "Ternary",
        "condition",
        node.condition(),
        "then",
        node.then(),
        "otherwise",
        node.otherwise());
  }

  @Override
  public Shape visit(Expression.Assignment node) {
    return new Shape("Assignment", "target", node.target(), "value", node.value());
  }

  @Override
  public Shape visit(Expression.CompoundAssignment node) {
    return new Shape(
        "CompoundAssignment",
        "target",
        node.target(),
        "operator",
        node.operator(),
        "value",
        node.value());
  }

  @Override
  public Shape visit(Expression.ReferenceAssignment node) {
    return new Shape("ReferenceAssignment", "target", node.target(), "source", node.source());
  }

  @Override
  public Shape visit(Expression.Isset node) {
    return new Shape("Isset", "operands", node.operands());
  }

  @Override
  public Shape visit(Expression.Empty node) {
    return new Shape("Empty", "operand", node.operand());
  }

  @Override
  public Shape visit(Expression.Exit node) {
    return new Shape("Exit", "value", node.value(), "die", node.die());
  }

  @Override
  public Shape visit(Expression.Match node) {
    return new Shape("Match", "subject", node.subject(), "arms", node.arms());
  }

  @Override
  public Shape visit(Expression.Closure node) {
    return new Shape(
        "Closure",
        "isStatic",
        node.isStatic(),
        "signature",
        node.signature(),
        "uses",
        node.uses(),
        "body",
        node.body());
  }

  @Override
  public Shape visit(Expression.ArrowFunction node) {
    return new Shape(
        "ArrowFunction",
        "isStatic",
        node.isStatic(),
        "signature",
        node.signature(),
        "body",
        node.body());
  }
}
