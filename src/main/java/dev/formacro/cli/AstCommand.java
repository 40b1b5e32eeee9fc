package dev.formacro.cli;

import dev.formacro.diagnostic.MacroException;
import dev.formacro.files.FileException;
import dev.formacro.files.TextFile;
import dev.formacro.syntax.ParseResult;
import dev.formacro.syntax.Parser;
import dev.formacro.syntax.shape.Dump;
import dev.formacro.syntax.shape.TreeData;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "ast", description = "Prints a macro's syntax tree, or as much of it as parses.")
final class AstCommand implements Subcommand {
  @Parameters(paramLabel = "MACRO", description = "The macro's file, or - for standard input.")
  private Path macro = Path.of("");

  @Option(names = "--json", description = "Prints JSON, with spans, comments and the source.")
  private boolean json;

  @Mixin private final LimitOptions limits = new LimitOptions();

  @Override
  public int run(Terminal terminal) throws FileException {
    TextFile file = terminal.read(macro);
    ParseResult result;
    try {
      result = Parser.parseLeniently(file.text(), limits.limits());
    } catch (MacroException e) {
      throw CommandFailure.of(file.name(), e);
    }
    terminal.report(file.name(), result.errors());
    if (json) {
      terminal.printJson(TreeData.of(result.script()));
    } else {
      Dump.write(result.script(), terminal.out()::print);
    }
    return result.errors().isEmpty() ? ExitStatus.FINE : ExitStatus.FAILED;
  }
}
