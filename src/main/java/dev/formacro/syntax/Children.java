package dev.formacro.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the nodes directly below a node. */
final class Children
    implements Expression.Visitor<Children>, Statement.Visitor<Children>, Clause.Visitor<Children> {
  private final List<Node> nodes = new ArrayList<>();

  static List<Node> of(Node node) {
    Children children = new Children();
    if (node instanceof Expression expression) {
      expression.accept(children);
    } else if (node instanceof Statement statement) {
      statement.accept(children);
    } else if (node instanceof Clause clause) {
      clause.accept(children);
    } else {
      children.addAll(((Script) node).statements());
    }
    return Collections.unmodifiableList(children.nodes);
  }

  private Children add(@Nullable Node node) {
    if (node != null) {
      nodes.add(node);
    }
    return this;
  }

  private Children addAll(List<? extends Node> more) {
    nodes.addAll(more);
    return this;
  }

  @Override
  public Children visit(Expression.NullLiteral node) {
    return this;
  }

  @Override
  public Children visit(Expression.BooleanLiteral node) {
    return this;
  }

  @Override
  public Children visit(Expression.IntegerLiteral node) {
    return this;
  }

  @Override
  public Children visit(Expression.FloatLiteral node) {
    return this;
  }

  @Override
  public Children visit(Expression.StringLiteral node) {
    return this;
  }

  @Override
  public Children visit(Expression.Interpolation node) {
    return addAll(node.pieces());
  }

  @Override
  public Children visit(Expression.Variable node) {
    return this;
  }

  @Override
  public Children visit(Expression.Constant node) {
    return this;
  }

  @Override
  public Children visit(Expression.ArrayLiteral node) {
    return addAll(node.items());
  }

  @Override
  public Children visit(Expression.ListPattern node) {
    return addAll(node.slots());
  }

  @Override
  public Children visit(Expression.Index node) {
    return add(node.base()).add(node.index());
  }

  @Override
  public Children visit(Expression.Call node) {
    return add(node.name()).addAll(node.arguments());
  }

  @Override
  public Children visit(Expression.DynamicCall node) {
    return add(node.callee()).addAll(node.arguments());
  }

  @Override
  public Children visit(Expression.NamedCallable node) {
    return add(node.name());
  }

  @Override
  public Children visit(Expression.DynamicCallable node) {
    return add(node.callee());
  }

  @Override
  public Children visit(Expression.Unary node) {
    return add(node.operand());
  }

  @Override
  public Children visit(Expression.Increment node) {
    return add(node.target());
  }

  @Override
  public Children visit(Expression.Binary node) {
    return addAll(node.operands());
  }

  @Override
  public Children visit(Expression.Ternary node) {
    return add(node.condition()).add(node.then()).add(node.otherwise());
  }

  @Override
  public Children visit(Expression.Assignment node) {
    return add(node.target()).add(node.value());
  }

  @Override
  public Children visit(Expression.CompoundAssignment node) {
    return add(node.target()).add(node.value());
  }

  @Override
  public Children visit(Expression.ReferenceAssignment node) {
    return add(node.target()).add(node.source());
  }

  @Override
  public Children visit(Expression.Isset node) {
    return addAll(node.operands());
  }

  @Override
  public Children visit(Expression.Empty node) {
    return add(node.operand());
  }

  @Override
  public Children visit(Expression.Exit node) {
    return add(node.value());
  }

  @Override
  public Children visit(Expression.Match node) {
    return add(node.subject()).addAll(node.arms());
  }

  @Override
  public Children visit(Expression.Closure node) {
    return add(node.signature()).addAll(node.uses()).add(node.body());
  }

  @Override
  public Children visit(Expression.ArrowFunction node) {
    return add(node.signature()).add(node.body());
  }

  @Override
  public Children visit(Statement.ExpressionStatement node) {
    return add(node.expression());
  }

  @Override
  public Children visit(Statement.Echo node) {
    return addAll(node.values());
  }

  @Override
  public Children visit(Statement.InlineText node) {
    return this;
  }

  @Override
  public Children visit(Statement.Block node) {
    return addAll(node.statements());
  }

  @Override
  public Children visit(Statement.If node) {
    return addAll(node.branches()).add(node.otherwise());
  }

  @Override
  public Children visit(Statement.Switch node) {
    return add(node.subject()).addAll(node.cases());
  }

  @Override
  public Children visit(Statement.While node) {
    return add(node.condition()).add(node.body());
  }

  @Override
  public Children visit(Statement.DoWhile node) {
    return add(node.body()).add(node.condition());
  }

  @Override
  public Children visit(Statement.For node) {
    return addAll(node.initializers())
        .addAll(node.conditions())
        .addAll(node.updates())
        .add(node.body());
  }

  @Override
  public Children visit(Statement.Foreach node) {
    return add(node.subject()).add(node.key()).add(node.value()).add(node.body());
  }

  @Override
  public Children visit(Statement.Break node) {
    return this;
  }

  @Override
  public Children visit(Statement.Continue node) {
    return this;
  }

  @Override
  public Children visit(Statement.Return node) {
    return add(node.value());
  }

  @Override
  public Children visit(Statement.FunctionDeclaration node) {
    return add(node.name()).add(node.signature()).add(node.body());
  }

  @Override
  public Children visit(Statement.Global node) {
    return addAll(node.variables());
  }

  @Override
  public Children visit(Statement.Static node) {
    return addAll(node.variables());
  }

  @Override
  public Children visit(Statement.Const node) {
    return addAll(node.definitions());
  }

  @Override
  public Children visit(Statement.Unset node) {
    return addAll(node.targets());
  }

  @Override
  public Children visit(Statement.Declare node) {
    return this;
  }

  @Override
  public Children visit(Clause.Name node) {
    return this;
  }

  @Override
  public Children visit(Clause.Piece node) {
    return add(node.value());
  }

  @Override
  public Children visit(Clause.Item node) {
    return add(node.key()).add(node.value());
  }

  @Override
  public Children visit(Clause.Slot node) {
    return add(node.key()).add(node.target());
  }

  @Override
  public Children visit(Clause.Argument node) {
    return add(node.value());
  }

  @Override
  public Children visit(Clause.Arm node) {
    return addAll(node.conditions()).add(node.result());
  }

  @Override
  public Children visit(Clause.Signature node) {
    return addAll(node.parameters()).add(node.returnType());
  }

  @Override
  public Children visit(Clause.Parameter node) {
    return add(node.type()).add(node.variable()).add(node.defaultValue());
  }

  @Override
  public Children visit(Clause.Type node) {
    return this;
  }

  @Override
  public Children visit(Clause.Use node) {
    return add(node.variable());
  }

  @Override
  public Children visit(Clause.Branch node) {
    return add(node.condition()).add(node.body());
  }

  @Override
  public Children visit(Clause.Case node) {
    return add(node.value()).addAll(node.statements());
  }

  @Override
  public Children visit(Clause.StaticVariable node) {
    return add(node.variable()).add(node.initializer());
  }

  @Override
  public Children visit(Clause.Definition node) {
    return add(node.name()).add(node.value());
  }
}
