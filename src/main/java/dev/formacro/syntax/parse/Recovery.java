package dev.formacro.syntax.parse;

import dev.formacro.syntax.grammar.MacroLexer;
import dev.formacro.syntax.grammar.MacroParser.BlockContext;
import dev.formacro.syntax.grammar.MacroParser.ScriptContext;
import dev.formacro.syntax.grammar.MacroParser.StatementContext;
import dev.formacro.syntax.grammar.MacroParser.StatementsContext;
import org.antlr.v4.runtime.ANTLRErrorStrategy;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.InputMismatchException;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;

/** Reports a syntax error, gives up the statement that has it, and goes on with the next one. */
final class Recovery extends DefaultErrorStrategy {
  private final Tokens tokens;
  private final ParseErrors faults;
  private final SyntaxErrors errors;
  private int lastReported = -1;

  Recovery(Tokens tokens, ParseErrors faults) {
    this.tokens = tokens;
    this.faults = faults;
    this.errors = new SyntaxErrors(tokens);
  }

  /** Returns the strategy that cancels the parse at its first error, and reports nothing. */
  static ANTLRErrorStrategy none() {
    return new BailErrorStrategy() {
      @Override
      public void reportError(Parser parser, RecognitionException error) {}
    };
  }

  @Override
  public void reportError(Parser parser, RecognitionException error) {
    report(parser, error.getOffendingToken());
  }

  @Override
  public void recover(Parser parser, RecognitionException error) {
    if (!(parser.getContext() instanceof StatementContext statement)) {
      throw error;
    }
    skipStatement(parser, statement.start);
  }

  /** Supplies a semicolon that a line lacks, and the braces that are still open at the end. */
  @Override
  public Token recoverInline(Parser parser) {
    Token found = parser.getCurrentToken();
    IntervalSet expected = parser.getExpectedTokens();
    boolean lacksBrace =
        found.getType() == Token.EOF
            && parser.getContext() instanceof BlockContext
            && expected.contains(MacroLexer.RIGHT_BRACE);
    boolean lacksSemicolon =
        parser.getContext() instanceof StatementContext
            && expected.contains(MacroLexer.SEMICOLON)
            && errors.startsLine(found)
            && errors.startsStatement(found);
    if (!lacksBrace && !lacksSemicolon) {
      throw new InputMismatchException(parser);
    }
    report(parser, found);
    return found;
  }

  /** Skips what cannot start a statement, so that the block around it survives. */
  @Override
  public void sync(Parser parser) {
    if (!(parser.getContext() instanceof StatementsContext statements)) {
      return;
    }
    Token next = parser.getCurrentToken();
    while (next.getType() != Token.EOF
        && (next.getType() != MacroLexer.RIGHT_BRACE || statements.parent instanceof ScriptContext)
        && !parser.isExpectedToken(next.getType())) {
      report(parser, next);
      skipStatement(parser, next);
      next = parser.getCurrentToken();
    }
  }

  private void report(Parser parser, Token found) {
    if (found.getTokenIndex() > lastReported && !faults.isFull()) {
      lastReported = found.getTokenIndex();
      faults.add(errors.explain(found, parser.getContext(), parser.getExpectedTokens()));
    }
  }

  /** Moves past the statement that starts at a token; with enough errors, past everything. */
  private void skipStatement(Parser parser, Token start) {
    int resume = tokens.all().size() - 1;
    if (!faults.isFull()) {
      resume = Math.min(resume, endOfStatement(start, parser.getCurrentToken()));
    }
    parser.getInputStream().seek(resume);
  }

  private int endOfStatement(Token start, Token reached) {
    int braces = 0;
    int headerSemicolons = start.getType() == MacroLexer.FOR ? 2 : 0;
    for (Token token = start; token.getType() != Token.EOF; token = tokens.after(token)) {
      int type = token.getType();
      if (Brackets.opensBrace(type)) {
        braces++;
        headerSemicolons = 0;
      } else if (type == MacroLexer.RIGHT_BRACE && --braces < 0) {
        return Math.max(token.getTokenIndex(), start.getTokenIndex() + 1);
      }
      boolean ends =
          type == MacroLexer.RIGHT_BRACE
              || (type == MacroLexer.SEMICOLON && headerSemicolons-- <= 0);
      if (ends
          && braces == 0
          && token.getTokenIndex() >= reached.getTokenIndex()
          && !continues(token)) {
        return token.getTokenIndex() + 1;
      }
    }
    return tokens.all().size();
  }

  /** Tells whether the statement goes on after a semicolon or a closing brace. */
  private boolean continues(Token end) {
    Token next = tokens.after(end);
    int type = next.getType();
    return type == MacroLexer.ELSE
        || type == MacroLexer.ELSEIF
        || (type == MacroLexer.REFUSED && Refusals.continuesTry(tokens.text(next)))
        || (end.getType() == MacroLexer.RIGHT_BRACE
            && !errors.startsStatement(next)
            && !errors.startsLine(next));
  }
}
