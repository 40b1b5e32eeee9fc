package dev.formacro.cli;

import java.util.ArrayList;
import java.util.List;

/** Writes a unified diff of two texts in which lines were changed, but hardly added or removed. */
final class LineDiff {
  private static final int CONTEXT = 3;

  /** Lines that differ: from {@code start} up to {@code end} of the old text. */
  private record Run(int start, int end) {}

  private final List<String> before;
  private final List<String> after;
  private final StringBuilder out = new StringBuilder();

  private LineDiff(String before, String after) {
    this.before = List.of(before.split("(?<=\n)"));
    this.after = List.of(after.split("(?<=\n)"));
  }

  static String of(String file, String before, String after) {
    LineDiff diff = new LineDiff(before, after);
    diff.out.append("--- ").append(file).append("\n+++ ").append(file).append('\n');
    List<Run> runs = diff.runs();
    int first = 0;
    for (int i = 1; i <= runs.size(); i++) {
      if (i == runs.size() || runs.get(i).start - runs.get(i - 1).end > 2 * CONTEXT) {
        diff.hunk(runs.subList(first, i));
        first = i;
      }
    }
    return diff.out.toString();
  }

  private int growth() {
    return after.size() - before.size();
  }

  /** If the number of lines has changed, all are one run. */
  private List<Run> runs() {
    if (growth() != 0) {
      return List.of(new Run(0, before.size()));
    }
    List<Run> runs = new ArrayList<>();
    for (int line = 0; line < before.size(); line++) {
      int start = line;
      while (line < before.size() && !before.get(line).equals(after.get(line))) {
        line++;
      }
      if (line > start) {
        runs.add(new Run(start, line));
      }
    }
    return runs;
  }

  private void hunk(List<Run> runs) {
    int start = Math.max(0, runs.get(0).start - CONTEXT);
    int end = Math.min(before.size(), runs.get(runs.size() - 1).end + CONTEXT);
    out.append("@@ -" + (start + 1) + "," + (end - start));
    out.append(" +" + (start + 1) + "," + (end - start + growth()) + " @@\n");
    int done = start;
    for (Run run : runs) {
      write(' ', before.subList(done, run.start));
      write('-', before.subList(run.start, run.end));
      write('+', after.subList(run.start, run.end + growth()));
      done = run.end;
    }
    write(' ', before.subList(done, end));
  }

  private void write(char mark, List<String> lines) {
    for (String line : lines) {
      out.append(mark).append(line);
      out.append(line.endsWith("\n") ? "" : "\n\\ No newline at end of file\n");
    }
  }
}
