package dev.formacro.edit;

import dev.formacro.MacroEngine;
import dev.formacro.diagnostic.MacroException;
import dev.formacro.diagnostic.MacroSyntaxException;
import dev.formacro.diagnostic.Span;
import dev.formacro.syntax.BinaryOperator;
import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.Script;
import dev.formacro.syntax.Statement;
import dev.formacro.value.DottedPath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An expression or some statements, put together without pasting anyone's text into code.
 * Immutable.
 *
 * <p>Wherever a method takes an Object, a {@code Code} stands for itself and any other value
 * becomes a {@linkplain #value literal}. Each throws an IllegalArgumentException for a value or a
 * name that a macro cannot hold.
 */
public final class Code {
  private final Node node;
  private final String source;

  private Code(Node node) {
    this.node = node;
    this.source = Template.print(node);
  }

  /**
   * Fills a template: {@code Code.of("if (? > ?) { fail(?, ?); }", field, limit, name, message)}. A
   * question mark is a placeholder where an operand or a statement can start, and so not in a
   * string, a comment, an operator or a type. The template is code: never build it from input.
   *
   * @param template statements, or one expression without a semicolon
   * @throws MacroSyntaxException if the filled template does not parse
   */
  @SuppressWarnings("exports")
  public static Code of(String template, @Nullable Object... arguments) {
    return new Code(Template.fill(template, values(Arrays.asList(arguments))));
  }

  /** Wraps an expression, a statement or a script. */
  public static Code of(Node node) {
    if (node instanceof Clause) {
      throw new IllegalArgumentException("a clause is no code by itself; use the node around it");
    }
    return new Code(node instanceof Statement only ? Script.of(List.of(only)) : node);
  }

  /**
   * Makes the literal for anything that {@code $values} may hold. Lists and maps may also hold
   * expressions.
   */
  @SuppressWarnings("exports")
  public static Code value(@Nullable Object value) {
    return value instanceof Code code ? code : new Code(Literals.of(value));
  }

  /** Makes {@code $values['order']['total'][0]} from the path {@code order.total.0}. */
  public static Code field(String path) {
    Code field = variable("values");
    for (String key : DottedPath.split(path)) {
      if (key.isEmpty()) {
        throw new IllegalArgumentException("the path \"" + path + "\" has an empty key");
      }
      field = field.index(Literals.key(key));
    }
    return field;
  }

  /** Makes a variable from its name without the dollar sign. */
  public static Code variable(String name) {
    return new Code(new Expression.Variable(Span.NONE, name));
  }

  /** Makes a bare name: a constant, or in a template also a function's name. */
  public static Code name(String name) {
    return new Code(new Expression.Constant(Span.NONE, name));
  }

  /** Makes a call. */
  @SuppressWarnings("exports")
  public static Code call(String function, @Nullable Object... arguments) {
    List<Clause.Argument> given = new ArrayList<>();
    for (Code argument : values(Arrays.asList(arguments))) {
      given.add(new Clause.Argument(Span.NONE, argument.expression(), false));
    }
    return new Code(new Expression.Call(Span.NONE, new Clause.Name(Span.NONE, function), given));
  }

  /** Puts an operator between one or more operands. A comparison takes no more than two. */
  public static Code join(BinaryOperator operator, List<?> operands) {
    List<Expression> all = values(operands).stream().map(Code::expression).toList();
    if (all.size() == 1) {
      return new Code(all.get(0));
    }
    int count = Math.max(0, all.size() - 1);
    return new Code(new Expression.Binary(Span.NONE, all, Collections.nCopies(count, operator)));
  }

  /** Puts parts one after the other. An expression among them becomes a statement. */
  public static Code statements(List<Code> parts) {
    return new Code(Template.sequence(parts));
  }

  /** Returns the element of this expression at a key, which may hold dots or be computed. */
  public Code at(Object key) {
    return index(value(key).expression());
  }

  /**
   * Returns the value of a constant expression, worked out with an engine's constants and within
   * its limits. It may hold literals, constants, arrays, operators, casts and {@code match}.
   *
   * @throws MacroException if it holds anything else (code {@code not-constant}), fails or reaches
   *     a limit
   */
  @SuppressWarnings("exports")
  public @Nullable Object evaluate(MacroEngine engine) {
    return Evaluation.of(source, engine);
  }

  /** Returns the tree: an {@link Expression}, or a {@link Script} for statements. */
  public Node node() {
    return node;
  }

  /** Returns the tidy source text, ready to be stored, compiled or inserted. */
  @Override
  public String toString() {
    return source;
  }

  Expression expression() {
    if (node instanceof Expression expression) {
      return expression;
    }
    throw new IllegalArgumentException("expected an expression, but got statements: " + source);
  }

  private Code index(Expression key) {
    return new Code(new Expression.Index(Span.NONE, expression(), key));
  }

  private static List<Code> values(List<?> arguments) {
    return arguments.stream().map(Code::value).toList();
  }
}
