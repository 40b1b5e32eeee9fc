package dev.formacro.syntax.parse;

import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.misc.Interval;
import org.jspecify.annotations.Nullable;

/** Shows the parser tokens that have all been read already, so it may seek to any of them. */
final class TokenCursor implements TokenStream {
  private final Tokens tokens;
  private final Token[] all;
  private int position;

  TokenCursor(Tokens tokens) {
    this.tokens = tokens;
    this.all = tokens.all().toArray(new Token[0]);
  }

  @Override
  public @Nullable Token LT(int distance) {
    int at = position + (distance > 0 ? distance - 1 : distance);
    return at < 0 ? null : get(at);
  }

  @Override
  public int LA(int distance) {
    Token token = LT(distance);
    return token == null ? Token.INVALID_TYPE : token.getType();
  }

  @Override
  public Token get(int index) {
    return all[Math.min(index, all.length - 1)];
  }

  @Override
  public void consume() {
    position++;
  }

  @Override
  public int mark() {
    return -1;
  }

  @Override
  public void release(int marker) {}

  @Override
  public int index() {
    return position;
  }

  @Override
  public void seek(int index) {
    position = index;
  }

  @Override
  public int size() {
    return all.length;
  }

  @Override
  public TokenSource getTokenSource() {
    return all[0].getTokenSource();
  }

  @Override
  public String getSourceName() {
    return UNKNOWN_SOURCE_NAME;
  }

  @Override
  public String getText() {
    return tokens.text();
  }

  @Override
  public String getText(Interval interval) {
    return getText(get(interval.a), get(interval.b));
  }

  @Override
  public String getText(RuleContext rule) {
    return getText(rule.getSourceInterval());
  }

  @Override
  public String getText(Token first, Token last) {
    return tokens.text(Tokens.span(first, last));
  }
}
