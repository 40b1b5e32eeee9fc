package dev.formacro.edit;

import dev.formacro.diagnostic.Span;
import dev.formacro.syntax.Comment;
import dev.formacro.syntax.Cursor;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.ParseResult;
import dev.formacro.syntax.Parser;
import dev.formacro.syntax.Script;
import dev.formacro.syntax.Statement;
import dev.formacro.syntax.Trees;
import dev.formacro.syntax.Walk;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A statement of a macro, around which the rest keeps its meaning. */
final class StatementSelection implements Selection {
  private final MacroEditor editor;
  private final Layout layout;
  private final Span span;
  private final String indent;

  /** Whether it is the body of another statement, without braces. */
  private final boolean isBare;

  /** The semicolon that it needs before further code, if a closing tag ends it now. */
  private final String ending;

  StatementSelection(MacroEditor editor, Span span, boolean isBare) {
    this.editor = editor;
    this.layout = new Layout(editor);
    this.span = span;
    this.indent = layout.indentAt(span.start());
    this.isBare = isBare;
    boolean isEnded = editor.source().charAt(span.end() - 1) == ';';
    this.ending = !isEnded && editor.source().startsWith("?>", pastComments(span.end())) ? ";" : "";
  }

  static <T extends Statement> StatementSelection only(
      MacroEditor editor, Class<T> type, Predicate<? super T> test) {
    List<Cursor> found = new ArrayList<>();
    Trees.walk(
        editor.tree(),
        cursor -> {
          Node node = cursor.node();
          if (type.isInstance(node)
              && standsAlone(node, editor.source())
              && test.test(type.cast(node))) {
            found.add(cursor);
          }
          return Walk.CONTINUE;
        });
    if (found.size() != 1) {
      List<Integer> lines =
          found.stream()
              .map(cursor -> cursor.node().span().start())
              .map(editor.lines()::line)
              .toList();
      throw new EditException(
          found.isEmpty() ? "no statement fits" : "several statements fit, on the lines " + lines);
    }
    return of(editor, found.get(0));
  }

  private static StatementSelection of(MacroEditor editor, Cursor cursor) {
    boolean isBare =
        cursor.parent().orElseThrow().node() instanceof Statement.Block body
            && body.style() == Statement.BlockStyle.BARE;
    return new StatementSelection(editor, cursor.node().span(), isBare);
  }

  /** Blocks are parts of other statements, and no code can stand in the text after a tag. */
  private static boolean standsAlone(Node node, String source) {
    return !(node instanceof Statement.Block)
        && !(node instanceof Statement.InlineText)
        && !source.startsWith("<?=", node.span().start());
  }

  @Override
  public MacroEditor insertBefore(String code) {
    if (isBare) {
      return write(span, "{ ", code, gapAfter(code) + own() + " }");
    }
    int start = docCommentStart();
    String gap = layout.startsLine(start) ? layout.newLineLike(start) : gapAfter(code);
    return write(new Span(start, start), "", code, gap);
  }

  @Override
  public MacroEditor insertAfter(String code) {
    if (isBare) {
      return write(span, "{ " + own() + " ", code, gapAfter(code) + "}");
    }
    int end = pastTrailingComments();
    if (ending.isEmpty() && layout.endsLine(end)) {
      int lineEnd = layout.lineAt(end).end();
      String gap = layout.newLineLike(span.start());
      return write(new Span(lineEnd, lineEnd), gap, code, "");
    }
    Span after = new Span(span.end(), span.end());
    return write(after, ending + " ", code, closing(code));
  }

  @Override
  public MacroEditor replace(String code) {
    if (isBare && !isOneSimpleStatement(code)) {
      return write(span, "{ ", code, gapAfter(code) + "}");
    }
    return write(span, "", code, closing(code));
  }

  @Override
  public MacroEditor remove() {
    return isBare ? write(span, "", "{}", "") : layout.remove(withDocComment());
  }

  Span withDocComment() {
    return new Span(docCommentStart(), span.end());
  }

  /** Refuses code that parses only by running on into what follows it. */
  private MacroEditor write(Span old, String before, String code, String after) {
    Script flush = layout.write(old, before, code, after, "").tree();
    int start = old.start() + before.length();
    int end = flush.source().length() - (editor.source().length() - old.end()) - after.length();
    boolean runsOn =
        Stream.concat(
                Trees.find(flush, Statement.class, it -> standsAlone(it, flush.source())).stream()
                    .map(Statement::span),
                flush.comments().stream().map(Comment::span))
            .filter(part -> start <= part.start() && part.start() < end && end < part.end())
            .anyMatch(part -> !flush.source().substring(end, part.end()).isBlank());
    if (runsOn) {
      throw new EditException("the new code is not complete; does it lack a ; or a closing mark?");
    }
    return layout.write(old, before, code, after, indent);
  }

  private String own() {
    return editor.source().substring(span.start(), span.end()) + ending;
  }

  /** Returns what keeps the code from making a comment of the rest of the statement's line. */
  private String closing(String code) {
    return layout.endsLine(span.end()) || gapAfter(code).equals(" ") ? "" : gapAfter(code);
  }

  private String gapAfter(String code) {
    String lastLine = code.lines().reduce("", (earlier, later) -> later);
    boolean endsInComment =
        parse(code).script().comments().stream()
            .anyMatch(
                comment -> !comment.text().startsWith("/*") && lastLine.endsWith(comment.text()));
    return endsInComment ? layout.newLineLike(span.start()) : " ";
  }

  /** One with a body of its own could capture an {@code else} that follows. */
  private boolean isOneSimpleStatement(String code) {
    ParseResult parsed = parse(code);
    Script script = parsed.script();
    return parsed.errors().isEmpty()
        && script.statements().size() == 1
        && Trees.find(script, Statement.Block.class).isEmpty();
  }

  private ParseResult parse(String code) {
    return Parser.parseLeniently(code, editor.engine().limits());
  }

  private int docCommentStart() {
    for (Comment comment : editor.tree().comments()) {
      int end = comment.span().end();
      if (comment.text().startsWith("/**") && end <= span.start()) {
        String between = editor.source().substring(end, span.start());
        if (between.isBlank() && (between + ".").lines().count() <= 2) {
          return comment.span().start();
        }
      }
    }
    return span.start();
  }

  private int pastTrailingComments() {
    int at = span.end();
    for (Comment comment : editor.tree().comments()) {
      at = comment.span().start() == layout.pastBlanks(at) ? comment.span().end() : at;
    }
    return at;
  }

  private int pastComments(int offset) {
    int at = pastSpace(offset);
    for (Comment comment : editor.tree().comments()) {
      at = comment.span().start() == at ? pastSpace(comment.span().end()) : at;
    }
    return at;
  }

  private int pastSpace(int offset) {
    String text = editor.source();
    return text.length() - text.substring(offset).stripLeading().length();
  }
}
