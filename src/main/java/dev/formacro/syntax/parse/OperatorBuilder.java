package dev.formacro.syntax.parse;

import dev.formacro.diagnostic.Span;
import dev.formacro.syntax.BinaryOperator;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Precedence;
import dev.formacro.syntax.UnaryOperator;
import dev.formacro.syntax.grammar.MacroLexer;
import dev.formacro.syntax.grammar.MacroParser.ExpressionContext;
import dev.formacro.syntax.grammar.MacroParser.OperandContext;
import dev.formacro.syntax.grammar.MacroParser.OperationContext;
import dev.formacro.syntax.grammar.MacroParser.PrefixContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Groups one flat run of operands and operators by precedence. */
final class OperatorBuilder {
  private static final @Nullable BinaryOperator[] BY_TOKEN = binaryOperatorsByToken();

  private final Tokens tokens;
  private final Nesting nesting;
  private final OperandBuilder operands;
  private final List<OperationContext> operations;
  private int nextOperation;
  private OperandContext operand;
  private int nextPrefix;

  OperatorBuilder(Tokens tokens, Nesting nesting, OperandBuilder operands, ExpressionContext run) {
    this.tokens = tokens;
    this.nesting = nesting;
    this.operands = operands;
    this.operations = run.rest;
    this.operand = run.first;
  }

  Expression build() {
    return tighterThan(Precedence.ARROW_FUNCTION);
  }

  /** Builds the current operand with all the operators after it that bind above a level. */
  private Expression tighterThan(Precedence level) {
    Token start =
        nextPrefix < operand.prefixes.size()
            ? operand.prefixes.get(nextPrefix).start
            : OperandBuilder.startOf(operand);
    int outer = nesting.enter(start);
    Expression left = prefixed();
    for (Precedence next = peek(); next != null && next.compareTo(level) > 0; next = peek()) {
      OperationContext operation = operations.get(nextOperation);
      nesting.wrap(operation.operator);
      left = operation.then != null ? ternary(start, left) : run(start, left, next);
    }
    nesting.leave(outer);
    return left;
  }

  /** Returns the precedence of the next operator, if there is one. */
  private @Nullable Precedence peek() {
    if (nextOperation == operations.size()) {
      return null;
    }
    Token operator = operations.get(nextOperation).operator;
    if (isAssignment(operator)) {
      throw Targets.notAssignable(Tokens.span(operator));
    }
    return binary(operator).precedence();
  }

  private OperationContext advance() {
    OperationContext operation = operations.get(nextOperation++);
    operand = operation.right;
    nextPrefix = 0;
    return operation;
  }

  private Span spanFrom(Token start) {
    return Tokens.span(start, operand.stop);
  }

  private Expression run(Token start, Expression left, Precedence precedence) {
    List<Expression> values = new ArrayList<>(4);
    List<BinaryOperator> operators = new ArrayList<>(4);
    boolean groupsRight = precedence == Precedence.COALESCE;
    append(left, precedence.chains() && !groupsRight ? precedence : null, values, operators);
    do {
      OperationContext operation = advance();
      if (operation.then != null) {
        throw nestedTernary(operation);
      }
      if (!precedence.chains() && !operators.isEmpty()) {
        throw ParseError.syntax(
            Tokens.span(operation.operator),
            "comparisons cannot be chained",
            "join them with '&&', as in $a < $b && $b < $c");
      }
      operators.add(binary(operation.operator));
      Expression right =
          tighterThan(precedence == Precedence.POWER ? Precedence.PREFIX : precedence);
      append(right, groupsRight && peek() != precedence ? precedence : null, values, operators);
    } while (peek() == precedence);
    return new Expression.Binary(spanFrom(start), values, operators);
  }

  /** Adds an operand. Needless parentheses, as in {@code (a + b) + c}, do not split a run. */
  private void append(
      Expression value,
      @Nullable Precedence joins,
      List<Expression> values,
      List<BinaryOperator> operators) {
    if (value instanceof Expression.Binary inner
        && inner.operators().get(0).precedence() == joins
        && operands.mayCopy(inner.operands().size())) {
      values.addAll(inner.operands());
      operators.addAll(inner.operators());
    } else {
      values.add(value);
    }
  }

  private Expression ternary(Token start, Expression condition) {
    Expression then = operands.expression(advance().then);
    Expression otherwise = tighterThan(Precedence.TERNARY);
    if (peek() == Precedence.TERNARY) {
      throw nestedTernary(operations.get(nextOperation));
    }
    return new Expression.Ternary(spanFrom(start), condition, then, otherwise);
  }

  private static ParseError nestedTernary(OperationContext second) {
    return ParseError.syntax(
        Tokens.span(second.operator),
        "one '? :' after another needs parentheses",
        "write a ? b : (c ? d : e)");
  }

  private Expression prefixed() {
    if (nextPrefix == operand.prefixes.size()) {
      boolean assigns =
          nextOperation < operations.size() && isAssignment(operations.get(nextOperation).operator);
      return assigns ? assignment() : operands.postfix(operand, false);
    }
    PrefixContext prefix = operand.prefixes.get(nextPrefix++);
    int type = prefix.operator.getType();
    if (type == MacroLexer.FN) {
      return operands
          .functions()
          .arrow(
              prefix, () -> tighterThan(Precedence.ARROW_FUNCTION), () -> spanFrom(prefix.start));
    }
    if (type == MacroLexer.INCREMENT || type == MacroLexer.DECREMENT) {
      if (nextPrefix < operand.prefixes.size()) {
        throw Targets.notAssignable(Tokens.span(prefix));
      }
      Expression target = operands.targets().variable(operand);
      nesting.wrap(prefix.start);
      return new Expression.Increment(
          spanFrom(prefix.start), target, true, type == MacroLexer.DECREMENT);
    }
    UnaryOperator operator = unary(type);
    Expression value = tighterThan(operator.precedence());
    return new Expression.Unary(spanFrom(prefix.start), operator, value);
  }

  /** An assignment takes the operand just before it, whatever else binds: {@code !$a = f()}. */
  private Expression assignment() {
    OperandContext left = operand;
    Token start = OperandBuilder.startOf(left);
    OperationContext operation = advance();
    Targets targets = operands.targets();
    boolean isPlain =
        operation.operator.getType() == MacroLexer.ASSIGN && operation.reference == null;
    Expression target = isPlain ? targets.variableOrPattern(left) : targets.variable(left);
    nesting.wrap(operation.operator);
    if (operation.reference != null) {
      int outer = nesting.enter(operand.start);
      Expression source = targets.referenced(operand);
      nesting.leave(outer);
      return new Expression.ReferenceAssignment(spanFrom(start), target, source);
    }
    Expression value = tighterThan(Precedence.ASSIGNMENT);
    if (isPlain) {
      Targets.checkSourceOfPattern(target, value);
      return new Expression.Assignment(spanFrom(start), target, value);
    }
    BinaryOperator operator = compound(tokens.text(operation.operator));
    if (operator == BinaryOperator.COALESCE) {
      Targets.requireKeys(target);
    }
    return new Expression.CompoundAssignment(spanFrom(start), target, operator, value);
  }

  private static boolean isAssignment(Token operator) {
    return operator.getType() == MacroLexer.ASSIGN
        || operator.getType() == MacroLexer.COMPOUND_ASSIGN;
  }

  private static BinaryOperator compound(String text) {
    for (BinaryOperator operator : BinaryOperator.values()) {
      if (text.length() == operator.symbol().length() + 1 && text.startsWith(operator.symbol())) {
        return operator;
      }
    }
    throw new IllegalStateException("the grammar has an unknown assignment: " + text);
  }

  private static BinaryOperator binary(Token operator) {
    return Objects.requireNonNull(BY_TOKEN[operator.getType()]);
  }

  private static @Nullable BinaryOperator[] binaryOperatorsByToken() {
    @Nullable BinaryOperator[] table =
        new BinaryOperator[MacroLexer.VOCABULARY.getMaxTokenType() + 1];
    for (BinaryOperator operator : BinaryOperator.values()) {
      String literal = "'" + operator.symbol() + "'";
      for (int type = 0; type < table.length; type++) {
        if (literal.equals(MacroLexer.VOCABULARY.getLiteralName(type))) {
          table[type] = operator;
        }
      }
    }
    table[MacroLexer.NOT_EQUAL] = BinaryOperator.NOT_EQUAL;
    table[MacroLexer.QUESTION] = BinaryOperator.ELVIS;
    return table;
  }

  private static UnaryOperator unary(int type) {
    return switch (type) {
      case MacroLexer.NOT -> UnaryOperator.NOT;
      case MacroLexer.MINUS -> UnaryOperator.NEGATE;
      case MacroLexer.PLUS -> UnaryOperator.PLUS;
      case MacroLexer.TILDE -> UnaryOperator.BIT_NOT;
      case MacroLexer.AT -> UnaryOperator.SILENCE;
      case MacroLexer.INT_CAST -> UnaryOperator.TO_INT;
      case MacroLexer.FLOAT_CAST -> UnaryOperator.TO_FLOAT;
      case MacroLexer.STRING_CAST -> UnaryOperator.TO_STRING;
      case MacroLexer.BOOL_CAST -> UnaryOperator.TO_BOOL;
      case MacroLexer.ARRAY_CAST -> UnaryOperator.TO_ARRAY;
      case MacroLexer.PRINT -> UnaryOperator.PRINT;
      default -> throw new IllegalStateException("the grammar has an unknown prefix: " + type);
    };
  }
}
