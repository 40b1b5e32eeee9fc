package dev.formacro.testing.coverage;

import dev.formacro.files.TextFile;
import dev.formacro.interpreter.observe.HitCounts;
import dev.formacro.interpreter.observe.MacroLocation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The counts of one macro's file, or of all macros in one form's file. */
final class FileCoverage {
  /** One way of a fork. */
  private record Branch(int line, int column, int length, String code, String way) {}

  /** A fork is known by its first way, and stands on the line of the code that decides. */
  private record Fork(int line, Branch first) {}

  private final String name;
  private final TextFile file;
  private final Map<Integer, Long> lines = new TreeMap<>();
  private final Map<Integer, String> firstCode = new HashMap<>();

  private final Map<Fork, Map<Branch, Long>> forks = new LinkedHashMap<>();

  FileCoverage(String name, TextFile file) {
    this.name = name;
    this.file = file;
  }

  void add(MacroLocation location, HitCounts hits) {
    Map<Integer, Long> counts = new HashMap<>();
    for (HitCounts.Counter statement : hits.statements()) {
      int line = location.line(statement.span());
      counts.merge(line, statement.count(), Math::max);
      firstCode.putIfAbsent(line, location.code(statement.span()));
    }
    counts.forEach((line, count) -> lines.merge(line, count, Long::sum));
    for (HitCounts.Fork fork : hits.forks()) {
      for (HitCounts.Counter way : fork.ways()) {
        Fork key = new Fork(location.line(fork.span()), branch(fork.ways().get(0), location));
        forks
            .computeIfAbsent(key, unused -> new LinkedHashMap<>())
            .merge(branch(way, location), way.count(), Long::sum);
      }
    }
  }

  CoverageRatio lines() {
    return CoverageRatio.of(lines.values());
  }

  CoverageRatio branches() {
    return forks.values().stream()
        .map(ways -> CoverageRatio.of(ways.values()))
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
    LcovRecord lcov = new LcovRecord(name, file);
    lines.forEach(lcov::addLine);
    forks.forEach((fork, ways) -> lcov.addFork(fork.line, ways.values()));
    lcov.writeTo(text);
  }

  private static Branch branch(HitCounts.Counter way, MacroLocation location) {
    return new Branch(
        location.line(way.span()),
        location.column(way.span()),
        way.span().end() - way.span().start(),
        location.code(way.span()),
        way.way());
  }
}
