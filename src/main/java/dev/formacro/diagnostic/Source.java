package dev.formacro.diagnostic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A text that offsets point into. A line ends at LF, CRLF or CR; lines and columns count from 1.
 */
public final class Source {
  private static final int EXCERPT_REACH = 80;

  private final String text;
  private volatile int @Nullable [] lineStarts;
  private volatile int @Nullable [] pairEnds;

  /** Wraps a text. Its lines are found only when a position is first asked for. */
  public Source(String text) {
    this.text = text;
  }

  /** Returns the whole text. */
  public String text() {
    return text;
  }

  /** Returns the line that holds an offset. */
  public int line(int offset) {
    int found = Arrays.binarySearch(lineStarts(), offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** Returns an offset's column, in code points. */
  public int column(int offset) {
    int start = lineStart(line(offset));
    int end = Math.min(offset, text.length());
    return end - start - (pairsBefore(end) - pairsBefore(start)) + 1;
  }

  /** Returns the number of lines, which is at least 1. */
  public int lineCount() {
    return lineStarts().length;
  }

  /** Returns a line's span, without its line break. */
  public Span lineSpan(int line) {
    int start = lineStart(line);
    int end = line < lineCount() ? lineStart(line + 1) : text.length();
    while (end > start && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
      end--;
    }
    return new Span(start, end);
  }

  /**
   * Returns two lines: the one on which a span starts, and a caret under the start. A very long
   * line is cut, and control characters are replaced, so that the excerpt is safe to log.
   */
  public String excerpt(Span span) {
    Span line = lineSpan(line(span.start()));
    int caret = Math.min(span.start(), line.end());
    int from = wholeCharacter(Math.max(line.start(), caret - EXCERPT_REACH));
    int to = wholeCharacter(Math.min(line.end(), caret + EXCERPT_REACH));
    String before = (from > line.start() ? "..." : "") + printable(from, caret);
    String after = printable(caret, Math.max(caret, to)) + (to < line.end() ? "..." : "");
    return before + after + "\n" + " ".repeat(before.codePointCount(0, before.length())) + "^";
  }

  private int wholeCharacter(int offset) {
    boolean inPair =
        offset > 0 && offset < text.length() && Character.isLowSurrogate(text.charAt(offset));
    return inPair ? offset - 1 : offset;
  }

  private String printable(int from, int to) {
    StringBuilder shown = new StringBuilder();
    for (int i = from; i < to; i++) {
      char c = text.charAt(i);
      shown.append(c == '\t' ? ' ' : Character.isISOControl(c) ? '?' : c);
    }
    return shown.toString();
  }

  /**
   * Counts surrogate pairs by an index, as a form on one long line may have thousands of errors.
   */
  private int pairsBefore(int offset) {
    int[] ends = pairEnds;
    if (ends == null) {
      ends =
          IntStream.range(1, text.length())
              .filter(i -> Character.isSurrogatePair(text.charAt(i - 1), text.charAt(i)))
              .toArray();
      pairEnds = ends;
    }
    int found = Arrays.binarySearch(ends, offset);
    return found >= 0 ? found : -found - 1;
  }

  private int lineStart(int line) {
    return lineStarts()[line - 1];
  }

  private int[] lineStarts() {
    int[] starts = lineStarts;
    if (starts == null) {
      starts = findLineStarts();
      lineStarts = starts;
    }
    return starts;
  }

  private int[] findLineStarts() {
    int count = 1;
    for (int i = 0; i < text.length(); i++) {
      count += endsLine(i) ? 1 : 0;
    }
    int[] starts = new int[count];
    for (int i = 0, line = 1; line < count; i++) {
      if (endsLine(i)) {
        starts[line++] = i + 1;
      }
    }
    return starts;
  }

  private boolean endsLine(int offset) {
    char c = text.charAt(offset);
    return c == '\n' || (c == '\r' && !text.startsWith("\n", offset + 1));
  }
}
