package dev.formacro.syntax.print;

import dev.formacro.diagnostic.MacroException;
import dev.formacro.diagnostic.Span;
import dev.formacro.limit.Limits;
import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Parser;
import dev.formacro.syntax.Statement;
import dev.formacro.syntax.parse.Names;
import dev.formacro.syntax.parse.Quoting;
import dev.formacro.syntax.parse.SourceBytes;
import dev.formacro.syntax.shape.Dump;
import java.util.List;

/**
 * Spells literals and names. A node may have been built in code, so no spelling is trusted until it
 * has been read back as the same value.
 */
final class Literals {
  private static final Limits ANY_LENGTH = Limits.DEFAULT.withSource(Integer.MAX_VALUE);

  private Literals() {}

  static String integer(Expression.IntegerLiteral node) {
    if (spells(node.spelling(), node)) {
      return node.spelling();
    }
    return node.value() == Long.MIN_VALUE ? "PHP_INT_MIN" : Long.toString(node.value());
  }

  static String real(Expression.FloatLiteral node) {
    double value = node.value();
    if (spells(node.spelling(), node)) {
      return node.spelling();
    }
    if (Double.isNaN(value) || Double.isInfinite(value)) {
      return Double.isNaN(value) ? "NAN" : value > 0 ? "INF" : "-INF";
    }
    return Double.toString(value);
  }

  static String string(Expression.StringLiteral node) {
    return spells(node.spelling(), node) ? node.spelling() : Quoting.literal(node.bytes());
  }

  /** Tells whether a text is exactly one literal or name, and means what a node does. */
  static boolean spells(String text, Expression node) {
    return read(text + ";", 0, text.length(), node);
  }

  private static boolean read(String statement, int start, int end, Expression node) {
    if (start == end) {
      return false;
    }
    try {
      List<Statement> statements = Parser.parse(statement, ANY_LENGTH).statements();
      return statements.size() == 1
          && statements.get(0) instanceof Statement.ExpressionStatement only
          && only.expression().span().equals(new Span(start, end))
          && Dump.of(only.expression()).equals(Dump.of(node));
    } catch (MacroException e) {
      return false;
    }
  }

  static String name(String name) {
    if (!Names.isName(name)) {
      throw new IllegalArgumentException("not a name: " + Quoting.literal(SourceBytes.of(name)));
    }
    return name;
  }

  /** Spells a function's name where it is used. A backslash keeps it from being a keyword. */
  static String function(String name) {
    String call = name(name) + "()";
    Expression node = new Expression.Call(Span.NONE, new Clause.Name(Span.NONE, name), List.of());
    return spells(call, node) ? name : "\\" + name;
  }

  /** Spells a constant. A backslash keeps it from being a keyword or, in parentheses, a cast. */
  static String constant(Expression.Constant node) {
    String name = name(node.name());
    return read("(" + name + ");", 1, name.length() + 1, node) ? name : "\\" + name;
  }
}
