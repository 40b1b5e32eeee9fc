package dev.formacro.syntax.parse;

import dev.formacro.diagnostic.Span;
import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Clause.Parameter;
import dev.formacro.syntax.Clause.Signature;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Statement;
import dev.formacro.syntax.TypeName;
import dev.formacro.syntax.grammar.MacroParser.CaptureContext;
import dev.formacro.syntax.grammar.MacroParser.ClosureContext;
import dev.formacro.syntax.grammar.MacroParser.FunctionContext;
import dev.formacro.syntax.grammar.MacroParser.ParameterContext;
import dev.formacro.syntax.grammar.MacroParser.ParametersContext;
import dev.formacro.syntax.grammar.MacroParser.PrefixContext;
import dev.formacro.syntax.grammar.MacroParser.TypeContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Builds functions, closures and arrow functions. */
final class FunctionBuilder {
  private final Tokens tokens;
  private final OperandBuilder operands;
  private final StatementBuilder statements;

  FunctionBuilder(Tokens tokens, OperandBuilder operands, StatementBuilder statements) {
    this.tokens = tokens;
    this.operands = operands;
    this.statements = statements;
  }

  Statement declaration(FunctionContext parsed) {
    Clause.Name name = operands.declaredName(parsed.name);
    Signature signature = signature(parsed.reference, parsed.takes, parsed.gives);
    return new Statement.FunctionDeclaration(
        Tokens.span(parsed), name, signature, statements.functionBody(parsed.body, signature));
  }

  Expression closure(ClosureContext parsed) {
    Signature signature = signature(parsed.reference, parsed.takes, parsed.gives);
    Set<String> names = new HashSet<>();
    for (Parameter parameter : signature.parameters()) {
      names.add(parameter.variable().name());
    }
    List<Clause.Use> uses = new ArrayList<>();
    for (CaptureContext capture : parsed.uses) {
      Expression.Variable variable = operands.variable(capture.name);
      if (!names.add(variable.name())) {
        throw ParseError.syntax(
            variable.span(),
            ParseError.quote("$" + variable.name()) + " is already a parameter or in this 'use'");
      }
      uses.add(new Clause.Use(Tokens.span(capture), capture.reference != null, variable));
    }
    Statement.Block body = statements.functionBody(parsed.body, signature);
    return new Expression.Closure(
        Tokens.span(parsed), parsed.isStatic != null, signature, uses, body);
  }

  /** Builds an arrow function, whose end is known only when its body has been built. */
  Expression arrow(PrefixContext head, Supplier<Expression> bodyBuilder, Supplier<Span> span) {
    Signature signature = signature(head.reference, head.takes, head.gives);
    Expression body = bodyBuilder.get();
    if (Types.is(signature.returnType(), TypeName.VOID)) {
      throw ParseError.syntax(
          body.span(), "an arrow function returns its value, so it cannot be 'void'");
    }
    return new Expression.ArrowFunction(span.get(), head.isStatic != null, signature, body);
  }

  private Signature signature(
      @Nullable Token reference, ParametersContext takes, @Nullable TypeContext gives) {
    List<Parameter> parameters = new ArrayList<>(takes.all.size());
    Set<String> names = new HashSet<>();
    for (ParameterContext parsed : takes.all) {
      Parameter parameter = parameter(parsed);
      Expression.Variable variable = parameter.variable();
      if (!names.add(variable.name())) {
        throw ParseError.syntax(
            variable.span(),
            "there is already a parameter " + ParseError.quote("$" + variable.name()));
      }
      if (parameter.variadic() && parameters.size() + 1 < takes.all.size()) {
        throw ParseError.syntax(parameter.span(), "only the last parameter can have '...'");
      }
      parameters.add(parameter);
    }
    Span span = Tokens.span(takes.start, gives == null ? takes.stop : gives.stop);
    return new Signature(
        span, reference != null, parameters, gives == null ? null : Types.build(tokens, gives));
  }

  private Parameter parameter(ParameterContext parsed) {
    Span span = Tokens.span(parsed);
    Clause.Type type = parsed.declared == null ? null : Types.build(tokens, parsed.declared);
    if (Types.is(type, TypeName.VOID) || Types.is(type, TypeName.NEVER)) {
      throw ParseError.syntax(span, "'void' and 'never' are for results, not for parameters");
    }
    Expression.Variable variable = operands.variable(parsed.name);
    Expression value = operands.optional(parsed.value);
    if (value != null) {
      if (parsed.variadic != null) {
        throw ParseError.syntax(value.span(), "a parameter with '...' cannot have a default");
      }
      ConstantExpressions.require(value, "a parameter's default");
      if (type != null) {
        Types.checkDefault(type, value);
      }
    }
    return new Parameter(
        span, type, parsed.reference != null, parsed.variadic != null, variable, value);
  }
}
