package dev.formacro.cli;

import dev.formacro.Explanation;
import dev.formacro.Macro;
import dev.formacro.MacroEngine;
import dev.formacro.MacroResult;
import dev.formacro.diagnostic.MacroException;
import dev.formacro.files.FileException;
import dev.formacro.files.TextFile;
import dev.formacro.report.Reports;
import dev.formacro.report.TraceReports;
import dev.formacro.testing.cases.Subject;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Runs a macro and prints its result as JSON.")
final class RunCommand implements Subcommand {
  @Parameters(paramLabel = "MACRO", description = "The macro's file, or - for standard input.")
  private Path macro = Path.of("");

  @Option(names = "--values", paramLabel = "FILE", description = InputValues.DESCRIPTION)
  private @Nullable Path values;

  @Mixin private final ReplayOptions replay = new ReplayOptions();
  @Mixin private final EngineOptions options = new EngineOptions();

  @Override
  public int run(Terminal terminal) throws FileException {
    MacroEngine engine = replay.prepare(options.engine(terminal));
    TextFile file = terminal.read(macro);
    InputValues input = values == null ? InputValues.none() : InputValues.read(terminal, values);
    try {
      Macro compiled = engine.compile(file.text());
      replay.keep(input);
      replay.record(terminal, new Subject(macro, false), engine, null, null);
      if (replay.explains()) {
        explain(compiled.explain(input.map()), file, terminal);
      } else {
        MacroResult result = compiled.run(input.map());
        terminal.report(file.name(), result.warnings());
        terminal.printJson(Reports.of(result));
      }
      return ExitStatus.FINE;
    } catch (MacroException e) {
      throw CommandFailure.of(file.name(), e);
    }
  }

  private static void explain(Explanation explanation, TextFile file, Terminal terminal) {
    terminal.err().print(explanation.trace());
    terminal.err().flush();
    explanation.result().ifPresent(result -> terminal.report(file.name(), result.warnings()));
    terminal.printJson(TraceReports.of(explanation));
    if (explanation.failure().isPresent()) {
      throw explanation.failure().get();
    }
  }
}
