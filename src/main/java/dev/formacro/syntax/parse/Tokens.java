package dev.formacro.syntax.parse;

import dev.formacro.diagnostic.Span;
import dev.formacro.syntax.Comment;
import dev.formacro.syntax.grammar.MacroLexer;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;

/** A macro's text with its tokens, of which the last is the end of the text, and its comments. */
record Tokens(String text, List<Token> all, List<Comment> comments) {
  static Span span(Token token) {
    return new Span(token.getStartIndex(), end(token));
  }

  static Span span(Token first, Token last) {
    return new Span(first.getStartIndex(), end(last));
  }

  /** Returns the text of a rule, which is empty if the rule matched no token. */
  static Span span(ParserRuleContext rule) {
    int start = rule.start.getStartIndex();
    return new Span(start, rule.stop == null ? start : Math.max(start, end(rule.stop)));
  }

  static int end(Token token) {
    return token.getStopIndex() + 1;
  }

  /** Returns the text of a statement or a case, without a closing tag that ends it. */
  Span spanBeforeTag(ParserRuleContext rule) {
    Token last = rule.stop;
    return isClosingTag(last) ? span(rule.start, before(last)) : span(rule);
  }

  boolean isClosingTag(Token token) {
    return token.getType() == MacroLexer.SEMICOLON && text.startsWith("?>", token.getStartIndex());
  }

  String text(Token token) {
    return text.substring(token.getStartIndex(), end(token));
  }

  String text(Span span) {
    return text.substring(span.start(), span.end());
  }

  /** Returns the token before one; before the first comes the end of the text. */
  Token before(Token token) {
    return all.get((token.getTokenIndex() == 0 ? all.size() : token.getTokenIndex()) - 1);
  }

  Token after(Token token) {
    return all.get(Math.min(token.getTokenIndex() + 1, all.size() - 1));
  }

  boolean hasLineBreak(int from, int to) {
    for (int i = from; i < to; i++) {
      if (text.charAt(i) == '\n' || text.charAt(i) == '\r') {
        return true;
      }
    }
    return false;
  }
}
