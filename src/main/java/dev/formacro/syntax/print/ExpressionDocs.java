package dev.formacro.syntax.print;

import dev.formacro.diagnostic.Span;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.Precedence;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lays out an expression in one position. The position decides on parentheses: a run of operators
 * needs them if it binds no tighter than the operator beside it, and a prefix operator or an
 * assignment only if it would swallow the operator that follows.
 */
final class ExpressionDocs implements Expression.Visitor<Doc> {
  /** The position that no operator touches. */
  private static final Precedence FREE = Precedence.ARROW_FUNCTION;

  private final StatementDocs statements;
  private final Comments comments;

  /** The operator that follows the expression. */
  private final Precedence following;

  ExpressionDocs(StatementDocs statements) {
    this(statements, FREE);
  }

  private ExpressionDocs(StatementDocs statements, Precedence following) {
    this.statements = statements;
    this.comments = statements.comments();
    this.following = following;
  }

  /** Lays out an expression that no operator touches. */
  Doc free(Expression node) {
    return operand(node, FREE, FREE);
  }

  /** Lays out a condition, which gets lines of its own if it does not fit. */
  Doc condition(String keyword, Expression node) {
    Doc leading = comments.leading(node);
    Doc content =
        node instanceof Expression.Binary run
            ? new ExpressionDocs(statements).run(run, false)
            : free(node);
    return Doc.group(
        Doc.text(keyword + " ("),
        Doc.indent(Doc.SOFT_LINE, leading, content),
        Doc.SOFT_LINE,
        Doc.text(")"));
  }

  private Doc operand(Expression node, Precedence beside, Precedence next) {
    Precedence run = precedenceOfRun(node);
    Precedence open = precedenceOfOpenEnd(node);
    boolean enclose =
        (run != null && run.compareTo(beside) <= 0) || (open != null && open.compareTo(next) < 0);
    return layOut(node, enclose, next);
  }

  private Doc layOut(Expression node, boolean enclose, Precedence next) {
    Doc leading = comments.leading(node);
    Doc doc = node.accept(new ExpressionDocs(statements, enclose ? FREE : next));
    Doc whole = enclose ? Doc.around("(", doc, ")") : doc;
    return leading.parts.isEmpty() ? whole : Doc.of(Doc.indent(leading), whole);
  }

  private static @Nullable Precedence precedenceOfRun(Expression node) {
    if (node instanceof Expression.Binary run) {
      return run.operators().get(0).precedence();
    }
    return node instanceof Expression.Ternary ? Precedence.TERNARY : null;
  }

  /** Returns the level above which an expression takes in the operators that follow it. */
  private static @Nullable Precedence precedenceOfOpenEnd(Expression node) {
    if (node instanceof Expression.Unary unary) {
      return unary.operator().precedence();
    }
    if (node instanceof Expression.Assignment || node instanceof Expression.CompoundAssignment) {
      return Precedence.ASSIGNMENT;
    }
    boolean isNegative =
        (node instanceof Expression.IntegerLiteral integer && integer.value() < 0)
            || (node instanceof Expression.FloatLiteral real
                && Double.compare(real.value(), 0) < 0);
    return isNegative ? Precedence.PREFIX : node instanceof Expression.ArrowFunction ? FREE : null;
  }

  /** Lays out what stands before an index, or before arguments. */
  private Doc base(Expression node, boolean isCalled) {
    boolean isName =
        node instanceof Expression.Constant
            || node instanceof Expression.BooleanLiteral
            || node instanceof Expression.NullLiteral;
    boolean isBare =
        (isName && !isCalled)
            || node instanceof Expression.Variable
            || node instanceof Expression.Index
            || node instanceof Expression.Call
            || node instanceof Expression.DynamicCall
            || node instanceof Expression.NamedCallable
            || node instanceof Expression.DynamicCallable
            || node instanceof Expression.ArrayLiteral
            || (node instanceof Expression.StringLiteral string && !isHeredoc(string.spelling()))
            || (node instanceof Expression.Interpolation text && !isHeredoc(asWritten(text)));
    return layOut(node, !isBare, FREE);
  }

  private static boolean isHeredoc(String spelling) {
    return spelling.startsWith("<<<") || spelling.startsWith("<<<", 1);
  }

  private String asWritten(Expression node) {
    Span span = node.span();
    return span.end() > comments.source().length()
        ? ""
        : comments.source().substring(span.start(), span.end());
  }

  private Doc run(Expression.Binary node, boolean indents) {
    Precedence level = node.operators().get(0).precedence();
    int last = node.operators().size();
    int joining =
        level == Precedence.COALESCE || level == Precedence.POWER ? last : level.chains() ? 0 : -1;
    List<Doc> parts = new ArrayList<>();
    for (int i = 0; i <= last; i++) {
      Expression operand = node.operands().get(i);
      if (i > 0) {
        parts.add(
            operator(node.operands().get(i - 1), node.operators().get(i - 1).symbol(), operand));
      }
      boolean joins =
          i == joining && operand instanceof Expression.Binary && precedenceOfRun(operand) == level;
      parts.add(operand(operand, joins ? FREE : level, i == last ? following : level));
    }
    Doc rest = Doc.of(parts.subList(1, parts.size()));
    return Doc.group(parts.get(0), indents ? Doc.indent(rest) : rest);
  }

  private Doc operator(Expression left, String symbol, Expression right) {
    Doc beside = comments.afterOperand(left);
    Doc before =
        comments.anyBefore(right.span().end())
            ? comments.onLinesBefore(Comments.start(right))
            : Doc.NOTHING;
    return Doc.of(beside, before, Doc.LINE, Doc.text(symbol + " "));
  }

  private Doc assignment(Expression target, String operator, Expression value) {
    return Doc.of(
        free(target), Doc.text(operator), operand(value, Precedence.ASSIGNMENT, following));
  }

  private Doc array(Expression node, List<? extends Node> items, String keyword) {
    int opening = node.span().start() + keyword.length();
    boolean wasBroken =
        !items.isEmpty()
            && opening < comments.source().length()
            && !node.span().equals(Span.NONE)
            && Comments.isLineBreak(comments.charAt(comments.skipBlanks(opening + 1, 1)));
    Doc inside = statements.lists().inside(items, node.span().end(), Doc.LAST_COMMA);
    Doc whole =
        keyword.isEmpty() ? Doc.around("[", inside, "]") : Doc.around(keyword + "(", inside, ")");
    return Doc.group(whole, wasBroken ? Doc.BREAK : Doc.NOTHING);
  }

  private Doc call(Doc callee, List<? extends Node> arguments, Expression whole) {
    return Doc.of(callee, statements.lists().arguments(arguments, whole.span().end()));
  }

  @Override
  public Doc visit(Expression.NullLiteral node) {
    return Doc.text("null");
  }

  @Override
  public Doc visit(Expression.BooleanLiteral node) {
    return Doc.text(node.value() ? "true" : "false");
  }

  @Override
  public Doc visit(Expression.IntegerLiteral node) {
    return Doc.text(Literals.integer(node));
  }

  @Override
  public Doc visit(Expression.FloatLiteral node) {
    return Doc.text(Literals.real(node));
  }

  @Override
  public Doc visit(Expression.StringLiteral node) {
    return Doc.text(Literals.string(node));
  }

  @Override
  public Doc visit(Expression.Interpolation node) {
    String written = asWritten(node);
    if (!Literals.spells(written, node)) {
      return Interpolations.doubleQuoted(node);
    }
    comments.skipBefore(node.span().end());
    return Doc.text(written);
  }

  @Override
  public Doc visit(Expression.Variable node) {
    return Doc.text("$" + Literals.name(node.name()));
  }

  @Override
  public Doc visit(Expression.Constant node) {
    return Doc.text(Literals.constant(node));
  }

  @Override
  public Doc visit(Expression.ArrayLiteral node) {
    return array(node, node.items(), node.longSyntax() ? "array" : "");
  }

  @Override
  public Doc visit(Expression.ListPattern node) {
    return array(node, node.slots(), node.longSyntax() ? "list" : "");
  }

  @Override
  public Doc visit(Expression.Index node) {
    Doc base = base(node.base(), false);
    return Doc.of(
        base,
        Doc.around("[", node.index() == null ? Doc.NOTHING : Doc.flat(free(node.index())), "]"));
  }

  @Override
  public Doc visit(Expression.Call node) {
    return call(Doc.text(Literals.function(node.name().text())), node.arguments(), node);
  }

  @Override
  public Doc visit(Expression.DynamicCall node) {
    return call(base(node.callee(), true), node.arguments(), node);
  }

  @Override
  public Doc visit(Expression.NamedCallable node) {
    return Doc.text(Literals.function(node.name().text()) + "(...)");
  }

  @Override
  public Doc visit(Expression.DynamicCallable node) {
    return Doc.around("", base(node.callee(), true), "(...)");
  }

  @Override
  public Doc visit(Expression.Unary node) {
    String symbol = node.operator().symbol();
    Doc operand = operand(node.operand(), node.operator().precedence(), following);
    boolean wouldDouble =
        (symbol.equals("-") || symbol.equals("+")) && operand.firstText().startsWith(symbol);
    return Doc.around(symbol.length() > 1 || wouldDouble ? symbol + " " : symbol, operand, "");
  }

  @Override
  public Doc visit(Expression.Increment node) {
    String symbol = node.decrement() ? "--" : "++";
    return Doc.around(
        node.prefix() ? symbol : "", free(node.target()), node.prefix() ? "" : symbol);
  }

  @Override
  public Doc visit(Expression.Binary node) {
    return run(node, true);
  }

  @Override
  public Doc visit(Expression.Ternary node) {
    Precedence level = Precedence.TERNARY;
    return Doc.group(
        operand(node.condition(), level, level),
        Doc.indent(
            operator(node.condition(), "?", node.then()),
            free(node.then()),
            operator(node.then(), ":", node.otherwise()),
            operand(node.otherwise(), level, following)));
  }

  @Override
  public Doc visit(Expression.Assignment node) {
    return assignment(node.target(), " = ", node.value());
  }

  @Override
  public Doc visit(Expression.CompoundAssignment node) {
    return assignment(node.target(), " " + node.operator().symbol() + "= ", node.value());
  }

  @Override
  public Doc visit(Expression.ReferenceAssignment node) {
    return assignment(node.target(), " = &", node.source());
  }

  @Override
  public Doc visit(Expression.Isset node) {
    return call(Doc.text("isset"), node.operands(), node);
  }

  @Override
  public Doc visit(Expression.Empty node) {
    return call(Doc.text("empty"), List.of(node.operand()), node);
  }

  @Override
  public Doc visit(Expression.Exit node) {
    Doc keyword = Doc.text(node.die() ? "die" : "exit");
    return node.value() == null ? keyword : call(keyword, List.of(node.value()), node);
  }

  @Override
  public Doc visit(Expression.Match node) {
    Doc head = condition("match", node.subject());
    Doc arms = statements.lists().inside(node.arms(), node.span().end(), Doc.LAST_COMMA);
    Doc firstBreak = node.arms().isEmpty() ? Doc.NOTHING : Doc.BREAK;
    return Doc.of(head, Doc.group(Doc.around(" {", arms, "}"), firstBreak));
  }

  @Override
  public Doc visit(Expression.Closure node) {
    Doc head =
        statements
            .clauses()
            .functionHead(
                node.isStatic() ? "static function " : "function ",
                "",
                node.signature(),
                node.uses());
    return Doc.of(Doc.group(head), Doc.text(" "), statements.block(node.body()));
  }

  @Override
  public Doc visit(Expression.ArrowFunction node) {
    Doc head =
        statements
            .clauses()
            .functionHead(node.isStatic() ? "static fn " : "fn ", "", node.signature(), List.of());
    return Doc.of(Doc.group(head), Doc.text(" => "), free(node.body()));
  }
}
