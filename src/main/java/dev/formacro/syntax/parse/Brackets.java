package dev.formacro.syntax.parse;

import dev.formacro.diagnostic.Span;
import dev.formacro.syntax.grammar.MacroLexer;
import java.util.ArrayDeque;
import java.util.Deque;
import org.antlr.v4.runtime.Token;

/** Finds the bracket or the quote that lacks its partner. */
final class Brackets {
  private Brackets() {}

  static boolean opensBrace(int type) {
    return closerOf(type) == MacroLexer.RIGHT_BRACE;
  }

  static boolean isCloser(int type) {
    return switch (type) {
      case MacroLexer.RIGHT_PAREN,
          MacroLexer.RIGHT_BRACKET,
          MacroLexer.RIGHT_BRACE,
          MacroLexer.CLOSE_QUOTE,
          MacroLexer.HEREDOC_END ->
          true;
      default -> false;
    };
  }

  /** Returns the type of the token that closes one of this type, or 0 if it opens nothing. */
  static int closerOf(int type) {
    return switch (type) {
      case MacroLexer.LEFT_PAREN -> MacroLexer.RIGHT_PAREN;
      case MacroLexer.LEFT_BRACKET, MacroLexer.OFFSET_START -> MacroLexer.RIGHT_BRACKET;
      case MacroLexer.LEFT_BRACE, MacroLexer.BRACED_START, MacroLexer.DOLLAR_INDEX ->
          MacroLexer.RIGHT_BRACE;
      case MacroLexer.OPEN_QUOTE -> MacroLexer.CLOSE_QUOTE;
      case MacroLexer.HEREDOC_START, MacroLexer.NOWDOC_START -> MacroLexer.HEREDOC_END;
      default -> 0;
    };
  }

  /** Returns what is still open before a token, innermost first. */
  static Deque<Token> openBefore(Tokens tokens, Token end) {
    Deque<Token> open = new ArrayDeque<>();
    for (Token token : tokens.all().subList(0, end.getTokenIndex())) {
      int type = token.getType();
      if (closerOf(type) != 0) {
        open.push(token);
      } else if (!open.isEmpty() && closerOf(open.element().getType()) == type) {
        open.pop();
      } else if (type == MacroLexer.SEMICOLON && !isInForHeader(tokens, open)) {
        dropRoundAndSquare(open);
      }
    }
    return open;
  }

  private static boolean isInForHeader(Tokens tokens, Deque<Token> open) {
    return !open.isEmpty() && tokens.before(open.element()).getType() == MacroLexer.FOR;
  }

  /** A bracket that an earlier statement left open has been reported there. */
  private static void dropRoundAndSquare(Deque<Token> open) {
    while (!open.isEmpty()
        && (open.element().getType() == MacroLexer.LEFT_PAREN
            || open.element().getType() == MacroLexer.LEFT_BRACKET)) {
      open.pop();
    }
  }

  static ParseError unclosed(Tokens tokens, Token opener) {
    Span span = Tokens.span(opener);
    return switch (opener.getType()) {
      case MacroLexer.OPEN_QUOTE ->
          ParseError.syntax(span, "this string is never closed", "end it with \"");
      case MacroLexer.HEREDOC_START, MacroLexer.NOWDOC_START ->
          ParseError.syntax(
              span,
              "this heredoc is never closed",
              "end it with its label, at the start of a line");
      default ->
          ParseError.syntax(
              span,
              ParseError.quote(tokens.text(opener))
                  + " has no matching "
                  + symbol(closerOf(opener.getType())));
    };
  }

  static ParseError unopened(Tokens tokens, Token closer) {
    String opener =
        switch (closer.getType()) {
          case MacroLexer.RIGHT_PAREN -> "'('";
          case MacroLexer.RIGHT_BRACKET -> "'['";
          default -> "'{'";
        };
    return ParseError.syntax(
        Tokens.span(closer), ParseError.quote(tokens.text(closer)) + " has no matching " + opener);
  }

  private static String symbol(int closer) {
    return closer == MacroLexer.RIGHT_PAREN
        ? "')'"
        : closer == MacroLexer.RIGHT_BRACKET ? "']'" : "'}'";
  }
}
