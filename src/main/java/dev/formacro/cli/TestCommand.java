package dev.formacro.cli;

import dev.formacro.MacroEngine;
import dev.formacro.diagnostic.MacroException;
import dev.formacro.files.FileException;
import dev.formacro.files.Folders;
import dev.formacro.files.TextFile;
import dev.formacro.form.FormException;
import dev.formacro.testing.cases.Case;
import dev.formacro.testing.cases.CaseFile;
import dev.formacro.testing.cases.Scaffold;
import dev.formacro.testing.cases.Subject;
import dev.formacro.testing.coverage.Coverage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "test", description = "Runs the cases in *.test.yaml files.")
final class TestCommand implements Subcommand {
  @Parameters(paramLabel = "PATH", arity = "1..*", description = "Case files, or folders of them.")
  private final List<Path> paths = new ArrayList<>();

  @Option(names = "--init", description = "Writes a first case file beside each macro or form.")
  private boolean init;

  @Option(names = "--junit-xml", paramLabel = "FILE", description = "Writes a report for CI.")
  private @Nullable Path junitXml;

  @Mixin private final CoverageOptions coverageOptions = new CoverageOptions();
  @Mixin private final EngineOptions options = new EngineOptions();

  private final TestReport report = new TestReport();
  private boolean anyUnreadable;

  @Override
  public int run(Terminal terminal) throws FileException {
    MacroEngine engine = options.engine(terminal);
    if (init) {
      for (Path path : paths) {
        scaffold(path, engine, terminal);
      }
      return ExitStatus.FINE;
    }
    Coverage coverage = coverageOptions.start();
    for (Path file : caseFiles(terminal)) {
      try {
        for (Case each : CaseFile.parse(file, terminal.read(file).text()).cases(engine)) {
          run(file, each, coverage, terminal);
        }
      } catch (FileException e) {
        unreadable(file, e, terminal);
      }
    }
    boolean covered = coverage == null || coverageOptions.finish(coverage, paths, engine, terminal);
    terminal.out().print(report.passed() + " passed, " + report.failed() + " failed\n");
    if (junitXml != null) {
      Folders.createFor(junitXml);
      TextFile.write(junitXml, report.toXml());
    }
    if (anyUnreadable) {
      return ExitStatus.WRONG_CALL;
    }
    return (covered && report.failed() == 0) ? ExitStatus.FINE : ExitStatus.FAILED;
  }

  private List<Path> caseFiles(Terminal terminal) {
    List<Path> files = new ArrayList<>();
    Set<Path> seen = new HashSet<>();
    for (Path path : paths) {
      try {
        CaseFile.find(path).stream()
            .filter(file -> seen.add(file.toAbsolutePath().normalize()))
            .forEach(files::add);
      } catch (FileException e) {
        unreadable(path, e, terminal);
      }
    }
    return files;
  }

  private void run(Path file, Case each, @Nullable Coverage coverage, Terminal terminal) {
    long start = System.nanoTime();
    List<String> problems = each.run(coverage).stream().map(LimitOptions::withOptionNames).toList();
    long nanos = System.nanoTime() - start;
    report.add(file, new TestReport.CaseResult(each.name(), each.line(), problems, nanos));
    if (!problems.isEmpty()) {
      terminal.out().print("FAIL " + file + ":" + each.line() + ": " + each.name() + "\n");
      problems.forEach(problem -> terminal.out().print(problem.indent(2)));
      terminal.out().flush();
    }
  }

  private void unreadable(Path path, FileException cause, Terminal terminal) {
    String message = String.valueOf(cause.getMessage());
    terminal.err().println(message);
    report.add(path, new TestReport.CaseResult("reading " + path, 1, List.of(message), 0));
    anyUnreadable = true;
  }

  private static void scaffold(Path path, MacroEngine engine, Terminal terminal)
      throws FileException {
    if (CaseFile.hasName(path) || path.toString().equals("-")) {
      throw CommandFailure.wrongCall("--init needs the file of a macro or a form, not " + path);
    }
    try {
      Path written = Scaffold.write(Subject.of(path), terminal.read(path), engine);
      terminal.out().print("wrote " + written + "; fill in its values and answers\n");
    } catch (MacroException e) {
      throw CommandFailure.of(path.toString(), e);
    } catch (FormException e) {
      throw new CommandFailure(
          ExitStatus.FAILED, LimitOptions.withOptionNames(String.valueOf(e.getMessage())));
    }
  }
}
