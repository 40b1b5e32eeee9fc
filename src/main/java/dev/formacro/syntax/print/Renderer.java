package dev.formacro.syntax.print;

import dev.formacro.syntax.Node;
import dev.formacro.syntax.Script;
import java.util.List;

/** Decides where lines break, and writes them. */
public final class Renderer {
  private static final int TAB_WIDTH = 4;

  private final StringBuilder out = new StringBuilder();
  private final String indent;
  private final int indentWidth;
  private final int width;
  private final String lineBreak;
  private int column;

  /** The indentation that the current line gets with its first text, so blank lines stay empty. */
  private int owedLevels;

  private Renderer(String indent, int width, String lineBreak) {
    this.indent = indent;
    this.indentWidth = indent.replace("\t", " ".repeat(TAB_WIDTH)).length();
    this.width = width;
    this.lineBreak = lineBreak;
  }

  public static String print(Node node, String indent, int width) {
    Comments comments = new Comments(node instanceof Script script ? script : Script.of(List.of()));
    Renderer renderer = new Renderer(indent, width, comments.lineBreak());
    renderer.render(new StatementDocs(comments).any(node), 0, false, 0);
    return renderer.out.toString();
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
          out.append(lineBreak);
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
    for (; owedLevels > 0; owedLevels--) {
      out.append(indent);
    }
    out.append(text);
    int lineStart = text.lastIndexOf('\n') + 1;
    column = (lineStart == 0 ? column : 0) + text.length() - lineStart;
  }
}
