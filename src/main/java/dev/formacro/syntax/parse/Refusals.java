package dev.formacro.syntax.parse;

import dev.formacro.diagnostic.Span;
import dev.formacro.syntax.grammar.MacroLexer;
import dev.formacro.syntax.grammar.MacroParser.DeclareContext;
import dev.formacro.syntax.grammar.MacroParser.SimpleContext;
import dev.formacro.syntax.grammar.MacroParser.StatementContext;
import dev.formacro.syntax.grammar.MacroParser.StatementsContext;
import dev.formacro.syntax.grammar.MacroParser.SuffixContext;
import java.util.Locale;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Names the PHP that is outside the dialect, and says what to write instead. */
final class Refusals {
  private static final String USE_ARRAYS = "keep data in arrays, and code in functions";
  private static final String USE_KEYS = "read an array's element with $a['name']";
  private static final Set<String> SUPERGLOBALS =
      Set.of(
          "GLOBALS",
          "_GET",
          "_POST",
          "_REQUEST",
          "_SERVER",
          "_COOKIE",
          "_FILES",
          "_ENV",
          "_SESSION");

  private Refusals() {}

  /** Refuses a token that the lexer has marked. */
  static ParseError token(String text, Span span) {
    String word = text.toLowerCase(Locale.ROOT).replace(" ", "").replace("\t", "");
    if (word.startsWith("#[")) {
      return ParseError.unsupported(
          span, "attributes ('#[')", "for a comment, put a space after the '#'");
    }
    if (word.contains("\\")) {
      return namespaces(span, text);
    }
    if (word.contains("->")) {
      String advice =
          word.startsWith("$")
              ? "write {$a['name']} for an element, or {$a}->name for plain text"
              : USE_KEYS;
      return ParseError.unsupported(span, "objects ('->')", advice);
    }
    return switch (word) {
      case "try", "catch", "finally", "throw" ->
          ParseError.unsupported(
              span,
              "exceptions ('" + word + "')",
              "test with 'if', and report with fail($field, $message) or stop with 'exit'");
      case "namespace" -> namespaces(span, word);
      case "include", "include_once", "require", "require_once" ->
          ParseError.unsupported(
              span,
              "other files ('" + word + "')",
              "copy the functions that you need into the macro");
      case "eval" ->
          ParseError.unsupported(span, "'eval'", "write the code out, or keep it in a closure");
      case "`" ->
          ParseError.unsupported(
              span, "backticks, which run shell commands", "for text, use ' or \"");
      case "$$", "${" ->
          ParseError.unsupported(
              span,
              "variable variables ('" + word + "')",
              "keep the values in an array, and write $array[$name]");
      case "goto" ->
          ParseError.unsupported(span, "'goto'", "use a loop, with 'break' or 'continue'");
      case "yield" ->
          ParseError.unsupported(
              span, "generators ('yield')", "collect the values in an array, and return it");
      case "__halt_compiler" ->
          ParseError.unsupported(span, "'__halt_compiler'", "stop with 'exit'");
      case "enddeclare" -> declare(span);
      case "(unset)" -> ParseError.syntax(span, "there is no (unset) cast", "write null");
      case "(real)" -> ParseError.syntax(span, "there is no (real) cast", "write (float)");
      case "(object)" -> ParseError.unsupported(span, "objects ('(object)')", USE_ARRAYS);
      case "new" ->
          ParseError.unsupported(
              span, "objects ('new')", "use arrays for data, and date() and strtotime() for dates");
      case "clone" ->
          ParseError.unsupported(span, "objects ('clone')", "assigning an array already copies it");
      case "instanceof" ->
          ParseError.unsupported(
              span, "objects ('instanceof')", "test with is_array(), is_string() and their like");
      case "var" ->
          ParseError.unsupported(
              span, "classes ('var')", "a variable needs no declaration: write $name = 1");
      default -> ParseError.unsupported(span, "classes ('" + word + "')", USE_ARRAYS);
    };
  }

  /** Recognizes the constructs that have no token of their own, from where the parser stopped. */
  static @Nullable ParseError phrase(Tokens tokens, Token found, ParserRuleContext rule) {
    Token previous = tokens.before(found);
    int earlier = tokens.before(previous).getType();
    if (found.getType() == MacroLexer.USE && rule instanceof StatementsContext) {
      return namespaces(Tokens.span(found), "use");
    }
    if (found.getType() == MacroLexer.NAME && Names.is(tokens.text(previous), "enum")) {
      return ParseError.unsupported(
          Tokens.span(previous), "enums ('enum')", "define constants with 'const'");
    }
    if (rule instanceof DeclareContext
        && previous.getType() == MacroLexer.RIGHT_PAREN
        && (found.getType() == MacroLexer.LEFT_BRACE || found.getType() == MacroLexer.COLON)) {
      return declare(Tokens.span(rule.start));
    }
    Token word = found.getType() == MacroLexer.COLON ? previous : found;
    if (tokens.after(word).getType() != MacroLexer.COLON || !Names.isName(tokens.text(word))) {
      return null;
    }
    int before = found.getType() == MacroLexer.COLON ? earlier : previous.getType();
    if ((before == MacroLexer.LEFT_PAREN || before == MacroLexer.COMMA) && isInCall(rule)) {
      return ParseError.unsupported(
          Tokens.span(word),
          "named arguments (" + ParseError.quote(tokens.text(word) + ":") + ")",
          "pass the arguments in their order");
    }
    if (rule instanceof SimpleContext && rule.start.getTokenIndex() == word.getTokenIndex()) {
      return ParseError.unsupported(
          Tokens.span(word), "labels and 'goto'", "use a loop, with 'break' or 'continue'");
    }
    return null;
  }

  /** Refuses a variable that PHP fills in itself. */
  static void checkVariable(String name, Span span) {
    if (name.equals("this")) {
      throw ParseError.unsupported(span, "objects ('$this')", "the form's fields are in $values");
    }
    if (name.charAt(0) <= '_' && SUPERGLOBALS.contains(name)) {
      String advice =
          name.equals("GLOBALS")
              ? "in a function, write 'global $name;'"
              : "the form's fields are in $values";
      throw ParseError.unsupported(span, "superglobals ('$" + name + "')", advice);
    }
  }

  static ParseError type(String name, Span span) {
    String advice =
        switch (name.toLowerCase(Locale.ROOT)) {
          case "integer" -> "write 'int'";
          case "double", "real" -> "write 'float'";
          case "boolean" -> "write 'bool'";
          default -> "use a type such as int, float, string, bool, array or callable";
        };
    return ParseError.unsupported(
        span, "classes, so " + ParseError.quote(name) + " is not a type", advice);
  }

  static ParseError declare(Span span) {
    return ParseError.unsupported(span, "'declare', except as declare(strict_types=1);", null);
  }

  static boolean continuesTry(String word) {
    return Names.is(word, "catch") || Names.is(word, "finally");
  }

  private static ParseError namespaces(Span span, String text) {
    return ParseError.unsupported(
        span, "namespaces (" + ParseError.quote(text) + ")", "call functions by their plain names");
  }

  private static boolean isInCall(ParserRuleContext rule) {
    ParserRuleContext around = rule;
    while (around != null
        && !(around instanceof SuffixContext || around instanceof StatementContext)) {
      around = around.getParent();
    }
    return around instanceof SuffixContext;
  }
}
