package dev.formacro.cli;

import dev.formacro.MacroEngine;
import dev.formacro.Validation;
import dev.formacro.diagnostic.MacroException;
import dev.formacro.files.FileException;
import dev.formacro.files.TextFile;
import dev.formacro.report.Reports;
import java.nio.file.Path;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "validate", description = "Runs a macro and lists the fields that it rejects.")
final class ValidateCommand implements Subcommand {
  @Parameters(paramLabel = "MACRO", description = "The macro's file, or - for standard input.")
  private Path macro = Path.of("");

  @Option(
      names = "--values",
      paramLabel = "FILE",
      required = true,
      description = InputValues.DESCRIPTION)
  private Path values = Path.of("");

  @Mixin private final EngineOptions options = new EngineOptions();

  @Override
  public int run(Terminal terminal) throws FileException {
    MacroEngine engine = options.engine(terminal);
    TextFile file = terminal.read(macro);
    Map<String, ?> input = InputValues.read(terminal, values).map();
    try {
      Validation validation = engine.compile(file.text()).validate(input);
      terminal.report(file.name(), validation.warnings());
      terminal.printJson(Reports.of(validation));
      return validation.valid() ? ExitStatus.FINE : ExitStatus.FAILED;
    } catch (MacroException e) {
      throw CommandFailure.of(file.name(), e);
    }
  }
}
