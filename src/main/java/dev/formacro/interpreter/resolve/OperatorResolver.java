package dev.formacro.interpreter.resolve;

import dev.formacro.interpreter.node.Arithmetic;
import dev.formacro.interpreter.node.Comparison;
import dev.formacro.interpreter.node.Concat;
import dev.formacro.interpreter.node.Logic;
import dev.formacro.interpreter.node.Operator;
import dev.formacro.interpreter.node.OperatorChain;
import dev.formacro.interpreter.node.ReadMode;
import dev.formacro.interpreter.node.Silence;
import dev.formacro.interpreter.node.Unary;
import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.interpreter.runtime.Literal;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.syntax.BinaryOperator;
import dev.formacro.syntax.Expression;
import dev.formacro.value.Compare;
import dev.formacro.value.Convert;
import dev.formacro.value.Numbers;
import dev.formacro.value.Operators;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Chooses the node for each operator. */
final class OperatorResolver {

  private final Resolver resolver;

  OperatorResolver(Resolver resolver) {
    this.resolver = resolver;
  }

  Expr unary(Expression.Unary node) {
    int site = resolver.site(node.span());

    Expr operand = resolver.resolve(node.operand());
    return switch (node.operator()) {
      case NOT -> new Logic.Is(site, false, operand);
      case TO_BOOL -> new Logic.Is(site, true, operand);
      case NEGATE -> signed(site, operand, -1);
      case PLUS -> signed(site, operand, 1);
      case BIT_NOT -> new Unary(site, Operators::not, operand);
      case SILENCE -> new Silence(site, operand);
      case TO_INT -> new Unary(site, Convert::toInt, operand);
      case TO_FLOAT -> new Unary(site, Convert::toFloat, operand);
      case TO_STRING -> new Concat(site, new Expr[] {operand});
      case TO_ARRAY -> new Unary(site, Convert::toArray, operand);
      case PRINT -> new Unary(site, OperatorResolver::print, operand);
    };
  }

  private static Object print(Object value, Run run) {
    run.echo(Convert.toText(value, run));
    return 1L;
  }

  /** A sign multiplies, as in PHP. */
  private static Expr signed(int site, Expr operand, long sign) {
    if (operand instanceof Literal literal && literal.value instanceof Long number) {
      return new Literal(site, Numbers.multiply(number, sign));
    } else if (operand instanceof Literal literal && literal.value instanceof Double number) {
      return new Literal(site, number * (double) sign);
    }
    return new Arithmetic(site, Arithmetic.Kind.MULTIPLY, operand, new Literal(site, sign));
  }

  Expr binary(Expression.Binary node) {
    List<Expression> operands = node.operands();
    return switch (node.operators().get(0)) {
      case AND, WORD_AND ->
          new Logic.ShortCircuit(resolver.site(node.span()), false, resolver.resolveAll(operands));
      case OR, WORD_OR ->
          new Logic.ShortCircuit(resolver.site(node.span()), true, resolver.resolveAll(operands));
      case ELVIS ->
          new Logic.FirstOf(resolver.site(node.span()), true, resolver.resolveAll(operands));
      case COALESCE -> coalesce(node);
      case CONCAT -> concat(node, operands);
      default -> leftToRight(node);
    };
  }

  Expr concat(Expression node, List<Expression> parts) {
    int site = resolver.site(node.span());
    resolver.weight += parts.size();
    return inOrder(parts, operands -> new Concat(site, operands));
  }

  private Expr coalesce(Expression.Binary node) {
    Expr[] operands = new Expr[node.operands().size()];
    for (int i = 0; i < operands.length; i++) {
      operands[i] =
          resolver.places.operand(
              node.operands().get(i), i < operands.length - 1 ? ReadMode.QUIET : ReadMode.PLAIN);
    }
    return new Logic.FirstOf(resolver.site(node.span()), false, operands);
  }

  private Expr leftToRight(Expression.Binary node) {
    int site = resolver.site(node.span());
    List<BinaryOperator> operators = node.operators();
    int more = operators.size() - 1;
    resolver.weight += more;
    if (resolver.height.nests(node)) {
      return inOrder(node.operands(), operands -> nested(site, operators, operands));
    }
    resolver.weight += more; // A chain has no quick path.
    return inOrder(node.operands(), operands -> chain(site, operators, operands));
  }

  /** Resolves operands, and keeps PHP's order for {@code $a + $a++}. */
  private Expr inOrder(List<Expression> sources, Function<Expr[], Expr> operation) {
    Expr[] operands = new Expr[sources.size()];
    boolean secondFirst = false;
    for (int i = 0; i < operands.length; i++) {
      int effects = resolver.effects;
      operands[i] = resolver.resolve(sources.get(i));
      secondFirst |=
          i == 1 && sources.get(0) instanceof Expression.Variable && resolver.effects != effects;
    }
    if (!secondFirst) {
      return operation.apply(operands);
    }
    return resolver.early(
        operands[1],
        second -> {
          operands[1] = second;
          return operation.apply(operands);
        });
  }

  private static Expr nested(int site, List<BinaryOperator> operators, Expr[] operands) {
    Expr result = operands[0];
    for (int i = 0; i < operators.size(); i++) {
      Comparison.Kind comparison = comparison(operators.get(i));
      Expr right = operands[i + 1];
      if (comparison != null) {
        result = new Comparison(site, comparison, result, right);
      } else if (operator(operators.get(i)) instanceof Arithmetic.Kind kind) {
        result = new Arithmetic(site, kind, result, right);
      } else {
        result = chain(site, operators.subList(i, i + 1), new Expr[] {result, right});
      }
    }
    return result;
  }

  private static Expr chain(int site, List<BinaryOperator> operators, Expr[] operands) {
    Operator[] links = new Operator[operators.size()];
    for (int i = 0; i < links.length; i++) {
      links[i] = operator(operators.get(i));
    }
    return new OperatorChain(
        site, operands[0], links, Arrays.copyOfRange(operands, 1, operands.length));
  }

  static Comparison.@Nullable Kind comparison(BinaryOperator operator) {
    return switch (operator) {
      case EQUAL -> Comparison.Kind.EQUAL;
      case NOT_EQUAL -> Comparison.Kind.NOT_EQUAL;
      case IDENTICAL -> Comparison.Kind.IDENTICAL;
      case NOT_IDENTICAL -> Comparison.Kind.NOT_IDENTICAL;
      case LESS -> Comparison.Kind.BELOW;
      case LESS_OR_EQUAL -> Comparison.Kind.AT_MOST;
      case GREATER -> Comparison.Kind.ABOVE;
      case GREATER_OR_EQUAL -> Comparison.Kind.AT_LEAST;
      default -> null;
    };
  }

  /** Returns an operator that has no node of its own, or one of arithmetic. */
  static Operator operator(BinaryOperator operator) {
    return switch (operator) {
      case ADD -> Arithmetic.Kind.ADD;
      case SUBTRACT -> Arithmetic.Kind.SUBTRACT;
      case MULTIPLY -> Arithmetic.Kind.MULTIPLY;
      case DIVIDE -> Arithmetic.Kind.DIVIDE;
      case MODULO -> Arithmetic.Kind.MODULO;
      case POWER -> Operators::power;
      case SHIFT_LEFT -> Operators::shiftLeft;
      case SHIFT_RIGHT -> Operators::shiftRight;
      case BIT_AND -> Operators::and;
      case BIT_OR -> Operators::or;
      case BIT_XOR -> Operators::xor;
      case XOR -> (a, b, context) -> Convert.toBool(a) != Convert.toBool(b);
      case COMPARE -> (a, b, context) -> (long) Compare.order(a, b, context);
      default -> throw new IllegalArgumentException(operator + " has a node of its own");
    };
  }
}
