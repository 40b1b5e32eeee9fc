package dev.formacro.cli;

import java.io.PrintWriter;
import java.util.stream.IntStream;

/** Prints a unified diff of two texts in which lines were changed, but hardly added or removed. */
final class LineDiff {
  private static final int CONTEXT = 3;

  /** A text's lines, each with its LF. They are cut out only when they are needed. */
  private static final class Lines {
    private final String text;
    private final int[] ends;

    Lines(String text) {
      this.text = text;
      this.ends =
          IntStream.rangeClosed(1, text.length())
              .filter(end -> end == text.length() || text.charAt(end - 1) == '\n')
              .toArray();
    }

    int size() {
      return ends.length;
    }

    String get(int line) {
      return text.substring(line == 0 ? 0 : ends[line - 1], ends[line]);
    }
  }

  private final Lines before;
  private final Lines after;
  private final PrintWriter out;

  private LineDiff(String before, String after, PrintWriter out) {
    this.before = new Lines(before);
    this.after = new Lines(after);
    this.out = out;
  }

  static void print(String file, String before, String after, PrintWriter out) {
    out.print("--- " + file + "\n+++ " + file + "\n");
    new LineDiff(before, after, out).hunks();
  }

  /** A hunk takes in all changes whose contexts touch. */
  private void hunks() {
    int first = next(0, true);
    while (first < before.size()) {
      int end = next(first, false);
      int following = next(end, true);
      while (following < before.size() && following - end <= 2 * CONTEXT) {
        end = next(following, false);
        following = next(end, true);
      }
      hunk(Math.max(0, first - CONTEXT), Math.min(before.size(), end + CONTEXT));
      first = following;
    }
  }

  private int growth() {
    return after.size() - before.size();
  }

  /**
   * Returns the next line that differs, or that does not. If the number of lines has changed, all
   * differ.
   */
  private int next(int from, boolean differing) {
    int line = from;
    while (line < before.size()
        && differing != (growth() != 0 || !before.get(line).equals(after.get(line)))) {
      line++;
    }
    return line;
  }

  private void hunk(int start, int end) {
    out.print("@@ -" + (start + 1) + "," + (end - start));
    out.print(" +" + (start + 1) + "," + (end - start + growth()) + " @@\n");
    int done = start;
    for (int run = next(done, true); run < end; run = next(done, true)) {
      write(' ', before, done, run);
      done = next(run, false);
      write('-', before, run, done);
      write('+', after, run, done + growth());
    }
    write(' ', before, done, end);
  }

  private void write(char mark, Lines lines, int start, int end) {
    for (int number = start; number < end; number++) {
      String line = lines.get(number);
      out.append(mark).append(line);
      out.append(line.endsWith("\n") ? "" : "\n\\ No newline at end of file\n");
    }
  }
}
