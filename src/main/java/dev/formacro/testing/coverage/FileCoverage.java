package dev.formacro.testing.coverage;

import dev.formacro.interpreter.observe.HitCounts;
import dev.formacro.interpreter.observe.MacroLocation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The counts of one macro's file, or of all macros in one form's file. */
final class FileCoverage {
  /** One way of a fork. */
  private record Branch(int line, int column, int length, String code, String way) {}

  private final String name;
  private final Map<Integer, Long> lines = new TreeMap<>();
  private final Map<Integer, String> firstCode = new HashMap<>();

  /** Each fork's counts, under its first way. */
  private final Map<Branch, Map<Branch, Long>> forks = new LinkedHashMap<>();

  FileCoverage(String name) {
    this.name = name;
  }

  void add(MacroLocation location, HitCounts hits) {
    Map<Integer, Long> counts = new HashMap<>();
    for (HitCounts.Counter statement : hits.statements()) {
      int line = location.line(statement.span());
      counts.merge(line, statement.count(), Math::max);
      firstCode.putIfAbsent(line, location.code(statement.span()));
    }
    counts.forEach((line, count) -> lines.merge(line, count, Long::sum));
    for (List<HitCounts.Counter> ways : hits.forks()) {
      for (HitCounts.Counter way : ways) {
        forks
            .computeIfAbsent(branch(ways.get(0), location), unused -> new LinkedHashMap<>())
            .merge(branch(way, location), way.count(), Long::sum);
      }
    }
  }

  CoverageRatio lines() {
    return share(lines.values());
  }

  CoverageRatio branches() {
    return forks.values().stream()
        .map(ways -> share(ways.values()))
        .reduce(CoverageRatio.NONE, CoverageRatio::plus);
  }

  void summarize(StringBuilder text) {
    text.append(name + ": lines " + lines() + ", branches " + branches() + "\n");
    Map<Integer, List<String>> missed = new TreeMap<>();
    for (Map<Branch, Long> ways : forks.values()) {
      ways.forEach(
          (branch, count) -> {
            if (count == 0) {
              missed
                  .computeIfAbsent(branch.line, unused -> new ArrayList<>())
                  .add("never " + branch.way + ": " + branch.code);
            }
          });
    }
    lines.forEach(
        (line, count) -> {
          if (count == 0) {
            missed.put(line, List.of("never run: " + firstCode.get(line)));
          }
        });
    missed.forEach(
        (line, all) ->
            all.forEach(what -> text.append("  " + name + ":" + line + ": " + what + "\n")));
  }

  void writeLcov(StringBuilder text) {
    text.append("TN:\nSF:" + name + "\n");
    List<Map.Entry<Branch, Map<Branch, Long>>> inOrder = new ArrayList<>(forks.entrySet());
    inOrder.sort(Comparator.comparingInt(fork -> fork.getKey().line));
    // LCOV wants a branch on a line that has a count, so a fork goes to its statement's line.
    TreeMap<Integer, Long> counted = new TreeMap<>(lines);
    for (int block = 0; block < inOrder.size(); block++) {
      int start = inOrder.get(block).getKey().line;
      Integer line = counted.floorKey(start);
      Collection<Long> counts = inOrder.get(block).getValue().values();
      boolean reached = share(counts).reached() > 0;
      int way = 0;
      for (long count : counts) {
        text.append("BRDA:" + (line == null ? start : line) + "," + block + "," + way++);
        text.append("," + (reached ? Long.toString(count) : "-") + "\n");
      }
    }
    text.append("BRF:" + branches().total() + "\nBRH:" + branches().reached() + "\n");
    lines.forEach((line, count) -> text.append("DA:" + line + "," + count + "\n"));
    text.append("LF:" + lines().total() + "\nLH:" + lines().reached() + "\nend_of_record\n");
  }

  private static Branch branch(HitCounts.Counter way, MacroLocation location) {
    return new Branch(
        location.line(way.span()),
        location.column(way.span()),
        way.span().end() - way.span().start(),
        location.code(way.span()),
        way.way());
  }

  private static CoverageRatio share(Collection<Long> counts) {
    return new CoverageRatio(counts.stream().filter(count -> count > 0).count(), counts.size());
  }
}
