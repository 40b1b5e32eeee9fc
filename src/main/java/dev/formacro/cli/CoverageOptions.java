package dev.formacro.cli;

import dev.formacro.MacroEngine;
import dev.formacro.files.FileException;
import dev.formacro.files.Folders;
import dev.formacro.files.TextFile;
import dev.formacro.testing.cases.Subject;
import dev.formacro.testing.cases.SubjectRunner;
import dev.formacro.testing.coverage.Coverage;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that measure what the cases reach. */
final class CoverageOptions {
  @Option(names = "--coverage", description = "Lists the lines and branches that no case reaches.")
  private boolean listed;

  @Option(names = "--lcov", paramLabel = "FILE", description = "Writes the coverage as LCOV.")
  private @Nullable Path lcov;

  @Option(
      names = "--min-coverage",
      paramLabel = "PERCENT",
      description = "Fails if a smaller share of the lines, or of the branches, is reached.")
  private @Nullable String least;

  /** Returns an empty count, or null if none is asked for. */
  @Nullable Coverage start() {
    return (percent() != null || listed || lcov != null) ? new Coverage() : null;
  }

  /** Adds what has no cases at all, reports, and tells whether the coverage is high enough. */
  boolean finish(Coverage coverage, List<Path> paths, MacroEngine engine, Terminal terminal)
      throws FileException {
    for (Path folder : paths.stream().filter(Files::isDirectory).toList()) {
      for (Path file : Folders.filesIn(folder)) {
        if (isSubject(file)
            && !coverage.has(file)
            && !new SubjectRunner(Subject.of(file), engine).addUnreached(coverage)) {
          terminal.err().println(file + ": warning: does not compile, so has no coverage");
        }
      }
    }
    terminal.out().print(coverage.summary());
    if (lcov != null) {
      Folders.createFor(lcov);
      TextFile.write(lcov, coverage.lcov());
    }
    BigDecimal percent = percent();
    if (percent != null
        && (coverage.lines().isBelow(percent) || coverage.branches().isBelow(percent))) {
      terminal.out().print("FAIL the coverage is below " + percent.toPlainString() + "%\n");
      return false;
    }
    return true;
  }

  private @Nullable BigDecimal percent() {
    if (least != null && !least.matches("(100(\\.0+)?|\\d{1,2}(\\.\\d+)?)%?")) {
      throw CommandFailure.wrongCall(
          "--min-coverage needs a percentage from 0 to 100, not " + least);
    }
    return least == null ? null : new BigDecimal(least.replace("%", ""));
  }

  private static boolean isSubject(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(macro|form\\.(ya?ml|json))");
  }
}
