package dev.formacro.syntax.shape;

import dev.formacro.diagnostic.Span;
import dev.formacro.syntax.BinaryOperator;
import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.Statement;
import dev.formacro.syntax.TypeName;
import dev.formacro.syntax.UnaryOperator;

/** Puts each kind of node together from its fields. */
final class Assembly {
  private Assembly() {}

  /** Makes any node but a script, or throws IllegalArgumentException if the fields do not fit. */
  static Node node(String kind, Span span, Fields in) {
    return switch (kind) {
      case "NullLiteral" -> new Expression.NullLiteral(span);
      case "BooleanLiteral" -> new Expression.BooleanLiteral(span, in.flag("value"));
      case "IntegerLiteral" ->
          new Expression.IntegerLiteral(span, in.integer("value"), in.textOrEmpty("spelling"));
      case "FloatLiteral" ->
          new Expression.FloatLiteral(span, in.real("value"), in.textOrEmpty("spelling"));
      case "StringLiteral" ->
          new Expression.StringLiteral(span, in.bytes("bytes"), in.textOrEmpty("spelling"));
      case "Interpolation" ->
          new Expression.Interpolation(
              span, in.text("opening"), in.nodes("pieces", Clause.Piece.class), in.text("closing"));
      case "Variable" -> new Expression.Variable(span, in.text("name"));
      case "Constant" -> new Expression.Constant(span, in.text("name"));
      case "ArrayLiteral" ->
          new Expression.ArrayLiteral(
              span, in.nodes("items", Clause.Item.class), in.flag("longSyntax"));
      case "ListPattern" ->
          new Expression.ListPattern(
              span, in.nodes("slots", Clause.Slot.class), in.flag("longSyntax"));
      case "Index" ->
          new Expression.Index(span, in.expression("base"), in.optional("index", Expression.class));
      case "Call" ->
          new Expression.Call(
              span,
              in.node("name", Clause.Name.class),
              in.nodes("arguments", Clause.Argument.class));
      case "DynamicCall" ->
          new Expression.DynamicCall(
              span, in.expression("callee"), in.nodes("arguments", Clause.Argument.class));
      case "NamedCallable" ->
          new Expression.NamedCallable(span, in.node("name", Clause.Name.class));
      case "DynamicCallable" -> new Expression.DynamicCallable(span, in.expression("callee"));
      case "Unary" ->
          new Expression.Unary(
              span, in.choice("operator", UnaryOperator.values()), in.expression("operand"));
      case "Increment" ->
          new Expression.Increment(
              span, in.expression("target"), in.flag("prefix"), in.flag("decrement"));
      case "Binary" ->
          new Expression.Binary(
              span,
              in.nodes("operands", Expression.class),
              in.choices("operators", BinaryOperator.values()));
      case "Ternary" ->
          new Expression.Ternary(
              span, in.expression("condition"), in.expression("then"), in.expression("otherwise"));
      case "Assignment" ->
          new Expression.Assignment(span, in.expression("target"), in.expression("value"));
      case "CompoundAssignment" ->
          new Expression.CompoundAssignment(
              span,
              in.expression("target"),
              in.choice("operator", BinaryOperator.values()),
              in.expression("value"));
      case "ReferenceAssignment" ->
          new Expression.ReferenceAssignment(
              span, in.expression("target"), in.expression("source"));
      case "Isset" -> new Expression.Isset(span, in.nodes("operands", Expression.class));
      case "Empty" -> new Expression.Empty(span, in.expression("operand"));
      case "Exit" ->
          new Expression.Exit(span, in.optional("value", Expression.class), in.flag("die"));
      case "Match" ->
          new Expression.Match(span, in.expression("subject"), in.nodes("arms", Clause.Arm.class));
      case "Closure" ->
          new Expression.Closure(
              span,
              in.flag("isStatic"),
              in.node("signature", Clause.Signature.class),
              in.nodes("uses", Clause.Use.class),
              in.node("body", Statement.Block.class));
      case "ArrowFunction" ->
          new Expression.ArrowFunction(
              span,
              in.flag("isStatic"),
              in.node("signature", Clause.Signature.class),
              in.expression("body"));
      default -> statement(kind, span, in);
    };
  }

  private static Node statement(String kind, Span span, Fields in) {
    return switch (kind) {
      case "ExpressionStatement" ->
          new Statement.ExpressionStatement(span, in.expression("expression"));
      case "Echo" -> new Statement.Echo(span, in.nodes("values", Expression.class));
      case "InlineText" -> new Statement.InlineText(span, in.bytes("bytes"));
      case "Block" ->
          new Statement.Block(
              span,
              in.nodes("statements", Statement.class),
              in.choice("style", Statement.BlockStyle.values()));
      case "If" ->
          new Statement.If(
              span,
              in.nodes("branches", Clause.Branch.class),
              in.optional("otherwise", Statement.Block.class));
      case "Switch" ->
          new Statement.Switch(
              span,
              in.expression("subject"),
              in.nodes("cases", Clause.Case.class),
              in.flag("colonSyntax"));
      case "While" ->
          new Statement.While(
              span, in.expression("condition"), in.node("body", Statement.Block.class));
      case "DoWhile" ->
          new Statement.DoWhile(
              span, in.node("body", Statement.Block.class), in.expression("condition"));
      case "For" ->
          new Statement.For(
              span,
              in.nodes("initializers", Expression.class),
              in.nodes("conditions", Expression.class),
              in.nodes("updates", Expression.class),
              in.node("body", Statement.Block.class));
      case "Foreach" ->
          new Statement.Foreach(
              span,
              in.expression("subject"),
              in.optional("key", Expression.class),
              in.flag("byReference"),
              in.expression("value"),
              in.node("body", Statement.Block.class));
      case "Break" -> new Statement.Break(span, in.count("levels"));
      case "Continue" -> new Statement.Continue(span, in.count("levels"));
      case "Return" -> new Statement.Return(span, in.optional("value", Expression.class));
      case "FunctionDeclaration" ->
          new Statement.FunctionDeclaration(
              span,
              in.node("name", Clause.Name.class),
              in.node("signature", Clause.Signature.class),
              in.node("body", Statement.Block.class));
      case "Global" -> new Statement.Global(span, in.nodes("variables", Expression.Variable.class));
      case "Static" ->
          new Statement.Static(span, in.nodes("variables", Clause.StaticVariable.class));
      case "Const" -> new Statement.Const(span, in.nodes("definitions", Clause.Definition.class));
      case "Unset" -> new Statement.Unset(span, in.nodes("targets", Expression.class));
      case "Declare" -> new Statement.Declare(span, in.flag("strictTypes"));
      default -> clause(kind, span, in);
    };
  }

  private static Node clause(String kind, Span span, Fields in) {
    return switch (kind) {
      case "Name" -> new Clause.Name(span, in.text("text"));
      case "Piece" ->
          new Clause.Piece(
              span, in.expression("value"), in.choice("style", Clause.PieceStyle.values()));
      case "Item" ->
          new Clause.Item(
              span,
              in.optional("key", Expression.class),
              in.expression("value"),
              in.flag("byReference"),
              in.flag("spread"));
      case "Slot" ->
          new Clause.Slot(
              span,
              in.optional("key", Expression.class),
              in.optional("target", Expression.class),
              in.flag("byReference"));
      case "Argument" -> new Clause.Argument(span, in.expression("value"), in.flag("spread"));
      case "Arm" ->
          new Clause.Arm(span, in.nodes("conditions", Expression.class), in.expression("result"));
      case "Signature" ->
          new Clause.Signature(
              span,
              in.flag("returnsReference"),
              in.nodes("parameters", Clause.Parameter.class),
              in.optional("returnType", Clause.Type.class));
      case "Parameter" ->
          new Clause.Parameter(
              span,
              in.optional("type", Clause.Type.class),
              in.flag("byReference"),
              in.flag("variadic"),
              in.node("variable", Expression.Variable.class),
              in.optional("defaultValue", Expression.class));
      case "Type" ->
          new Clause.Type(span, in.flag("nullable"), in.choices("names", TypeName.values()));
      case "Use" ->
          new Clause.Use(
              span, in.flag("byReference"), in.node("variable", Expression.Variable.class));
      case "Branch" ->
          new Clause.Branch(
              span, in.expression("condition"), in.node("body", Statement.Block.class));
      case "Case" ->
          new Clause.Case(
              span,
              in.optional("value", Expression.class),
              in.nodes("statements", Statement.class));
      case "StaticVariable" ->
          new Clause.StaticVariable(
              span,
              in.node("variable", Expression.Variable.class),
              in.optional("initializer", Expression.class));
      case "Definition" ->
          new Clause.Definition(span, in.node("name", Clause.Name.class), in.expression("value"));
      default -> throw new IllegalArgumentException("there is no kind of node '" + kind + "'");
    };
  }
}
