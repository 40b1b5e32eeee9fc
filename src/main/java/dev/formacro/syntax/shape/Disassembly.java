package dev.formacro.syntax.shape;

import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Statement;

/** Takes each kind of node apart, into its fields in source order. */
final class Disassembly
    implements Expression.Visitor<Shape>, Statement.Visitor<Shape>, Clause.Visitor<Shape> {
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
