package dev.formacro.edit;

import dev.formacro.diagnostic.Source;
import dev.formacro.diagnostic.Span;
import dev.formacro.edit.rename.TextEdit;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.Statement;
import dev.formacro.syntax.Trees;
import java.util.ArrayList;
import java.util.List;

/** The lines of a macro, and how new code fits in with them. */
final class Layout {
  private final MacroEditor editor;
  private final String text;
  private final Source lines;

  Layout(MacroEditor editor) {
    this.editor = editor;
    this.text = editor.source();
    this.lines = editor.lines();
  }

  /** Returns the line that holds an offset, without a byte-order mark and a line break. */
  Span lineAt(int offset) {
    Span line = lines.lineSpan(lines.line(offset));
    return line.start() == 0 && text.startsWith("\ufeff") ? new Span(1, line.end()) : line;
  }

  String indentAt(int offset) {
    int start = lineAt(offset).start();
    return text.substring(start, pastBlanks(start));
  }

  boolean has(int offset) {
    return offset >= 0 && offset < text.length();
  }

  boolean closesBlock(Span line) {
    return text.startsWith("}", pastBlanks(line.start()));
  }

  boolean startsLine(int offset) {
    return pastBlanks(lineAt(offset).start()) >= offset;
  }

  boolean endsLine(int offset) {
    return pastBlanks(offset) >= lineAt(offset).end();
  }

  int pastBlanks(int offset) {
    int at = offset;
    while (at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
      at++;
    }
    return at;
  }

  /** Returns a line break and the indentation of the line that holds an offset. */
  String newLineLike(int offset) {
    return editor.lineBreak() + indentAt(offset);
  }

  /** Takes out a stretch with the blanks after it, or with its lines if it has them to itself. */
  MacroEditor remove(Span span) {
    int start = span.start();
    int end = pastBlanks(span.end());
    if (endsLine(end) && startsLine(start)) {
      start = lineAt(start).start();
      end = Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
    } else if (endsLine(end)) {
      start = text.substring(0, start).stripTrailing().length();
    }
    return editor.apply(List.of(new TextEdit(new Span(start, end), "")));
  }

  /**
   * Puts code between two texts in place of a stretch. Its further lines get an indentation, but
   * not those inside a string, whose value would change.
   */
  MacroEditor write(Span old, String before, String code, String after, String indent) {
    String written = String.join(editor.lineBreak(), code.lines().toList());
    MacroEditor flush = editor.apply(List.of(new TextEdit(old, before + written + after)));
    int start = old.start() + before.length();
    List<Node> strings = Trees.find(flush.tree(), Node.class, Layout::isText);
    Source edited = flush.lines();
    List<TextEdit> indents = new ArrayList<>();
    for (int n = edited.line(start) + 1; n <= edited.line(start + written.length()); n++) {
      Span line = edited.lineSpan(n);
      if (line.end() > line.start() && strings.stream().noneMatch(s -> holds(s, line.start()))) {
        indents.add(new TextEdit(new Span(line.start(), line.start()), indent));
      }
    }
    return indent.isEmpty() || indents.isEmpty() ? flush : flush.apply(indents);
  }

  private static boolean isText(Node node) {
    return node instanceof Expression.StringLiteral
        || node instanceof Expression.Interpolation
        || node instanceof Statement.InlineText;
  }

  private static boolean holds(Node node, int offset) {
    return node.span().start() < offset && offset < node.span().end();
  }
}
