package dev.formacro.testing.coverage;

import dev.formacro.files.TextFile;
import dev.formacro.interpreter.observe.HitCounts;
import dev.formacro.interpreter.observe.MacroLocation;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/** Adds up the counts of many runs, by file. Not thread-safe. */
public final class Coverage {
  private final Map<Path, FileCoverage> files = new TreeMap<>();

  /** Adds the counts of a macro that lies in a file. */
  public void add(Path file, TextFile text, MacroLocation location, HitCounts hits) {
    files
        .computeIfAbsent(
            location(file), unused -> new FileCoverage(file.normalize().toString(), text))
        .add(location, hits);
  }

  public boolean has(Path file) {
    return files.containsKey(location(file));
  }

  public CoverageRatio lines() {
    return files.values().stream()
        .map(FileCoverage::lines)
        .reduce(CoverageRatio.NONE, CoverageRatio::plus);
  }

  public CoverageRatio branches() {
    return files.values().stream()
        .map(FileCoverage::branches)
        .reduce(CoverageRatio.NONE, CoverageRatio::plus);
  }

  /** Returns each file's shares with what was missed in it, and then the total. */
  public String summary() {
    StringBuilder text = new StringBuilder();
    files.values().forEach(file -> file.summarize(text));
    return text + "coverage: lines " + lines() + ", branches " + branches() + "\n";
  }

  /** Returns a tracefile in LCOV's format. */
  public String lcov() {
    StringBuilder text = new StringBuilder();
    files.values().forEach(file -> file.writeLcov(text));
    return text.toString();
  }

  private static Path location(Path file) {
    return file.toAbsolutePath().normalize();
  }
}
