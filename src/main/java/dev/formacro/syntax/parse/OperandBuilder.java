package dev.formacro.syntax.parse;

import dev.formacro.diagnostic.Span;
import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.grammar.MacroLexer;
import dev.formacro.syntax.grammar.MacroParser.ArgumentContext;
import dev.formacro.syntax.grammar.MacroParser.ArmContext;
import dev.formacro.syntax.grammar.MacroParser.ArrayContext;
import dev.formacro.syntax.grammar.MacroParser.ClosureContext;
import dev.formacro.syntax.grammar.MacroParser.ConstructContext;
import dev.formacro.syntax.grammar.MacroParser.EmptyContext;
import dev.formacro.syntax.grammar.MacroParser.ExitContext;
import dev.formacro.syntax.grammar.MacroParser.ExpressionContext;
import dev.formacro.syntax.grammar.MacroParser.GroupContext;
import dev.formacro.syntax.grammar.MacroParser.HeredocContext;
import dev.formacro.syntax.grammar.MacroParser.IssetContext;
import dev.formacro.syntax.grammar.MacroParser.ItemContext;
import dev.formacro.syntax.grammar.MacroParser.MatchContext;
import dev.formacro.syntax.grammar.MacroParser.OperandContext;
import dev.formacro.syntax.grammar.MacroParser.QuotedContext;
import dev.formacro.syntax.grammar.MacroParser.SuffixContext;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Builds expressions: itself what stands between operators, the rest through its helpers. */
final class OperandBuilder {
  private static final int MOST_COPIED = 500_000;

  private final Tokens tokens;
  private final Nesting nesting;
  private final Targets targets;
  private final FunctionBuilder functions;
  private long copied;

  OperandBuilder(Tokens tokens, Nesting nesting, StatementBuilder statements) {
    this.tokens = tokens;
    this.nesting = nesting;
    this.targets = new Targets(nesting, this);
    this.functions = new FunctionBuilder(tokens, this, statements);
  }

  Targets targets() {
    return targets;
  }

  FunctionBuilder functions() {
    return functions;
  }

  /** Bounds the work of joining runs through many parentheses. Left apart, they mean the same. */
  boolean mayCopy(int operands) {
    copied += operands;
    return copied <= MOST_COPIED;
  }

  Expression expression(ExpressionContext parsed) {
    return expression(parsed, false);
  }

  /** Builds an expression; where it may be taken by reference, {@code $a[]} is allowed. */
  Expression expression(ExpressionContext parsed, boolean mayAppend) {
    if (!isLoneOperand(parsed)) {
      return new OperatorBuilder(tokens, nesting, this, parsed).build();
    }
    int outer = nesting.enter(parsed.start);
    Expression value = postfix(parsed.first, mayAppend);
    nesting.leave(outer);
    return value;
  }

  @Nullable Expression optional(@Nullable ExpressionContext parsed) {
    return parsed == null ? null : expression(parsed);
  }

  List<Expression> expressions(List<ExpressionContext> parsed) {
    List<Expression> values = new ArrayList<>(parsed.size());
    for (ExpressionContext value : parsed) {
      values.add(expression(value));
    }
    return values;
  }

  static boolean isLoneOperand(ExpressionContext parsed) {
    return parsed.rest.isEmpty() && parsed.first.prefixes.isEmpty();
  }

  /** Returns the first token of an operand after its prefixes. */
  static Token startOf(OperandContext operand) {
    return operand.atom != null
        ? operand.atom
        : operand.base != null ? operand.base.start : operand.whole.start;
  }

  /** Builds an operand without its prefixes. */
  Expression postfix(OperandContext operand, boolean mayAppend) {
    if (operand.step == null) {
      return chain(operand, mayAppend);
    }
    Expression target = targets.beforeStep(operand);
    nesting.wrap(operand.step);
    boolean decrement = operand.step.getType() == MacroLexer.DECREMENT;
    return new Expression.Increment(
        Tokens.span(startOf(operand), operand.step), target, false, decrement);
  }

  /** Builds an operand with its indexes and calls. */
  Expression chain(OperandContext operand, boolean mayAppend) {
    Token start = startOf(operand);
    List<SuffixContext> suffixes = operand.suffixes;
    boolean callsName =
        start.getType() == MacroLexer.NAME && !suffixes.isEmpty() && isCall(suffixes.get(0));
    Expression value = callsName ? namedCall(start, suffixes.get(0)) : primary(operand);
    for (int i = callsName ? 1 : 0; i < suffixes.size(); i++) {
      SuffixContext suffix = suffixes.get(i);
      nesting.wrap(suffix.start);
      Span span = Tokens.span(start, suffix.stop);
      if (!isCall(suffix)) {
        value = new Expression.Index(span, value, optional(suffix.index));
      } else {
        Targets.requireKeys(value);
        value =
            suffix.callable != null
                ? new Expression.DynamicCallable(span, value)
                : new Expression.DynamicCall(span, value, arguments(suffix));
      }
    }
    if (!mayAppend) {
      Targets.requireKeys(value);
    }
    return value;
  }

  private static boolean isCall(SuffixContext suffix) {
    return suffix.start.getType() == MacroLexer.LEFT_PAREN;
  }

  private Expression namedCall(Token token, SuffixContext call) {
    Span span = Tokens.span(token, call.stop);
    Clause.Name name = new Clause.Name(Tokens.span(token), unqualified(token));
    return call.callable != null
        ? new Expression.NamedCallable(span, name)
        : new Expression.Call(span, name, arguments(call));
  }

  private List<Clause.Argument> arguments(SuffixContext call) {
    List<Clause.Argument> arguments = new ArrayList<>(call.arguments.size());
    boolean afterSpread = false;
    for (ArgumentContext argument : call.arguments) {
      boolean spread = argument.spread != null;
      if (afterSpread && !spread) {
        throw ParseError.syntax(
            Tokens.span(argument), "a plain argument cannot follow one that is spread with '...'");
      }
      afterSpread = spread;
      arguments.add(
          new Clause.Argument(Tokens.span(argument), expression(argument.value, !spread), spread));
    }
    return arguments;
  }

  private Expression primary(OperandContext operand) {
    if (operand.atom != null) {
      return atom(operand.atom);
    }
    if (operand.base instanceof GroupContext group) {
      int level = nesting.level();
      nesting.moveTo(level - 1);
      Expression value = expression(group.value);
      nesting.moveTo(level);
      return value;
    }
    if (operand.base instanceof QuotedContext quoted) {
      return new StringLiterals(tokens, nesting, this, quoted).build(quoted.pieces);
    }
    return operand.base instanceof ArrayContext array ? array(array) : construct(operand.whole);
  }

  private Expression atom(Token token) {
    if (token.getType() == MacroLexer.VARIABLE) {
      return variable(token);
    }
    Span span = Tokens.span(token);
    String text = tokens.text(token);
    return switch (token.getType()) {
      case MacroLexer.INTEGER -> Numbers.integer(text, span);
      case MacroLexer.FLOAT -> new Expression.FloatLiteral(span, Numbers.decimal(text), text);
      case MacroLexer.STRING -> {
        String content = text.substring(text.indexOf('\'') + 1, text.length() - 1);
        yield new Expression.StringLiteral(span, Escapes.singleQuoted(content), text);
      }
      default -> constant(unqualified(token), span);
    };
  }

  static Expression constant(String name, Span span) {
    if (Names.is(name, "true") || Names.is(name, "false")) {
      return new Expression.BooleanLiteral(span, Names.is(name, "true"));
    }
    return Names.is(name, "null")
        ? new Expression.NullLiteral(span)
        : new Expression.Constant(span, name);
  }

  private String unqualified(Token name) {
    String text = tokens.text(name);
    return text.charAt(0) == '\\' ? text.substring(1) : text;
  }

  /** Builds the name that a declaration gives. */
  Clause.Name declaredName(Token name) {
    String text = tokens.text(name);
    if (text.charAt(0) == '\\') {
      throw ParseError.syntax(Tokens.span(name), "a new name cannot start with a backslash");
    }
    return new Clause.Name(Tokens.span(name), text);
  }

  Expression.Variable variable(Token token) {
    return variable(
        tokens.text().substring(token.getStartIndex() + 1, Tokens.end(token)), Tokens.span(token));
  }

  static Expression.Variable variable(String name, Span span) {
    Refusals.checkVariable(name, span);
    return new Expression.Variable(span, name);
  }

  /** Returns the items of an array or a pattern, without the nothing after a last comma. */
  static List<ItemContext> itemsOf(ArrayContext array) {
    List<ItemContext> items = array.content.all;
    return items.get(items.size() - 1).first == null ? items.subList(0, items.size() - 1) : items;
  }

  private Expression array(ArrayContext array) {
    if (array.start.getType() == MacroLexer.LIST) {
      throw ParseError.syntax(
          Tokens.span(array), "list() can only be assigned to", "to make an array, write [ ]");
    }
    List<Clause.Item> items = new ArrayList<>(array.content.all.size());
    for (ItemContext item : itemsOf(array)) {
      if (item.first == null) {
        throw ParseError.syntax(
            Tokens.span(item), "an array cannot have an empty element", "remove this ','");
      }
      Expression key = item.second == null ? null : expression(item.first);
      ExpressionContext parsed = item.second == null ? item.first : item.second;
      boolean byReference = item.reference != null;
      Expression value = byReference ? targets.nested(parsed, false) : expression(parsed);
      Targets.requireKeys(value);
      items.add(new Clause.Item(Tokens.span(item), key, value, byReference, item.spread != null));
    }
    return new Expression.ArrayLiteral(
        Tokens.span(array), items, array.start.getType() == MacroLexer.ARRAY);
  }

  private Expression construct(ConstructContext construct) {
    Span span = Tokens.span(construct);
    if (construct instanceof HeredocContext heredoc) {
      return new StringLiterals(tokens, nesting, this, heredoc).build(heredoc.pieces);
    }
    if (construct instanceof IssetContext isset) {
      return isset(isset);
    }
    if (construct instanceof EmptyContext empty) {
      return new Expression.Empty(span, expression(empty.value.value));
    }
    if (construct instanceof ExitContext exit) {
      return new Expression.Exit(
          span, optional(exit.value), exit.start.getType() == MacroLexer.DIE);
    }
    return construct instanceof MatchContext match
        ? match(match)
        : functions.closure((ClosureContext) construct);
  }

  private Expression isset(IssetContext isset) {
    List<Expression> values = expressions(isset.values);
    for (Expression value : values) {
      if (!(value instanceof Expression.Variable || value instanceof Expression.Index)) {
        throw ParseError.syntax(
            value.span(),
            "isset() takes a variable or an element",
            "to test a result, write '!== null' after it");
      }
    }
    return new Expression.Isset(Tokens.span(isset), values);
  }

  private Expression match(MatchContext match) {
    Expression subject = expression(match.subject.value);
    List<Clause.Arm> arms = new ArrayList<>(match.arms.size());
    boolean hasDefault = false;
    for (ArmContext arm : match.arms) {
      if (hasDefault && arm.conditions.isEmpty()) {
        throw ParseError.syntax(Tokens.span(arm.start), "a match can have only one 'default'");
      }
      hasDefault |= arm.conditions.isEmpty();
      arms.add(
          new Clause.Arm(Tokens.span(arm), expressions(arm.conditions), expression(arm.result)));
    }
    return new Expression.Match(Tokens.span(match), subject, arms);
  }
}
