package dev.formacro.syntax.print;

import dev.formacro.diagnostic.Span;
import dev.formacro.syntax.BinaryOperator;
import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.Script;
import dev.formacro.syntax.UnaryOperator;
import dev.formacro.syntax.parse.Quoting;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Spells an interpolation that has no source text, or has changed since it was parsed. */
final class Interpolations {
  private Interpolations() {}

  static Doc doubleQuoted(Expression.Interpolation node) {
    ExpressionDocs withoutComments =
        new ExpressionDocs(new StatementDocs(new Comments(Script.of(List.of()))));
    List<Doc> parts = new ArrayList<>();
    for (Clause.Piece piece : node.pieces()) {
      if (piece.value() instanceof Expression.StringLiteral text) {
        parts.add(Doc.text(Quoting.escape(text.bytes())));
      } else if (startsWithVariable(piece.value())) {
        parts.add(Doc.around("{", Doc.flat(withoutComments.free(piece.value())), "}"));
      } else {
        return Doc.around("(", withoutComments.free(concatenation(node)), ")");
      }
    }
    return Doc.around("\"", Doc.of(parts), "\"");
  }

  private static boolean startsWithVariable(Expression value) {
    Node first = value;
    while (first instanceof Expression.Index
        || first instanceof Expression.DynamicCall
        || first instanceof Expression.DynamicCallable) {
      first = first.children().get(0);
    }
    return first instanceof Expression.Variable;
  }

  /** Joins the pieces with dots, for a piece that a string cannot hold. */
  private static Expression concatenation(Expression.Interpolation node) {
    List<Expression> values = new ArrayList<>();
    node.pieces().forEach(piece -> values.add(piece.value()));
    if (values.size() == 1) {
      return new Expression.Unary(Span.NONE, UnaryOperator.TO_STRING, values.get(0));
    }
    return new Expression.Binary(
        Span.NONE, values, Collections.nCopies(values.size() - 1, BinaryOperator.CONCAT));
  }
}
