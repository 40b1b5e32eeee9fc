package dev.formacro.edit;

import dev.formacro.diagnostic.Source;
import dev.formacro.diagnostic.Span;
import java.util.List;
import java.util.stream.IntStream;

/** A line of a macro, as plain text. */
final class LineSelection implements Selection {
  private final Layout layout;
  private final Span line;
  private final String indent;
  private final String lineBreak;

  private LineSelection(MacroEditor editor, int offset) {
    this.layout = new Layout(editor);
    this.line = layout.lineAt(offset);
    this.indent = layout.indentAt(offset);
    this.lineBreak = editor.lineBreak();
  }

  static LineSelection numbered(MacroEditor editor, int number) {
    Source lines = editor.lines();
    if (number < 1 || number > lines.lineCount()) {
      throw new EditException("there is no line " + number + "; the last is " + lines.lineCount());
    }
    return new LineSelection(editor, lines.lineSpan(number).start());
  }

  static LineSelection holding(MacroEditor editor, String text) {
    List<String> lines = editor.source().lines().toList();
    List<Integer> found =
        IntStream.rangeClosed(1, lines.size())
            .filter(number -> lines.get(number - 1).contains(text))
            .boxed()
            .toList();
    if (found.size() != 1) {
      String which = found.isEmpty() ? "no line holds" : "each of the lines " + found + " holds";
      throw new EditException(which + " \"" + text + "\"");
    }
    return numbered(editor, found.get(0));
  }

  @Override
  public MacroEditor insertBefore(String code) {
    String own = layout.closesBlock(line) ? deeperOf(line.start() - 1) : indent;
    return layout.write(new Span(line.start(), line.start()), own, code, lineBreak, own);
  }

  @Override
  public MacroEditor insertAfter(String code) {
    String own = deeperOf(line.end() + lineBreak.length());
    return layout.write(new Span(line.end(), line.end()), lineBreak + own, code, "", own);
  }

  @Override
  public MacroEditor replace(String code) {
    return layout.write(line, indent, code, "", indent);
  }

  @Override
  public MacroEditor remove() {
    return layout.remove(line);
  }

  /** Code next to a block's first or last line belongs with the neighbour inside the block. */
  private String deeperOf(int neighbour) {
    String other = layout.has(neighbour) ? layout.indentAt(neighbour) : "";
    return other.length() > indent.length() ? other : indent;
  }
}
