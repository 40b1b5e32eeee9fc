package dev.formacro.syntax.print;

import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.Script;
import dev.formacro.syntax.Statement;
import dev.formacro.syntax.parse.LeadingText;
import dev.formacro.syntax.parse.Quoting;
import dev.formacro.syntax.parse.SourceBytes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Lays out statements, and ties the other layouts together. Every body gets braces. */
final class StatementDocs implements Statement.Visitor<Doc> {
  private static final int END = Integer.MAX_VALUE;

  private final Comments comments;
  private final ExpressionDocs expressions;
  private final ClauseDocs clauses;
  private final Lists lists;

  StatementDocs(Comments comments) {
    this.comments = comments;
    this.expressions = new ExpressionDocs(this);
    this.clauses = new ClauseDocs(this, expressions);
    this.lists = new Lists(comments, this::any);
  }

  Comments comments() {
    return comments;
  }

  ClauseDocs clauses() {
    return clauses;
  }

  Lists lists() {
    return lists;
  }

  Doc any(Node node) {
    if (node instanceof Expression expression) {
      return expressions.free(expression);
    } else if (node instanceof Statement statement) {
      return statement.accept(this);
    }
    return node instanceof Clause clause ? clause.accept(clauses) : script((Script) node);
  }

  private Doc script(Script script) {
    Lines lines = new Lines(comments);
    List<Statement> all = script.statements();
    String leading = all.isEmpty() ? null : leadingText(all.get(0), script);
    if (leading != null) {
      all = all.subList(1, all.size());
      lines.add(0, Doc.text(leading + "<?php"));
      lines.blankLine();
    } else if (script
        .source()
        .replace('\uFEFF', ' ')
        .trim()
        .regionMatches(true, 0, "<?php", 0, 5)) {
      lines.add(0, Doc.text("<?php"));
      lines.blankLine();
    }
    Statement last = all.isEmpty() ? null : all.get(all.size() - 1);
    if (last instanceof Statement.InlineText text
        && isInline(text)
        && !comments.anyBetween(text.span().start(), END)) {
      addStatements(lines, all.subList(0, all.size() - 1), text.span().start());
      lines.commentsBefore(END);
      lines.add(0, Doc.text(closingTag(text)));
      return lines.doc();
    }
    addStatements(lines, all, END);
    lines.commentsBefore(END);
    return lines.isEmpty() ? Doc.NOTHING : Doc.of(lines.doc(), Doc.HARD_LINE);
  }

  /** Returns a first statement's text, if it stood before the opening tag and still can. */
  private static @Nullable String leadingText(Statement first, Script script) {
    String text =
        first instanceof Statement.InlineText inline ? SourceBytes.text(inline.bytes()) : null;
    return text != null
            && LeadingText.end(script.source()) >= 0
            && LeadingText.end(text + "<?php") == text.length()
        ? text
        : null;
  }

  private void addStatements(Lines lines, List<Statement> statements, int limit) {
    for (int i = 0; i < statements.size(); i++) {
      Statement statement = statements.get(i);
      boolean standsApart =
          statement instanceof Statement.FunctionDeclaration
              || statement instanceof Statement.Declare;
      if (standsApart && !comments.anyBefore(statement.span().start())) {
        lines.blankLine();
      }
      lines.commentsBefore(Comments.start(statement));
      Doc doc = statement.accept(this);
      int next = i + 1 < statements.size() ? statements.get(i + 1).span().start() : limit;
      lines.add(
          statement.span().start(), Doc.of(doc, comments.trailing(statement.span().end(), next)));
      if (standsApart) {
        lines.blankLine();
      }
    }
  }

  /** Lays out a body. One without braces also takes a comment that follows it on its line. */
  Doc block(Statement.Block body) {
    return block(body, new Lines(comments), endOf(body));
  }

  private int endOf(Statement.Block body) {
    return body.style() == Statement.BlockStyle.BARE ? pastTrailing(body) : body.span().end();
  }

  /** Returns an offset before which a comment starts only if it directly follows a body. */
  private int pastTrailing(Statement.Block body) {
    return comments.skipBlanks(body.span().end(), 1) + 1;
  }

  /** Lays out a body in braces after its first lines, with the comments before a limit. */
  private Doc block(Statement.Block body, Lines lines, int limit) {
    Doc opening = lines.isEmpty() ? opening("{", body.statements(), limit) : Doc.text("{");
    addStatements(lines, body.statements(), limit);
    lines.commentsBefore(limit);
    return Doc.of(opening, lines.indented(), Doc.HARD_LINE, Doc.text("}"));
  }

  private Doc opening(String mark, List<? extends Node> content, int limit) {
    return Doc.of(
        Doc.text(mark),
        comments.trailing(0, content.isEmpty() ? limit : content.get(0).span().start()));
  }

  /** Lays out a case. Of the comments after it, it keeps those that are indented past a column. */
  Doc switchCase(Clause.Case node, int limit, int column) {
    Doc label =
        node.value() == null
            ? Doc.text("default")
            : Doc.around("case ", expressions.free(node.value()), "");
    Doc colon = opening(":", node.statements(), limit);
    Lines lines = new Lines(comments);
    addStatements(lines, node.statements(), limit);
    while (comments.anyBefore(limit) && comments.indentationAt(comments.position()) > column) {
      lines.comment();
    }
    return Doc.of(label, colon, lines.indented());
  }

  private Doc headed(Doc head, Statement.Block body) {
    return Doc.of(head, Doc.text(" "), block(body));
  }

  private Doc listed(String keyword, List<? extends Node> items) {
    return Doc.around(keyword + " ", lists.plain(items), ";");
  }

  private static Doc jump(String keyword, int levels) {
    return Doc.text(levels == 1 ? keyword + ";" : keyword + " " + levels + ";");
  }

  /** Tells whether text can stand after a closing tag, and be read back the same. */
  private static boolean isInline(Statement.InlineText node) {
    String text = SourceBytes.text(node.bytes());
    if (text == null || text.isEmpty() || text.contains("<?=")) {
      return false;
    }
    String spaced =
        text.toLowerCase(Locale.ROOT).replace('\t', ' ').replace('\r', ' ').replace('\n', ' ')
            + " ";
    return !spaced.contains("<?php ");
  }

  /** A closing tag swallows one line break, so text that starts with one needs another. */
  private String closingTag(Statement.InlineText node) {
    boolean startsLine = Comments.isLineBreak(node.bytes().charAt(0));
    return "?>" + (startsLine ? comments.lineBreak() : "") + SourceBytes.text(node.bytes());
  }

  @Override
  public Doc visit(Statement.ExpressionStatement node) {
    return Doc.around("", expressions.free(node.expression()), ";");
  }

  @Override
  public Doc visit(Statement.Echo node) {
    return listed("echo", node.values());
  }

  @Override
  public Doc visit(Statement.InlineText node) {
    return Doc.text(
        isInline(node)
            ? closingTag(node) + "<?php"
            : "echo " + Quoting.literal(node.bytes()) + ";");
  }

  @Override
  public Doc visit(Statement.Block node) {
    return block(node);
  }

  @Override
  public Doc visit(Statement.If node) {
    List<Clause.Branch> branches = node.branches();
    Statement.Block otherwise = node.otherwise();
    List<Doc> parts = new ArrayList<>();
    Lines heading = new Lines(comments);
    for (int i = 0; i < branches.size(); i++) {
      Statement.Block body = branches.get(i).body();
      Node next = i + 1 < branches.size() ? branches.get(i + 1) : otherwise;
      parts.add(expressions.condition(i == 0 ? "if" : " elseif", branches.get(i).condition()));
      parts.add(Doc.text(" "));
      parts.add(block(body, heading, next == null ? endOf(body) : endBefore(next, body)));
      heading = new Lines(comments);
      heading.commentsBefore(next == null ? 0 : next.span().start());
    }
    if (otherwise != null) {
      parts.add(Doc.of(Doc.text(" else "), block(otherwise, heading, endOf(otherwise))));
    }
    return Doc.of(parts);
  }

  /**
   * Returns where the comments of a branch's body end. Those on the way to the next branch are
   * about that one and go into its body, unless they would overtake a comment in its condition.
   */
  private int endBefore(Node next, Statement.Block body) {
    int start = next.span().start();
    boolean wouldOvertake =
        next instanceof Clause.Branch branch
            && comments.anyBetween(start, branch.body().span().start());
    return wouldOvertake || body.style() == Statement.BlockStyle.COLON
        ? Math.max(body.span().end(), start)
        : pastTrailing(body);
  }

  @Override
  public Doc visit(Statement.Switch node) {
    List<Clause.Case> cases = node.cases();
    int end = node.span().end();
    Doc head = Doc.of(expressions.condition("switch", node.subject()), opening(" {", cases, end));
    Lines lines = new Lines(comments);
    for (int i = 0; i < cases.size(); i++) {
      boolean isLast = i + 1 == cases.size();
      int next = isLast ? end : cases.get(i + 1).span().start();
      lines.commentsBefore(cases.get(i).span().start());
      lines.add(
          cases.get(i).span().start(),
          switchCase(cases.get(i), next, isLast ? -1 : comments.indentationAt(next)));
    }
    lines.commentsBefore(end);
    return Doc.of(head, lines.indented(), Doc.HARD_LINE, Doc.text("}"));
  }

  @Override
  public Doc visit(Statement.While node) {
    return headed(expressions.condition("while", node.condition()), node.body());
  }

  @Override
  public Doc visit(Statement.DoWhile node) {
    return Doc.of(
        headed(Doc.text("do"), node.body()),
        expressions.condition(" while", node.condition()),
        Doc.text(";"));
  }

  @Override
  public Doc visit(Statement.For node) {
    Doc inside =
        Doc.indent(
            Doc.SOFT_LINE,
            lists.plain(node.initializers()),
            forPart(node.conditions()),
            forPart(node.updates()));
    return headed(Doc.group(Doc.text("for ("), inside, Doc.SOFT_LINE, Doc.text(")")), node.body());
  }

  private Doc forPart(List<Expression> values) {
    return values.isEmpty() ? Doc.text(";") : Doc.of(Doc.text(";"), Doc.LINE, lists.plain(values));
  }

  @Override
  public Doc visit(Statement.Foreach node) {
    Doc subject = Doc.around("foreach (", expressions.free(node.subject()), " as ");
    Doc key =
        node.key() == null ? Doc.NOTHING : Doc.around("", expressions.free(node.key()), " => ");
    Doc value = Doc.around(node.byReference() ? "&" : "", expressions.free(node.value()), ")");
    return headed(Doc.of(subject, key, value), node.body());
  }

  @Override
  public Doc visit(Statement.Break node) {
    return jump("break", node.levels());
  }

  @Override
  public Doc visit(Statement.Continue node) {
    return jump("continue", node.levels());
  }

  @Override
  public Doc visit(Statement.Return node) {
    return node.value() == null
        ? Doc.text("return;")
        : Doc.around("return ", expressions.free(node.value()), ";");
  }

  /** The brace goes on a line of its own, unless the parameters do. */
  @Override
  public Doc visit(Statement.FunctionDeclaration node) {
    Doc head =
        clauses.functionHead(
            "function ", Literals.name(node.name().text()), node.signature(), List.of());
    Doc onOneLine = Doc.of(Doc.flat(head), Doc.HARD_LINE);
    Doc onSeveral = Doc.group(head, Doc.BREAK, Doc.text(" "));
    Doc chosen =
        head.size.broken()
            ? onSeveral
            : node.signature().parameters().isEmpty()
                ? onOneLine
                : Doc.choice(head, onOneLine, onSeveral);
    return Doc.of(chosen, block(node.body()));
  }

  @Override
  public Doc visit(Statement.Global node) {
    return listed("global", node.variables());
  }

  @Override
  public Doc visit(Statement.Static node) {
    return listed("static", node.variables());
  }

  @Override
  public Doc visit(Statement.Const node) {
    return listed("const", node.definitions());
  }

  @Override
  public Doc visit(Statement.Unset node) {
    return Doc.around("unset", lists.arguments(node.targets(), node.span().end()), ";");
  }

  @Override
  public Doc visit(Statement.Declare node) {
    return Doc.text("declare(strict_types=" + (node.strictTypes() ? 1 : 0) + ");");
  }
}
