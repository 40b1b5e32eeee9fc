package dev.formacro.syntax.parse;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.atn.LexerATNSimulator;
import org.antlr.v4.runtime.dfa.DFAState;

/**
 * Matches a token by the moves that ANTLR has cached, without its count of lines and columns. A
 * token that needs a new move, or that reaches the end of the text, is left to ANTLR.
 */
final class KnownMoves extends LexerATNSimulator {
  private final Characters characters;

  KnownMoves(Lexer lexer, Characters characters) {
    super(
        lexer,
        lexer.getATN(),
        lexer.getInterpreter().decisionToDFA,
        lexer.getInterpreter().getSharedContextCache());
    this.characters = characters;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // ERROR is a marker, which ANTLR also tells by identity.
  public int match(CharStream input, int mode) {
    int start = characters.index();
    DFAState state = decisionToDFA[mode].s0;
    DFAState longest = null;
    int end = start;
    for (int at = start; state != null && state != ERROR; at++) {
      if (state.isAcceptState) {
        longest = state;
        end = at;
      }
      DFAState[] moves = state.edges;
      int next = characters.at(at);
      state = moves == null || next == CharStream.EOF ? null : moves[next];
    }
    if (state == null || longest == null) {
      return super.match(input, mode);
    }
    accept(input, longest.lexerActionExecutor, start, end, line, charPositionInLine);
    return longest.prediction;
  }
}
