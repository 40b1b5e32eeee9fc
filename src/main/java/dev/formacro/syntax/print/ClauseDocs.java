package dev.formacro.syntax.print;

import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Statement;
import dev.formacro.syntax.TypeName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lays out the parts of expressions and statements. */
final class ClauseDocs implements Clause.Visitor<Doc> {
  private final StatementDocs statements;
  private final ExpressionDocs expressions;

  ClauseDocs(StatementDocs statements, ExpressionDocs expressions) {
    this.statements = statements;
    this.expressions = expressions;
  }

  /** Lays out a function up to its body. Its parameters break if the caller's group does. */
  Doc functionHead(String keyword, String name, Clause.Signature signature, List<Clause.Use> uses) {
    int end = signature.span().end();
    Doc parameters =
        statements
            .lists()
            .inside(
                signature.parameters(),
                uses.isEmpty() ? end : uses.get(0).span().start(),
                Doc.NOTHING);
    Doc captures =
        uses.isEmpty()
            ? Doc.NOTHING
            : Doc.group(
                Doc.around(" use (", statements.lists().inside(uses, end, Doc.NOTHING), ")"));
    Doc result =
        signature.returnType() == null
            ? Doc.NOTHING
            : Doc.around(": ", visit(signature.returnType()), "");
    Doc head =
        Doc.around(
            keyword + (signature.returnsReference() ? "&" : "") + name + "(", parameters, ")");
    return Doc.of(uses.isEmpty() ? head : Doc.group(head), captures, result);
  }

  private Doc entry(@Nullable Expression key, String marks, Expression value) {
    Doc before = key == null ? Doc.NOTHING : Doc.around("", expressions.free(key), " => ");
    return Doc.of(before, Doc.text(marks), expressions.free(value));
  }

  private Doc initialized(Doc name, @Nullable Expression value) {
    return value == null ? name : Doc.of(name, Doc.text(" = "), expressions.free(value));
  }

  private static String marks(boolean byReference, boolean spread) {
    return (byReference ? "&" : "") + (spread ? "..." : "");
  }

  @Override
  public Doc visit(Clause.Name node) {
    return Doc.text(Literals.name(node.text()));
  }

  @Override
  public Doc visit(Clause.Piece node) {
    return expressions.free(node.value());
  }

  @Override
  public Doc visit(Clause.Item node) {
    return entry(node.key(), marks(node.byReference(), node.spread()), node.value());
  }

  @Override
  public Doc visit(Clause.Slot node) {
    return node.target() == null
        ? Doc.NOTHING
        : entry(node.key(), marks(node.byReference(), false), node.target());
  }

  @Override
  public Doc visit(Clause.Argument node) {
    return entry(null, marks(false, node.spread()), node.value());
  }

  @Override
  public Doc visit(Clause.Arm node) {
    Doc conditions =
        node.conditions().isEmpty()
            ? Doc.text("default")
            : statements.lists().plain(node.conditions());
    return Doc.of(conditions, Doc.text(" => "), expressions.free(node.result()));
  }

  @Override
  public Doc visit(Clause.Signature node) {
    return Doc.group(functionHead("", "", node, List.of()));
  }

  @Override
  public Doc visit(Clause.Parameter node) {
    Doc type = node.type() == null ? Doc.NOTHING : Doc.around("", visit(node.type()), " ");
    Doc name =
        Doc.of(
            type,
            Doc.text(marks(node.byReference(), node.variadic())),
            expressions.visit(node.variable()));
    return initialized(name, node.defaultValue());
  }

  @Override
  public Doc visit(Clause.Type node) {
    return Doc.text(
        (node.nullable() ? "?" : "")
            + String.join("|", node.names().stream().map(TypeName::keyword).toList()));
  }

  @Override
  public Doc visit(Clause.Use node) {
    return Doc.around(marks(node.byReference(), false), expressions.visit(node.variable()), "");
  }

  @Override
  public Doc visit(Clause.Branch node) {
    return statements.visit(new Statement.If(node.span(), List.of(node), null));
  }

  @Override
  public Doc visit(Clause.Case node) {
    return statements.switchCase(node, node.span().end(), -1);
  }

  @Override
  public Doc visit(Clause.StaticVariable node) {
    return initialized(expressions.visit(node.variable()), node.initializer());
  }

  @Override
  public Doc visit(Clause.Definition node) {
    return initialized(visit(node.name()), node.value());
  }
}
