package dev.formacro.syntax.parse;

import dev.formacro.diagnostic.Span;
import dev.formacro.syntax.Clause.Piece;
import dev.formacro.syntax.Clause.PieceStyle;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Expression.StringLiteral;
import dev.formacro.syntax.grammar.MacroLexer;
import dev.formacro.syntax.grammar.MacroParser.ExpressionContext;
import dev.formacro.syntax.grammar.MacroParser.HeredocContext;
import dev.formacro.syntax.grammar.MacroParser.PieceContext;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;

/** Builds strings in double quotes, heredocs and nowdocs, with what is interpolated in them. */
final class StringLiterals {
  private final Tokens tokens;
  private final Nesting nesting;
  private final OperandBuilder operands;
  private final ParserRuleContext whole;
  private final boolean isHeredoc;

  /** The white space before a heredoc's closing label, which every line loses. */
  private final String indentation;

  /** Where the text ends: in a heredoc, at the line break before the closing label. */
  private final int textEnd;

  StringLiterals(Tokens tokens, Nesting nesting, OperandBuilder operands, ParserRuleContext whole) {
    this.tokens = tokens;
    this.nesting = nesting;
    this.operands = operands;
    this.whole = whole;
    this.isHeredoc = whole instanceof HeredocContext;
    String closing = tokens.text(whole.stop);
    this.indentation = closing.substring(0, closing.length() - closing.trim().length());
    int end = whole.stop.getStartIndex();
    if (isHeredoc && end > Tokens.end(whole.start)) {
      end -= tokens.text().startsWith("\r\n", end - 2) ? 2 : 1;
    }
    this.textEnd = end;
  }

  Expression build(List<PieceContext> parsed) {
    Span span = Tokens.span(whole);
    if (indentation.contains(" ") && indentation.contains("\t")) {
      throw mixedIndentation(whole.stop.getStartIndex());
    }
    List<Piece> pieces = new ArrayList<>(parsed.size());
    for (PieceContext piece : parsed) {
      if (piece.start.getType() != MacroLexer.TEXT) {
        requireIndented(piece.start.getStartIndex());
        int outer = nesting.enter(piece.start);
        pieces.add(interpolated(piece));
        nesting.leave(outer);
      } else if (piece.start.getStartIndex() < textEnd) {
        pieces.add(text(piece.start));
      }
    }
    if (pieces.isEmpty()) {
      return new StringLiteral(span, "", tokens.text(span));
    }
    if (pieces.size() == 1 && pieces.get(0).value() instanceof StringLiteral only) {
      return new StringLiteral(span, only.bytes(), tokens.text(span));
    }
    String closing = tokens.text().substring(textEnd, span.end());
    return new Expression.Interpolation(span, tokens.text(whole.start), pieces, closing);
  }

  private Piece text(Token token) {
    Span span = new Span(token.getStartIndex(), Math.min(Tokens.end(token), textEnd));
    String spelling = tokens.text(span);
    String text = indentation.isEmpty() ? spelling : unindent(span);
    boolean isNowdoc = whole.start.getType() == MacroLexer.NOWDOC_START;
    String bytes = isNowdoc ? SourceBytes.of(text) : Escapes.doubleQuoted(text, isHeredoc, span);
    return new Piece(span, new StringLiteral(span, bytes, spelling), PieceStyle.TEXT);
  }

  private String unindent(Span span) {
    String source = tokens.text();
    StringBuilder text = new StringBuilder();
    int at = span.start();
    while (at < span.end()) {
      if (isLineBreak(at - 1)) {
        at = pastIndentation(at);
      }
      if (at < span.end()) {
        text.append(source.charAt(at++));
      }
    }
    return text.toString();
  }

  /** Skips a line's indentation. Only a blank line may have less of it. */
  private int pastIndentation(int lineStart) {
    int at = lineStart;
    for (; at < lineStart + indentation.length() && !isLineBreak(at); at++) {
      char c = tokens.text().charAt(at);
      if (c != ' ' && c != '\t') {
        throw ParseError.syntax(
            new Span(at, at),
            "this line is indented less than the heredoc's closing label",
            "indent it, or move the label to the left");
      }
      if (c != indentation.charAt(0)) {
        throw mixedIndentation(at);
      }
    }
    return at;
  }

  private void requireIndented(int pieceStart) {
    if (isLineBreak(pieceStart - 1)) {
      pastIndentation(pieceStart);
    }
  }

  private boolean isLineBreak(int offset) {
    return tokens.hasLineBreak(offset, offset + 1);
  }

  private static ParseError mixedIndentation(int at) {
    return ParseError.syntax(
        new Span(at, at), "this heredoc is indented with both tabs and spaces", "use one of them");
  }

  private Piece interpolated(PieceContext piece) {
    Span span = Tokens.span(piece);
    Token first = piece.start;
    Span head = new Span(first.getStartIndex(), first.getStopIndex());
    return switch (first.getType()) {
      case MacroLexer.VARIABLE -> new Piece(span, operands.variable(first), PieceStyle.SIMPLE);
      case MacroLexer.OFFSET_START -> {
        nesting.wrap(first);
        Expression base = OperandBuilder.variable(tokens.text(head).substring(1), head);
        yield new Piece(span, new Expression.Index(span, base, key(piece.key)), PieceStyle.SIMPLE);
      }
      case MacroLexer.BRACED_START -> new Piece(span, braced(piece.value), PieceStyle.BRACED);
      default -> new Piece(span, dollarBraced(piece), PieceStyle.DOLLAR_BRACED);
    };
  }

  private Expression braced(ExpressionContext value) {
    if (!value.rest.isEmpty() || value.first.step != null) {
      throw ParseError.syntax(
          Tokens.span(value),
          "inside a string, { } holds only a variable, an element or a call",
          "join the result to the text with '.'");
    }
    return operands.postfix(value.first, false);
  }

  private Expression dollarBraced(PieceContext piece) {
    Span name = new Span(piece.start.getStartIndex() + 2, piece.start.getStopIndex());
    Expression variable = OperandBuilder.variable(tokens.text(name), name);
    if (piece.value == null) {
      return variable;
    }
    Span span = name.to(Tokens.span(tokens.before(piece.stop)));
    return new Expression.Index(span, variable, operands.expression(piece.value));
  }

  /** A key without quotes is text, unless it is a whole number in its usual spelling. */
  private Expression key(Token key) {
    if (key.getType() == MacroLexer.VARIABLE) {
      return operands.variable(key);
    }
    String text = tokens.text(key);
    String digits = text.startsWith("-") ? text.substring(1) : text;
    boolean isDecimal =
        key.getType() == MacroLexer.INTEGER
            && (text.equals("0") || digits.charAt(0) != '0')
            && digits.indexOf('_') < 0;
    if (isDecimal
        && Numbers.integer(digits, Span.NONE) instanceof Expression.IntegerLiteral number) {
      long value = text.startsWith("-") ? -number.value() : number.value();
      return new Expression.IntegerLiteral(Tokens.span(key), value, text);
    }
    return new StringLiteral(Tokens.span(key), SourceBytes.of(text), text);
  }
}
