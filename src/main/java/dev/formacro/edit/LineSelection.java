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
    return layout.write(new Span(line.start(), line.start()), indent, code, lineBreak, indent);
  }

  @Override
  public MacroEditor insertAfter(String code) {
    return layout.write(new Span(line.end(), line.end()), lineBreak + indent, code, "", indent);
  }

  @Override
  public MacroEditor replace(String code) {
    return layout.write(line, indent, code, "", indent);
  }

  @Override
  public MacroEditor remove() {
    return layout.remove(line);
  }
}
