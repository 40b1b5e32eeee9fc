package dev.formacro.edit.rename;

import dev.formacro.check.path.Key;
import dev.formacro.diagnostic.Span;
import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Script;
import dev.formacro.syntax.Trees;
import dev.formacro.syntax.parse.Names;
import dev.formacro.syntax.parse.Quoting;
import dev.formacro.text.Utf8;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a new name into a key, with the quotes that the key has wherever they can hold it. */
final class KeySpelling {
  private final String source;
  private final String name;

  /** The pieces of strings that are plain text or {@code $a[key]}, by the span of the literal. */
  private final Map<Span, Clause.Piece> pieces = new HashMap<>();

  KeySpelling(Script script, String name) {
    this.source = script.source();
    this.name = name;
    for (Clause.Piece piece : Trees.find(script, Clause.Piece.class)) {
      if (piece.style() == Clause.PieceStyle.TEXT) {
        pieces.put(piece.value().span(), piece);
      } else if (piece.style() == Clause.PieceStyle.SIMPLE
          && piece.value() instanceof Expression.Index element
          && element.index() != null) {
        pieces.put(element.index().span(), piece);
      }
    }
  }

  /** Returns the change to a stretch of a key's name, or null if its place is not clear. */
  @Nullable TextEdit change(Key key, Span old) {
    Span whole = key.node().span();
    Clause.Piece piece = pieces.get(whole);
    if (piece != null && piece.style() == Clause.PieceStyle.SIMPLE) {
      String array = source.substring(piece.span().start(), whole.start() - 1);
      return Names.isName(name)
          ? new TextEdit(whole, name)
          : new TextEdit(piece.span(), "{" + array + "[" + literal(name) + "]}");
    }
    if (key.node() instanceof Expression.IntegerLiteral) {
      return new TextEdit(whole, literal(name));
    }
    return key.node() instanceof Expression.StringLiteral string
        ? inString(key, old, string)
        : null;
  }

  private @Nullable TextEdit inString(Key key, Span old, Expression.StringLiteral string) {
    Span whole = string.span();
    boolean isPiece = pieces.containsKey(whole);
    String written = source.substring(whole.start(), whole.end());
    String text = Utf8.decode(string.bytes());
    int quote = isPiece ? 0 : 1;
    if (written.length() == text.length() + 2 * quote && written.startsWith(text, quote)) {
      int start = Math.max(key.span().start(), whole.start() + quote);
      String spelled = !isPiece && written.startsWith("'") ? inSingleQuotes() : escaped(name);
      return new TextEdit(new Span(start + old.start(), start + old.end()), spelled);
    }
    int start = text.indexOf(key.name());
    if (start != text.lastIndexOf(key.name()) || (isPiece && text.contains("\n"))) {
      return null;
    }
    String edited =
        text.substring(0, start + old.start()) + name + text.substring(start + old.end());
    String inQuotes = written.startsWith("\"") ? '"' + escaped(edited) + '"' : literal(edited);
    return new TextEdit(whole, isPiece ? escaped(edited) : inQuotes);
  }

  private String inSingleQuotes() {
    return name.replace("\\", "\\\\").replace("'", "\\'");
  }

  /** A heredoc would keep the backslash before a quote. */
  private static String escaped(String text) {
    return Quoting.escape(Utf8.encode(text)).replace("\\\"", "\\x22").replace("{", "\\x7B");
  }

  private static String literal(String text) {
    return Quoting.literal(Utf8.encode(text));
  }
}
