package dev.formacro.cli;

import dev.formacro.MacroEngine;
import dev.formacro.MacroResult;
import dev.formacro.diagnostic.MacroException;
import dev.formacro.files.FileException;
import dev.formacro.files.TextFile;
import dev.formacro.report.Reports;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Runs a macro and prints its result as JSON.")
final class RunCommand implements Subcommand {
  @Parameters(paramLabel = "MACRO", description = "The macro's file, or - for standard input.")
  private Path macro = Path.of("");

  @Option(names = "--values", paramLabel = "FILE", description = ValuesFile.DESCRIPTION)
  private @Nullable Path values;

  @Mixin private final EngineOptions options = new EngineOptions();

  @Override
  public int run(Terminal terminal) throws FileException {
    MacroEngine engine = options.engine();
    TextFile file = terminal.read(macro);
    Map<String, ?> input = values == null ? Map.of() : ValuesFile.read(terminal, values);
    try {
      MacroResult result = engine.compile(file.text()).run(input);
      terminal.report(file.name(), result.warnings());
      terminal.printJson(Reports.of(result));
      return ExitStatus.FINE;
    } catch (MacroException e) {
      throw CommandFailure.of(file.name(), e);
    }
  }
}
