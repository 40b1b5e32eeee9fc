package dev.formacro.syntax.print;

import dev.formacro.syntax.Node;
import dev.formacro.syntax.Script;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Decides where lines break, and writes them. */
public final class Renderer {
  private static final int TAB_WIDTH = 4;

  private final Consumer<String> out;

  /** The indentation of each level so far, which all lines of that level share. */
  private final List<String> margins = new ArrayList<>();

  private final String indent;
  private final int indentWidth;
  private final int width;
  private final String lineBreak;
  private int column;

  /** The indentation that the current line gets with its first text, so blank lines stay empty. */
  private int owedLevels;

  private Renderer(String indent, int width, String lineBreak, Consumer<String> out) {
    this.out = out;
    this.indent = indent;
    this.indentWidth = indent.replace("\t", " ".repeat(TAB_WIDTH)).length();
    this.width = width;
    this.lineBreak = lineBreak;
  }

  /** Hands over the text piece by piece. */
  public static void print(Node node, String indent, int width, Consumer<String> out) {
    Comments comments = new Comments(node instanceof Script script ? script : Script.of(List.of()));
    Renderer renderer = new Renderer(indent, width, comments.lineBreak(), out);
    renderer.render(new StatementDocs(comments).any(node), 0, false, 0);
  }

  /** Writes a doc, after which so many columns must still fit on the line. */
  private void render(Doc doc, int level, boolean flat, int following) {
    switch (doc.kind) {
      case TEXT -> write(doc.text);
      case IF_BROKEN -> write(flat ? "" : doc.text);
      case LINE -> {
        if (flat && !doc.size.broken()) {
          write(doc.text);
        } else {
          out.accept(lineBreak);
          owedLevels = level;
          column = level * indentWidth;
        }
      }
      case SEQUENCE -> renderParts(doc, level, flat, following);
      case INDENT -> renderParts(doc, level + 1, flat, following);
      case FLAT -> renderParts(doc, level, true, following);
      case GROUP -> {
        boolean fits = flat || fits(doc, doc.size.multiline() ? 0 : following);
        renderParts(doc, level, fits && !doc.size.broken(), following);
      }
      case CHOICE ->
          render(doc.parts.get(flat || fits(doc.parts.get(0), 0) ? 1 : 2), level, flat, following);
    }
  }

  private boolean fits(Doc doc, int following) {
    return column + doc.size.width() + following <= width;
  }

  private void renderParts(Doc doc, int level, boolean flat, int following) {
    int[] after = new int[doc.parts.size()];
    int columns = following;
    for (int i = after.length - 1; i >= 0; i--) {
      after[i] = columns;
      Doc part = doc.parts.get(i);
      int own = part.kind == Doc.Kind.IF_BROKEN ? part.text.length() : part.size.head();
      columns = Math.min(width, own + (part.size.breakable() ? 0 : columns));
    }
    for (int i = 0; i < after.length; i++) {
      render(doc.parts.get(i), level, flat, after[i]);
    }
  }

  private void write(String text) {
    if (text.isEmpty()) {
      return;
    }
    if (owedLevels > 0) {
      while (margins.size() <= owedLevels) {
        margins.add(indent.repeat(margins.size()));
      }
      out.accept(margins.get(owedLevels));
      owedLevels = 0;
    }
    out.accept(text);
    int lineStart = text.lastIndexOf('\n') + 1;
    column = (lineStart == 0 ? column : 0) + text.length() - lineStart;
  }
}
