package dev.formacro.syntax.parse;

import dev.formacro.diagnostic.Span;
import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Statement;
import dev.formacro.syntax.grammar.MacroParser.ConstContext;
import dev.formacro.syntax.grammar.MacroParser.DeclareContext;
import dev.formacro.syntax.grammar.MacroParser.DefinitionContext;
import dev.formacro.syntax.grammar.MacroParser.ExpressionContext;
import dev.formacro.syntax.grammar.MacroParser.FunctionContext;
import dev.formacro.syntax.grammar.MacroParser.GlobalContext;
import dev.formacro.syntax.grammar.MacroParser.ScriptContext;
import dev.formacro.syntax.grammar.MacroParser.StatementContext;
import dev.formacro.syntax.grammar.MacroParser.StatementsContext;
import dev.formacro.syntax.grammar.MacroParser.StaticContext;
import dev.formacro.syntax.grammar.MacroParser.StaticVariableContext;
import dev.formacro.syntax.grammar.MacroParser.UnsetContext;
import java.util.ArrayList;
import java.util.List;

/** Builds the statements that introduce or remove names. */
final class DeclarationBuilder {
  private final Tokens tokens;
  private final OperandBuilder operands;

  DeclarationBuilder(Tokens tokens, OperandBuilder operands) {
    this.tokens = tokens;
    this.operands = operands;
  }

  Statement build(StatementContext parsed, Span span) {
    if (parsed instanceof FunctionContext function) {
      if (!(parsed.parent instanceof StatementsContext)) {
        throw ParseError.syntax(span, "a function that is declared here needs braces around it");
      }
      return operands.functions().declaration(function);
    } else if (parsed instanceof GlobalContext global) {
      return new Statement.Global(span, global.names.stream().map(operands::variable).toList());
    } else if (parsed instanceof StaticContext statics) {
      return new Statement.Static(
          span, statics.variables.stream().map(this::staticVariable).toList());
    } else if (parsed instanceof ConstContext constants) {
      if (!(parsed.parent.parent instanceof ScriptContext)) {
        throw ParseError.syntax(
            span, "'const' belongs at the top level, outside all braces", "here, use a variable");
      }
      return new Statement.Const(span, constants.constants.stream().map(this::definition).toList());
    } else if (parsed instanceof UnsetContext unset) {
      List<Expression> targets = new ArrayList<>();
      for (ExpressionContext target : unset.targets) {
        targets.add(operands.targets().nested(target, false));
        Targets.requireKeys(targets.get(targets.size() - 1));
      }
      return new Statement.Unset(span, targets);
    }
    return declare((DeclareContext) parsed, span);
  }

  private Clause.StaticVariable staticVariable(StaticVariableContext parsed) {
    Expression.Variable variable = operands.variable(parsed.name);
    Expression value =
        parsed.value == null
            ? null
            : ConstantExpressions.require(
                operands.expression(parsed.value), "a static variable's first value");
    return new Clause.StaticVariable(Tokens.span(parsed), variable, value);
  }

  private Clause.Definition definition(DefinitionContext parsed) {
    Clause.Name name = operands.declaredName(parsed.name);
    if (!(OperandBuilder.constant(name.text(), name.span()) instanceof Expression.Constant)) {
      throw ParseError.syntax(
          name.span(), ParseError.quote(name.text()) + " cannot be defined anew");
    }
    Expression value = ConstantExpressions.require(operands.expression(parsed.value), "a constant");
    return new Clause.Definition(Tokens.span(parsed), name, value);
  }

  private Statement declare(DeclareContext parsed, Span span) {
    if (!Names.is(tokens.text(parsed.directive.name), "strict_types")) {
      throw Refusals.declare(span);
    }
    if (parsed.start.getTokenIndex() > 0) {
      throw ParseError.syntax(span, "declare(strict_types) must be the first statement");
    }
    Expression value = operands.expression(parsed.directive.value);
    if (!(value instanceof Expression.IntegerLiteral flag) || flag.value() > 1) {
      throw ParseError.syntax(value.span(), "strict_types is either 0 or 1");
    }
    return new Statement.Declare(span, flag.value() == 1);
  }
}
