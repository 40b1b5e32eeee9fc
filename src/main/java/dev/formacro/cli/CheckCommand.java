package dev.formacro.cli;

import dev.formacro.MacroEngine;
import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.diagnostic.Severity;
import dev.formacro.files.FileException;
import dev.formacro.files.TextFile;
import dev.formacro.form.FormLoader;
import dev.formacro.report.Reports;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Finds mistakes in macros and forms without running them.")
final class CheckCommand implements Subcommand {
  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description = "A macro, a form in YAML or JSON, a folder of those, or - for standard input.")
  private List<Path> paths = List.of();

  @Option(names = "--json", description = "Prints the findings as JSON.")
  private boolean json;

  @Option(names = "--allow-warnings", description = "Exits with 0 if there are only warnings.")
  private boolean allowWarnings;

  @Option(
      names = "--order",
      description = "Also warns of a field that may be read before it is computed.")
  private boolean order;

  @Mixin private final EngineOptions options = new EngineOptions();

  private final List<Map<String, @Nullable Object>> findings = new ArrayList<>();
  private final List<String> unreadable = new ArrayList<>();
  private int files;
  private int errors;
  private int warnings;

  @Override
  public int run(Terminal terminal) throws FileException {
    MacroEngine engine = options.engine(terminal);
    for (Path path : CheckedFiles.in(paths, failure -> skip(failure, terminal))) {
      try {
        check(terminal.read(path), engine, terminal);
      } catch (FileException failure) {
        skip(failure, terminal);
      }
    }
    if (json) {
      terminal.printJson(report());
    } else {
      terminal.out().print(summary() + "\n");
    }
    if (!unreadable.isEmpty()) {
      return ExitStatus.WRONG_CALL;
    }
    return errors > 0 || (warnings > 0 && !allowWarnings) ? ExitStatus.FAILED : ExitStatus.FINE;
  }

  private void check(TextFile file, MacroEngine engine, Terminal terminal) {
    files++;
    List<Diagnostic> found =
        CheckedFiles.isDocument(file.name()) ? checkForm(file, engine) : engine.check(file.text());
    for (Diagnostic finding : found) {
      errors += finding.severity() == Severity.ERROR ? 1 : 0;
      warnings += finding.severity() == Severity.WARNING ? 1 : 0;
      String advice = finding.suggestion().map(LimitOptions::withOptionNames).orElse(null);
      Diagnostic shown = finding.withSuggestion(advice);
      if (json) {
        findings.add(report(file.name(), shown));
      } else {
        terminal.err().println(file.name() + ":" + shown + " [" + shown.code() + "]");
        shown.excerpt().lines().forEach(terminal.err()::println);
      }
    }
  }

  private List<Diagnostic> checkForm(TextFile file, MacroEngine engine) {
    List<Diagnostic> found = new ArrayList<>(FormLoader.check(file.name(), file.text(), engine));
    if (order && found.stream().noneMatch(finding -> finding.severity() == Severity.ERROR)) {
      found.addAll(FormLoader.parse(file.name(), file.text(), engine).checkOrder());
      found.sort(Comparator.comparingInt(finding -> finding.span().start()));
    }
    return found;
  }

  private void skip(FileException failure, Terminal terminal) {
    unreadable.add(String.valueOf(failure.getMessage()));
    terminal.err().println(failure.getMessage());
  }

  private String summary() {
    String result =
        errors + warnings == 0
            ? "no findings"
            : counted(errors, "error") + ", " + counted(warnings, "warning");
    String skipped = unreadable.isEmpty() ? "" : "; " + unreadable.size() + " could not be read";
    return counted(files, "file") + " checked: " + result + skipped;
  }

  private Map<String, Object> report() {
    Map<String, Object> report = new LinkedHashMap<>();
    report.put("files", files);
    report.put("errors", errors);
    report.put("warnings", warnings);
    report.put("findings", findings);
    report.put("unreadable", unreadable);
    return report;
  }

  private static Map<String, @Nullable Object> report(String file, Diagnostic finding) {
    Map<String, @Nullable Object> report = new LinkedHashMap<>();
    report.put("file", file);
    report.putAll(Reports.of(finding));
    report.put("endLine", finding.source().line(finding.span().end()));
    report.put("endColumn", finding.source().column(finding.span().end()));
    return report;
  }

  private static String counted(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
