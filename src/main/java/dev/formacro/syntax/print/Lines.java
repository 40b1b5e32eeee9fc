package dev.formacro.syntax.print;

import java.util.ArrayList;
import java.util.List;

/** Statements and comments, one below the other, with the blank lines that were between them. */
final class Lines {
  private final Comments comments;
  private final List<Doc> parts = new ArrayList<>();
  private boolean wantsBlankLine;

  Lines(Comments comments) {
    this.comments = comments;
  }

  /** Adds a line, or several, that started at an offset of the source. */
  void add(int start, Doc doc) {
    if (!parts.isEmpty()) {
      parts.add(Doc.HARD_LINE);
      if (wantsBlankLine || comments.hasBlankLineBefore(start)) {
        parts.add(Doc.HARD_LINE);
      }
    }
    wantsBlankLine = false;
    parts.add(doc);
  }

  void blankLine() {
    wantsBlankLine = true;
  }

  void comment() {
    add(comments.position(), comments.take());
  }

  void commentsBefore(int limit) {
    while (comments.anyBefore(limit)) {
      comment();
    }
  }

  boolean isEmpty() {
    return parts.isEmpty();
  }

  Doc doc() {
    return Doc.of(parts);
  }

  /** Returns the lines one level in, below the line that opens them. */
  Doc indented() {
    return parts.isEmpty() ? Doc.NOTHING : Doc.indent(Doc.HARD_LINE, doc());
  }
}
