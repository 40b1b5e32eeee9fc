package dev.formacro.syntax.parse;

import dev.formacro.diagnostic.Span;
import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.TypeName;
import dev.formacro.syntax.UnaryOperator;
import dev.formacro.syntax.grammar.MacroParser.TypeContext;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Builds declared types, and refuses those that make no sense. */
final class Types {
  private static final List<TypeName> ALL = List.of(TypeName.values());

  private Types() {}

  static Clause.Type build(Tokens tokens, TypeContext parsed) {
    Span span = Tokens.span(parsed);
    List<TypeName> names = new ArrayList<>();
    for (Token token : parsed.names) {
      TypeName name = name(tokens.text(token), Tokens.span(token));
      for (TypeName earlier : names) {
        if (covers(earlier, name) || covers(name, earlier)) {
          throw ParseError.syntax(
              Tokens.span(token),
              "'" + name.keyword() + "' overlaps '" + earlier.keyword() + "' in this type");
        }
      }
      names.add(name);
    }
    boolean nullable = parsed.nullable != null;
    if (nullable && (names.size() > 1 || names.contains(TypeName.NULL))) {
      throw ParseError.syntax(
          span, "'?' goes before a single type other than null", "in a union, write '|null'");
    }
    if (names.contains(TypeName.TRUE) && names.contains(TypeName.FALSE)) {
      throw ParseError.syntax(span, "a type cannot have both 'true' and 'false'", "write 'bool'");
    }
    for (TypeName name : names) {
      boolean standsAlone =
          name == TypeName.MIXED || name == TypeName.VOID || name == TypeName.NEVER;
      if (standsAlone && (nullable || names.size() > 1)) {
        throw ParseError.syntax(
            span, "'" + name.keyword() + "' cannot be combined with another type");
      }
    }
    return new Clause.Type(span, nullable, names);
  }

  static boolean is(Clause.@Nullable Type type, TypeName name) {
    return type != null && type.names().contains(name);
  }

  /** Refuses a literal default that its parameter's type would not take. Null always fits. */
  static void checkDefault(Clause.Type type, Expression value) {
    TypeName actual = typeOf(value);
    if (actual == null || (actual == TypeName.INT && is(type, TypeName.FLOAT))) {
      return;
    }
    for (TypeName name : type.names()) {
      if (name == TypeName.MIXED || covers(name, actual)) {
        return;
      }
    }
    throw ParseError.syntax(
        value.span(), "this default (" + actual.keyword() + ") does not fit the parameter's type");
  }

  private static @Nullable TypeName typeOf(Expression value) {
    if (value instanceof Expression.BooleanLiteral bool) {
      return bool.value() ? TypeName.TRUE : TypeName.FALSE;
    }
    Expression number =
        value instanceof Expression.Unary sign && sign.operator() == UnaryOperator.NEGATE
            ? sign.operand()
            : value;
    if (number instanceof Expression.IntegerLiteral) {
      return TypeName.INT;
    }
    if (number instanceof Expression.FloatLiteral) {
      return TypeName.FLOAT;
    }
    if (value instanceof Expression.StringLiteral) {
      return TypeName.STRING;
    }
    return value instanceof Expression.ArrayLiteral ? TypeName.ARRAY : null;
  }

  private static boolean covers(TypeName wide, TypeName narrow) {
    return wide == narrow
        || (wide == TypeName.BOOL && (narrow == TypeName.TRUE || narrow == TypeName.FALSE))
        || (wide == TypeName.ITERABLE && narrow == TypeName.ARRAY);
  }

  private static TypeName name(String text, Span span) {
    if (Names.is(text, "closure") || Names.is(text, "\\closure")) {
      return TypeName.CLOSURE;
    }
    for (TypeName name : ALL) {
      if (Names.is(text, name.keyword())) {
        return name;
      }
    }
    throw Refusals.type(text, span);
  }
}
