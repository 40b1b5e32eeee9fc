package dev.formacro.syntax.shape;

import dev.formacro.syntax.Clause;

/** Takes each kind of clause apart, into its fields in source order. */
final class ClauseShapes implements Clause.Visitor<Shape> {
  @Override
  public Shape visit(Clause.Name node) {
    return new Shape("Name", "text", node.text());
  }

  @Override
  public Shape visit(Clause.Piece node) {
    return new Shape("Piece", "value", node.value(), "style", node.style());
  }

  @Override
  public Shape visit(Clause.Item node) {
    return new Shape(
        "Item",
        "key",
        node.key(),
        "value",
        node.value(),
        "byReference",
        node.byReference(),
        "spread",
        node.spread());
  }

  @Override
  public Shape visit(Clause.Slot node) {
    return new Shape(
        "Slot", "key", node.key(), "target", node.target(), "byReference", node.byReference());
  }

  @Override
  public Shape visit(Clause.Argument node) {
    return new Shape("Argument", "value", node.value(), "spread", node.spread());
  }

  @Override
  public Shape visit(Clause.Arm node) {
    return new Shape("Arm", "conditions", node.conditions(), "result", node.result());
  }

  @Override
  public Shape visit(Clause.Signature node) {
    return new Shape(
        "Signature",
        "returnsReference",
        node.returnsReference(),
        "parameters",
        node.parameters(),
        "returnType",
        node.returnType());
  }

  @Override
  public Shape visit(Clause.Parameter node) {
    return new Shape(
        "Parameter",
        "type",
        node.type(),
        "byReference",
        node.byReference(),
        "variadic",
        node.variadic(),
        "variable",
        node.variable(),
        "defaultValue",
        node.defaultValue());
  }

  @Override
  public Shape visit(Clause.Type node) {
    return new Shape("Type", "nullable", node.nullable(), "names", node.names());
  }

  @Override
  public Shape visit(Clause.Use node) {
    return new Shape("Use", "byReference", node.byReference(), "variable", node.variable());
  }

  @Override
  public Shape visit(Clause.Branch node) {
    return new Shape("Branch", "condition", node.condition(), "body", node.body());
  }

  @Override
  public Shape visit(Clause.Case node) {
    return new Shape("Case", "value", node.value(), "statements", node.statements());
  }

  @Override
  public Shape visit(Clause.StaticVariable node) {
    return new Shape(
        "StaticVariable", "variable", node.variable(), "initializer", node.initializer());
  }

  @Override
  public Shape visit(Clause.Definition node) {
    return new Shape("Definition", "name", node.name(), "value", node.value());
  }
}
