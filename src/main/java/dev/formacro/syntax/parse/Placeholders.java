package dev.formacro.syntax.parse;

import dev.formacro.syntax.grammar.MacroLexer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.antlr.v4.runtime.Token;

/**
 * Finds the question marks of a template that stand where an operand or a statement must start. One
 * that follows an operand is an operator, and one before a type's name makes that type nullable.
 */
public final class Placeholders {
  /**
   * A question mark to be filled.
   *
   * @param offset where it is
   * @param isBody whether it is all that a condition or a loop governs, without braces
   */
  public record Placeholder(int offset, boolean isBody) {}

  /** What a token leaves the next one to be. */
  private enum Expecting {
    OPERAND,
    OPERATOR,
    BODY,
    MATCH_ARMS
  }

  private final Tokens tokens;
  private final List<Placeholder> found = new ArrayList<>();
  private final Deque<Expecting> afterBrackets = new ArrayDeque<>();

  private Placeholders(Tokens tokens) {
    this.tokens = tokens;
  }

  /** Returns a template's placeholders in their order. */
  public static List<Placeholder> in(String template) {
    AntlrRuntime.require();
    Placeholders finder = new Placeholders(Tokenizer.read(template));
    Expecting expecting = Expecting.OPERAND;
    for (Token token : finder.tokens.all()) {
      expecting = finder.after(token, expecting);
    }
    return finder.found;
  }

  private Expecting after(Token token, Expecting before) {
    return switch (token.getType()) {
      case MacroLexer.QUESTION -> questionMark(token, before);
      case MacroLexer.LEFT_PAREN -> open(afterParentheses(tokens.before(token)));
      case MacroLexer.LEFT_BRACE ->
          open(before == Expecting.MATCH_ARMS ? Expecting.OPERATOR : Expecting.OPERAND);
      case MacroLexer.LEFT_BRACKET,
          MacroLexer.OFFSET_START,
          MacroLexer.BRACED_START,
          MacroLexer.DOLLAR_INDEX ->
          open(Expecting.OPERATOR);
      case MacroLexer.RIGHT_PAREN, MacroLexer.RIGHT_BRACKET, MacroLexer.RIGHT_BRACE ->
          afterBrackets.isEmpty() ? Expecting.OPERATOR : afterBrackets.pop();
      case MacroLexer.VARIABLE,
          MacroLexer.NAME,
          MacroLexer.INTEGER,
          MacroLexer.FLOAT,
          MacroLexer.STRING,
          MacroLexer.CLOSE_QUOTE,
          MacroLexer.HEREDOC_END ->
          Expecting.OPERATOR;
      case MacroLexer.INCREMENT, MacroLexer.DECREMENT ->
          before == Expecting.OPERATOR ? before : Expecting.OPERAND;
      case MacroLexer.ELSE, MacroLexer.DO -> Expecting.BODY;
      default -> Expecting.OPERAND;
    };
  }

  private Expecting questionMark(Token mark, Expecting before) {
    int next = tokens.after(mark).getType();
    if (before == Expecting.OPERATOR || next == MacroLexer.NAME || next == MacroLexer.ARRAY) {
      return Expecting.OPERAND;
    }
    found.add(new Placeholder(mark.getStartIndex(), before == Expecting.BODY));
    return Expecting.OPERATOR;
  }

  private Expecting open(Expecting afterClosing) {
    afterBrackets.push(afterClosing);
    return Expecting.OPERAND;
  }

  private static Expecting afterParentheses(Token keyword) {
    return switch (keyword.getType()) {
      case MacroLexer.IF, MacroLexer.ELSEIF, MacroLexer.WHILE, MacroLexer.FOR, MacroLexer.FOREACH ->
          Expecting.BODY;
      case MacroLexer.MATCH -> Expecting.MATCH_ARMS;
      default -> Expecting.OPERATOR;
    };
  }
}
