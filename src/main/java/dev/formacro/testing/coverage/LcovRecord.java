package dev.formacro.testing.coverage;

import dev.formacro.diagnostic.Source;
import dev.formacro.files.TextFile;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * One file's part of an LCOV tracefile. LCOV wants a count for each line that has branches, and
 * wants it to be zero exactly if none of them was taken; {@code genhtml} refuses anything else.
 */
final class LcovRecord {
  private final String name;

  /** LCOV's number for each of our lines: it does not end a line at a lone carriage return. */
  private final int[] lineNumbers;

  private final Map<Integer, Long> statements = new HashMap<>();
  private final Map<Integer, List<Collection<Long>>> forks = new TreeMap<>();

  LcovRecord(String name, TextFile file) {
    Source source = new Source(file.lineBreak().equals("\r") ? file.exactText() : file.text());
    this.name = name;
    this.lineNumbers = new int[source.lineCount() + 1];
    lineNumbers[1] = 1;
    for (int line = 2; line < lineNumbers.length; line++) {
      boolean isNew = source.text().charAt(source.lineSpan(line).start() - 1) == '\n';
      lineNumbers[line] = lineNumbers[line - 1] + (isNew ? 1 : 0);
    }
  }

  /** Adds how often the statements that start on a line ran. */
  void addLine(int line, long count) {
    statements.merge(lineNumbers[line], count, Math::max);
  }

  /** Adds how often each way of a fork was taken. */
  void addFork(int line, Collection<Long> ways) {
    forks.computeIfAbsent(lineNumbers[line], unused -> new ArrayList<>()).add(ways);
  }

  void writeTo(StringBuilder text) {
    text.append("TN:\nSF:" + name + "\n");
    List<Long> branches = new ArrayList<>();
    int block = 0;
    for (Map.Entry<Integer, List<Collection<Long>>> line : forks.entrySet()) {
      for (Collection<Long> ways : line.getValue()) {
        boolean reached = passes(ways) > 0;
        int way = 0;
        for (long count : ways) {
          text.append("BRDA:" + line.getKey() + "," + block + "," + way++);
          text.append("," + (reached ? Long.toString(count) : "-") + "\n");
        }
        branches.addAll(ways);
        block++;
      }
    }
    CoverageRatio taken = CoverageRatio.of(branches);
    text.append("BRF:" + taken.total() + "\nBRH:" + taken.reached() + "\n");
    Map<Integer, Long> lines = lineCounts();
    lines.forEach((line, count) -> text.append("DA:" + line + "," + count + "\n"));
    CoverageRatio run = CoverageRatio.of(lines.values());
    text.append("LF:" + run.total() + "\nLH:" + run.reached() + "\nend_of_record\n");
  }

  /** Where a line's statements and its forks disagree on whether it ran, the forks decide. */
  private Map<Integer, Long> lineCounts() {
    Map<Integer, Long> lines = new TreeMap<>(statements);
    forks.forEach(
        (line, onLine) -> {
          long passes = onLine.stream().mapToLong(LcovRecord::passes).max().orElse(0);
          if (passes == 0 || lines.getOrDefault(line, 0L) == 0) {
            lines.put(line, passes);
          }
        });
    return lines;
  }

  private static long passes(Collection<Long> ways) {
    return ways.stream().mapToLong(Long::longValue).sum();
  }
}
