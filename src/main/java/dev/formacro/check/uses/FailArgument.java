package dev.formacro.check.uses;

import dev.formacro.check.path.FieldPath;
import dev.formacro.check.path.Key;
import dev.formacro.diagnostic.Span;
import dev.formacro.syntax.BinaryOperator;
import dev.formacro.syntax.Expression;
import dev.formacro.text.Utf8;
import dev.formacro.value.DottedPath;
import org.jspecify.annotations.Nullable;

/** Reads the keys out of the path that {@code fail()} is given: {@code "lines.$row.price"}. */
final class FailArgument {
  private FieldPath keys = FieldPath.EMPTY;
  private @Nullable Key open;

  private FailArgument() {}

  static FieldPath keys(Expression path) {
    FailArgument reader = new FailArgument();
    reader.add(path);
    reader.close();
    return reader.keys;
  }

  private void add(Expression part) {
    if (part instanceof Expression.StringLiteral literal) {
      addText(literal);
    } else if (part instanceof Expression.Interpolation text) {
      text.pieces().forEach(piece -> add(piece.value()));
    } else if (part instanceof Expression.Binary run
        && run.operators().get(0) == BinaryOperator.CONCAT) {
      run.operands().forEach(this::add);
    } else {
      extend(Key.of(part));
    }
  }

  private void addText(Expression.StringLiteral literal) {
    String text = Utf8.decode(literal.bytes());
    int quote = literal.spelling().length() - text.length() == 2 ? 1 : 0;
    boolean verbatim = literal.spelling().startsWith(text, quote);
    int start = literal.span().start() + quote;
    for (int from = 0; from <= text.length(); ) {
      int to = DottedPath.keyEnd(text, from);
      if (to > from) {
        Span span = verbatim ? new Span(start + from, start + to) : literal.span();
        extend(new Key(Key.Kind.LITERAL, text.substring(from, to), span, literal));
      }
      if (to < text.length()) {
        close();
      }
      from = to + 1;
    }
  }

  /** A key that is put together from several parts counts as computed. */
  private void extend(Key part) {
    open = open == null ? part : new Key(Key.Kind.COMPUTED, "*", open.span(), open.node());
  }

  private void close() {
    if (open != null) {
      keys = keys.then(open);
      open = null;
    }
  }
}
