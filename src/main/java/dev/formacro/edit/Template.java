package dev.formacro.edit;

import dev.formacro.diagnostic.MacroSyntaxException;
import dev.formacro.limit.Limits;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.Parser;
import dev.formacro.syntax.Printer;
import dev.formacro.syntax.Script;
import dev.formacro.syntax.Statement;
import dev.formacro.syntax.Trees;
import dev.formacro.syntax.parse.Placeholders;
import dev.formacro.syntax.parse.Placeholders.Placeholder;
import java.util.List;

/**
 * Puts printed code into a template's text, which keeps the comments of both. Each part is set off
 * so that it cannot join its neighbours; printing the result drops what of that is not needed.
 */
final class Template {
  /** The engine that compiles the code has the say on its size. */
  private static final Limits ANY_LENGTH = Limits.DEFAULT.withSource(Integer.MAX_VALUE);

  /** On a line of its own, where no comment can hide it. */
  private static final String END = "\n;";

  private Template() {}

  static Node fill(String template, List<Code> arguments) {
    List<Placeholder> placeholders = Placeholders.in(template);
    if (placeholders.size() != arguments.size()) {
      throw new IllegalArgumentException(
          "the template has "
              + placeholders.size()
              + " placeholder(s) for "
              + arguments.size()
              + " argument(s); a ? in a string is none, nor is one in ?? or ?>");
    }
    StringBuilder text = new StringBuilder();
    int done = 0;
    for (int i = 0; i < arguments.size(); i++) {
      Placeholder placeholder = placeholders.get(i);
      text.append(template, done, placeholder.offset());
      done = placeholder.offset() + 1;
      Code argument = arguments.get(i);
      if (argument.node() instanceof Expression expression) {
        text.append(isAtom(expression, argument) ? " " + argument + " " : " (" + argument + ") ");
      } else {
        text.append(placeholder.isBody() ? "{" + lines(argument) + "}" : lines(argument));
        done += template.startsWith(";", done) ? 1 : 0;
      }
    }
    return parse(text.append(template, done, template.length()).toString(), ANY_LENGTH);
  }

  static Script sequence(List<Code> parts) {
    StringBuilder text = new StringBuilder();
    for (Code part : parts) {
      text.append(part.node() instanceof Expression ? part + ";\n" : lines(part));
    }
    return Parser.parse(text.toString(), ANY_LENGTH);
  }

  /** Parses statements, or one expression without a semicolon. */
  static Node parse(String text, Limits limits) {
    try {
      return Parser.parse(text, limits);
    } catch (MacroSyntaxException asStatements) {
      List<Statement> statements = Parser.parse(text + END, limits).statements();
      if (statements.size() == 1 && statements.get(0) instanceof Statement.ExpressionStatement it) {
        return it.expression();
      }
      throw asStatements;
    }
  }

  /** Prints code without a last line break, unless that is part of the text after a closing tag. */
  static String print(Node node) {
    String text = Printer.DEFAULT.print(node);
    return Trees.find(node, Statement.InlineText.class).isEmpty() ? text.trim() : text;
  }

  /** Returns statements as they can stand among others: ended, and inside no tags of their own. */
  private static String lines(Code statements) {
    if (!Trees.find(statements.node(), Statement.InlineText.class).isEmpty()) {
      throw new IllegalArgumentException("code with text after ?> cannot be part of other code");
    }
    String text = statements.toString();
    return (text.startsWith("<?php") ? text.substring("<?php".length()) : text) + "\n";
  }

  /** Tells whether no operator can take it apart. Targets and names must not be in parentheses. */
  private static boolean isAtom(Expression node, Code printed) {
    return node instanceof Expression.Variable
        || node instanceof Expression.Index
        || node instanceof Expression.Constant
        || node instanceof Expression.Call
        || node instanceof Expression.ArrayLiteral
        || node instanceof Expression.StringLiteral
        || (node instanceof Expression.IntegerLiteral && !printed.toString().startsWith("-"));
  }
}
