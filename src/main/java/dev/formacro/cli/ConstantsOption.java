package dev.formacro.cli;

import dev.formacro.files.FileException;
import dev.formacro.files.TextFile;
import dev.formacro.settings.EnvFile;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of every command that compiles macros. */
final class ConstantsOption {
  @Option(
      names = "--constants",
      paramLabel = "FILE",
      description = "A .env file whose entries macros see as constants.")
  private @Nullable Path path;

  Map<String, Object> constants(Terminal terminal) throws FileException {
    if (path == null) {
      return Map.of();
    }
    TextFile file = terminal.read(path);
    EnvFile settings = EnvFile.parse(file.name(), file.exactText());
    settings.warnings().forEach(terminal.err()::println);
    return settings.constants();
  }
}
