package dev.formacro.check.path;

import dev.formacro.diagnostic.Span;
import dev.formacro.syntax.Expression;
import dev.formacro.text.Utf8;
import org.jspecify.annotations.Nullable;

/**
 * One step of a path into {@code $values}.
 *
 * @param kind how it is given
 * @param name the key as Java text; {@code *} unless it is a literal
 * @param span the whole key with its quotes; but in the path that {@code fail()} takes, just this
 *     step's letters, unless escapes hide where they are
 * @param node the expression that holds the span
 */
public record Key(Kind kind, String name, Span span, Expression node) {
  /** How a key is given. */
  public enum Kind {
    /** As text or a whole number. */
    LITERAL,
    /** By any other expression, such as {@code $row}. */
    COMPUTED,
    /** Not at all, as every element is visited. */
    EACH,
    /** As {@code []}. */
    APPENDED
  }

  public static Key of(Expression key) {
    String name = literalName(key);
    return name == null ? any(Kind.COMPUTED, key) : new Key(Kind.LITERAL, name, key.span(), key);
  }

  public static Key any(Kind kind, Expression node) {
    return new Key(kind, "*", node.span(), node);
  }

  public static @Nullable String literalName(Expression key) {
    if (key instanceof Expression.StringLiteral text) {
      return Utf8.decode(text.bytes());
    }
    return key instanceof Expression.IntegerLiteral number ? Long.toString(number.value()) : null;
  }

  public boolean isLiteral() {
    return kind == Kind.LITERAL;
  }
}
