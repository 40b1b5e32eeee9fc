package dev.formacro.syntax.parse;

import dev.formacro.diagnostic.Span;
import dev.formacro.syntax.grammar.MacroLexer;
import dev.formacro.syntax.grammar.MacroParser;
import dev.formacro.syntax.grammar.MacroParser.ArrayContext;
import dev.formacro.syntax.grammar.MacroParser.ColonBodyContext;
import dev.formacro.syntax.grammar.MacroParser.ColonIfContext;
import dev.formacro.syntax.grammar.MacroParser.ForContext;
import dev.formacro.syntax.grammar.MacroParser.MatchContext;
import dev.formacro.syntax.grammar.MacroParser.ParametersContext;
import dev.formacro.syntax.grammar.MacroParser.PieceContext;
import dev.formacro.syntax.grammar.MacroParser.StatementsContext;
import dev.formacro.syntax.grammar.MacroParser.SuffixContext;
import dev.formacro.syntax.grammar.MacroParser.SwitchCaseContext;
import dev.formacro.syntax.grammar.MacroParser.SwitchContext;
import dev.formacro.syntax.grammar.MacroParser.TypeContext;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;

/** Says in an author's words why the parser stopped at a token. */
final class SyntaxErrors {
  private static final IntervalSet STATEMENT_STARTS = startsOf(MacroParser.RULE_statement);
  private static final IntervalSet VALUE_STARTS = startsOf(MacroParser.RULE_expression);

  private final Tokens tokens;

  SyntaxErrors(Tokens tokens) {
    this.tokens = tokens;
  }

  private static IntervalSet startsOf(int rule) {
    return MacroParser._ATN.nextTokens(MacroParser._ATN.ruleToStartState[rule]);
  }

  boolean startsStatement(Token token) {
    return STATEMENT_STARTS.contains(token.getType());
  }

  boolean startsLine(Token token) {
    return tokens.hasLineBreak(Tokens.end(tokens.before(token)), token.getStartIndex());
  }

  ParseError explain(Token found, ParserRuleContext rule, IntervalSet expected) {
    ParseError fault = runawayString(found);
    if (fault == null) {
      fault = badToken(found, rule);
    }
    if (fault == null) {
      fault = Refusals.phrase(tokens, found, rule);
    }
    if (fault == null) {
      fault = misplacedKeyword(found, rule, expected);
    }
    if (fault == null) {
      fault = unbalanced(found, rule, expected);
    }
    return fault != null ? fault : missing(found, rule, expected);
  }

  /** A string that lacks its quote ends at the next string's start, and the error shows there. */
  private @Nullable ParseError runawayString(Token found) {
    Token end = tokens.before(found);
    if (Tokens.end(end) != found.getStartIndex() || !endsInsideString()) {
      return null;
    }
    Token start =
        end.getType() == MacroLexer.CLOSE_QUOTE
            ? Brackets.openBefore(tokens, end).peek()
            : end.getType() == MacroLexer.STRING ? end : null;
    if (start == null) {
      return null;
    }
    if (tokens.hasLineBreak(start.getStartIndex(), found.getStartIndex())) {
      return ParseError.syntax(
          Tokens.span(start), "this string is not closed on its line", "add the closing quote");
    }
    return ParseError.syntax(
        Tokens.span(end),
        "this string ends early, at a quote inside it",
        "put a backslash before that quote");
  }

  private boolean endsInsideString() {
    int last = tokens.all().get(Math.max(0, tokens.all().size() - 2)).getType();
    return last == MacroLexer.UNCLOSED_STRING
        || last == MacroLexer.TEXT
        || last == MacroLexer.OPEN_QUOTE;
  }

  private @Nullable ParseError badToken(Token found, ParserRuleContext rule) {
    Span span = Tokens.span(found);
    if (rule instanceof PieceContext && rule.start.getType() == MacroLexer.OFFSET_START) {
      return ParseError.syntax(
          span,
          "inside a string, a key in [ ] is a plain word, a number or a variable",
          "put the whole in braces, as in \"{$a['key']}\"");
    }
    return switch (found.getType()) {
      case MacroLexer.REFUSED -> Refusals.token(tokens.text(found), span);
      case MacroLexer.STRAY -> Lookalikes.explain(tokens.text(), span.start());
      case MacroLexer.UNCLOSED_STRING ->
          ParseError.syntax(span, "this string is never closed", "end it with '");
      case MacroLexer.UNCLOSED_COMMENT ->
          ParseError.syntax(span, "this comment is never closed", "end it with */");
      case MacroLexer.OPEN_TAG, MacroLexer.ECHO_TAG ->
          ParseError.syntax(
              span,
              ParseError.quote(tokens.text(found).trim()) + " cannot stand inside code",
              "remove it, or close the code before it with ?>");
      default -> null;
    };
  }

  private @Nullable ParseError misplacedKeyword(
      Token found, ParserRuleContext rule, IntervalSet expected) {
    Span span = Tokens.span(found);
    if (rule instanceof ColonBodyContext
        && rule.parent instanceof ColonIfContext
        && found.getType() == MacroLexer.IF) {
      return ParseError.syntax(
          span, "with the colon syntax, 'else if' is one word", "write 'elseif'");
    }
    String owner =
        switch (found.getType()) {
          case MacroLexer.ELSE, MacroLexer.ELSEIF, MacroLexer.ENDIF -> "if";
          case MacroLexer.CASE, MacroLexer.DEFAULT, MacroLexer.ENDSWITCH -> "switch";
          case MacroLexer.ENDWHILE -> "while";
          case MacroLexer.ENDFOR -> "for";
          case MacroLexer.ENDFOREACH -> "foreach";
          default -> null;
        };
    if (owner == null
        || !(rule instanceof StatementsContext)
        || expected.contains(found.getType())) {
      return null;
    }
    boolean afterBlock =
        tokens.before(tokens.before(found)).getType() == MacroLexer.RIGHT_BRACE
            && tokens.before(found).getType() == MacroLexer.SEMICOLON;
    String advice = afterBlock ? "remove the ';' before it" : "check the braces before it";
    return ParseError.syntax(span, shown(found) + " has no matching '" + owner + "'", advice);
  }

  private @Nullable ParseError unbalanced(
      Token found, ParserRuleContext rule, IntervalSet expected) {
    int type = found.getType();
    Deque<Token> open = Brackets.openBefore(tokens, found);
    boolean inBrackets = !open.isEmpty() && open.element().getType() != MacroLexer.LEFT_BRACE;
    if (Brackets.isCloser(type)
        && !inBrackets
        && open.stream().noneMatch(token -> Brackets.closerOf(token.getType()) == type)) {
      return Brackets.unopened(tokens, found);
    }
    for (int end :
        List.of(
            MacroLexer.ENDIF,
            MacroLexer.ENDWHILE,
            MacroLexer.ENDFOR,
            MacroLexer.ENDFOREACH,
            MacroLexer.ENDSWITCH)) {
      if (expected.contains(end) && (type == Token.EOF || type == MacroLexer.RIGHT_BRACE)) {
        Token keyword = rule instanceof ColonIfContext ? rule.getParent().start : rule.start;
        return ParseError.syntax(
            Tokens.span(keyword), shown(keyword) + " has no matching " + literal(end));
      }
    }
    Token opener = open.peek();
    if (opener == null) {
      return null;
    }
    int closer = Brackets.closerOf(opener.getType());
    boolean endsStatement =
        type == Token.EOF
            || type == MacroLexer.SEMICOLON
            || (type == MacroLexer.LEFT_BRACE && closer == MacroLexer.RIGHT_PAREN);
    boolean lacksCloser =
        (endsStatement && expected.contains(closer)) || (Brackets.isCloser(type) && type != closer);
    return lacksCloser ? Brackets.unclosed(tokens, opener) : null;
  }

  private ParseError missing(Token found, ParserRuleContext rule, IntervalSet expected) {
    Token previous = tokens.before(found);
    Span span = Tokens.span(found);
    if (found.getTokenIndex() == 0 || rule instanceof StatementsContext) {
      return ParseError.syntax(span, "a statement cannot start with " + shown(found));
    }
    Span gap = new Span(Tokens.end(previous), Tokens.end(previous));
    boolean isApart = gap.end() < span.start();
    boolean mayFollow =
        (isApart && startsStatement(found))
            || startsLine(found)
            || found.getType() == Token.EOF
            || found.getType() == MacroLexer.RIGHT_BRACE;
    String advice = advice(previous, found);
    if (expected.size() == 1 && expected.contains(MacroLexer.SEMICOLON)) {
      if (rule instanceof ForContext && previous.getType() != MacroLexer.ENDFOR) {
        return ParseError.syntax(span, "a 'for' has three parts, with ';' between them");
      }
      return mayFollow && advice == null
          ? ParseError.syntax(gap, "missing ';' after this statement")
          : ParseError.syntax(span, "unexpected " + shown(found), advice);
    }
    int closer = closerIn(expected);
    if (closer != 0 && !expected.contains(MacroLexer.VARIABLE)) {
      boolean startsValue = VALUE_STARTS.contains(found.getType()) && advice == null;
      String lacking = isList(rule) ? "',' or an operator" : "an operator or " + literal(closer);
      return startsValue && !(rule instanceof SwitchContext)
          ? ParseError.syntax(
              span,
              "missing "
                  + (rule instanceof ParametersContext ? "','" : lacking)
                  + " before "
                  + shown(found))
          : ParseError.syntax(span, "unexpected " + shown(found), advice);
    }
    String wanted = wanted(previous, rule, expected);
    if (wanted == null) {
      return ParseError.syntax(span, "unexpected " + shown(found), advice);
    }
    String message =
        "expected " + wanted + " after " + shown(previous) + ", but found " + shown(found);
    return ParseError.syntax(found.getType() == Token.EOF ? gap : span, message, advice);
  }

  private static int closerIn(IntervalSet expected) {
    for (int type : expected.toArray()) {
      if (Brackets.isCloser(type)) {
        return type;
      }
    }
    return 0;
  }

  private static boolean isList(ParserRuleContext rule) {
    return rule instanceof ArrayContext
        || rule instanceof MatchContext
        || (rule instanceof SuffixContext && rule.start.getType() == MacroLexer.LEFT_PAREN);
  }

  private static @Nullable String wanted(
      Token previous, ParserRuleContext rule, IntervalSet expected) {
    if (expected.size() == 1) {
      return literal(expected.getMinElement());
    }
    if (previous.getType() == MacroLexer.FUNCTION) {
      return "a name that is not a keyword";
    }
    if (previous.getType() == MacroLexer.STATIC) {
      return "a variable";
    }
    if (rule instanceof TypeContext) {
      return "a type";
    }
    if (rule instanceof SwitchCaseContext) {
      return "':'";
    }
    if (expected.contains(MacroLexer.IF)) {
      return "a statement";
    }
    return expected.contains(MacroLexer.INTEGER)
        ? "a value"
        : expected.contains(MacroLexer.LEFT_BRACE) ? "'{'" : null;
  }

  /** Knows the habits that people bring from other languages and from spreadsheets. */
  private @Nullable String advice(Token previous, Token found) {
    boolean adjacent = Tokens.end(previous) == found.getStartIndex();
    String pair = adjacent ? tokens.text(previous) + tokens.text(found) : "";
    if (pair.equals("=<")
        || (found.getType() == MacroLexer.ARROW
            && tokens.after(found).getType() == MacroLexer.INTEGER)) {
      return "to compare, write <= or >=";
    }
    if (previous.getType() == MacroLexer.INTEGER
        && found.getType() == MacroLexer.COMMA
        && tokens.after(found).getType() == MacroLexer.INTEGER
        && tokens.after(found).getStartIndex() == Tokens.end(found)) {
      return "write a number with a point and no grouping, as in 1234.5";
    }
    if (found.getType() == MacroLexer.FLOAT && tokens.text(found).startsWith(".")) {
      return "to join a number to text, put spaces around the '.'";
    }
    if (adjacent
        && previous.getType() == MacroLexer.VARIABLE
        && found.getType() == MacroLexer.LEFT_BRACE) {
      return "take an element or a character with [ ]";
    }
    if (previous.getType() == MacroLexer.NAME
        && found.getType() == MacroLexer.VARIABLE
        && (Names.is(tokens.text(previous), "let") || Names.is(tokens.text(previous), "int"))) {
      return "a variable needs no declaration: write $name = 1";
    }
    if (previous.getType() == MacroLexer.PERCENT && !VALUE_STARTS.contains(found.getType())) {
      return "'%' gives a remainder: for a percentage, divide by 100";
    }
    return null;
  }

  private static String literal(int type) {
    return switch (type) {
      case MacroLexer.VARIABLE -> "a variable";
      case MacroLexer.NAME -> "a name";
      case MacroLexer.RIGHT_BRACKET -> "']'";
      case MacroLexer.RIGHT_BRACE -> "'}'";
      default -> Objects.requireNonNullElse(MacroLexer.VOCABULARY.getLiteralName(type), "the end");
    };
  }

  private String shown(Token token) {
    return switch (token.getType()) {
      case Token.EOF -> "the end of the macro";
      case MacroLexer.OPEN_QUOTE,
          MacroLexer.CLOSE_QUOTE,
          MacroLexer.HEREDOC_START,
          MacroLexer.NOWDOC_START ->
          "a string";
      default -> ParseError.quote(tokens.text(token).trim());
    };
  }
}
