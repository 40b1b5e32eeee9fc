package dev.formacro.syntax.parse;

import dev.formacro.syntax.grammar.MacroParser;
import dev.formacro.syntax.grammar.MacroParser.ElseBranchesContext;
import dev.formacro.syntax.grammar.MacroParser.ExpressionContext;
import dev.formacro.syntax.grammar.MacroParser.LoopVariableContext;
import dev.formacro.syntax.grammar.MacroParser.StatementContext;
import dev.formacro.syntax.grammar.MacroParser.StatementsContext;
import org.antlr.v4.runtime.ANTLRErrorStrategy;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.ParserATNSimulator;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.atn.StarLoopEntryState;

/** The generated parser, stopped at the nesting limit before it can recurse any further. */
final class BoundedParser extends MacroParser {
  private final Nesting nesting;

  BoundedParser(Tokens tokens, Nesting nesting, PredictionMode mode, ANTLRErrorStrategy onError) {
    super(new TokenCursor(tokens));
    this.nesting = nesting;
    setInterpreter(new NearestIf(this));
    getInterpreter().setPredictionMode(mode);
    setErrorHandler(onError);
    setBuildParseTree(false);
  }

  @Override
  public void enterRule(ParserRuleContext rule, int state, int ruleIndex) {
    super.enterRule(rule, state, ruleIndex);
    if (isLevel(rule)) {
      nesting.enter(rule.start);
    }
  }

  @Override
  public void exitRule() {
    if (isLevel(_ctx)) {
      nesting.leave(0);
    }
    super.exitRule();
  }

  /** Every cycle of rules passes one of these. A statement's braced body is no level of its own. */
  private static boolean isLevel(ParserRuleContext rule) {
    return rule instanceof ExpressionContext
        || rule instanceof LoopVariableContext
        || (rule instanceof StatementContext
            && (rule.start.getType() != LEFT_BRACE || rule.parent instanceof StatementsContext));
  }

  /** Gives an else to the nearest if at once, where ANTLR would search the whole rule stack. */
  private static final class NearestIf extends ParserATNSimulator {
    private static final int ENTER = 1;
    private static final int SKIP = 2;

    NearestIf(BoundedParser parser) {
      super(parser, _ATN, _decisionToDFA, _sharedContextCache);
    }

    @Override
    public int adaptivePredict(TokenStream input, int decision, ParserRuleContext rule) {
      if (rule instanceof ElseBranchesContext) {
        boolean isLoop = atn.getDecisionState(decision) instanceof StarLoopEntryState;
        return input.LA(1) == (isLoop ? ELSEIF : ELSE) ? ENTER : SKIP;
      }
      return super.adaptivePredict(input, decision, rule);
    }
  }
}
