package dev.formacro.cli;

import dev.formacro.files.FileException;
import dev.formacro.files.TextFile;
import dev.formacro.settings.EnvFile;
import dev.formacro.settings.SettingsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "constants", description = "Reads or changes one entry of a .env file.")
final class ConstantsCommand implements Subcommand {
  @Parameters(index = "0", paramLabel = "FILE", description = "The file; set makes a missing one.")
  private Path path = Path.of("");

  @Parameters(index = "1", paramLabel = "get|set|unset", description = "What to do.")
  private String action = "";

  @Parameters(index = "2", paramLabel = "NAME", description = "The entry's name.")
  private String name = "";

  @Parameters(
      index = "3",
      arity = "0..1",
      paramLabel = "VALUE",
      description = "The text to set. Put -- before one that starts with a dash.")
  private @Nullable String value;

  @Option(names = "--backup", description = "Keeps the old file as FILE.bak.")
  private boolean backup;

  @Override
  public int run(Terminal terminal) throws FileException {
    if (action.equals("set") && value != null) {
      set(terminal, Terminal.argument(value));
    } else if (action.equals("get") && value == null) {
      EnvFile settings = parse(terminal.read(path));
      settings.warnings().forEach(terminal.err()::println);
      terminal.out().print(existing(settings) + "\n");
    } else if (action.equals("unset") && value == null) {
      unset(terminal);
    } else {
      throw CommandFailure.wrongCall("after the file, give get NAME, set NAME VALUE or unset NAME");
    }
    return ExitStatus.FINE;
  }

  private void set(Terminal terminal, String text) throws FileException {
    TextFile file =
        Files.exists(toChange(terminal)) ? terminal.read(path) : TextFile.of("" + path, "");
    EnvFile edited;
    try {
      edited = parse(file).with(name, text);
    } catch (IllegalArgumentException e) {
      throw CommandFailure.wrongCall(String.valueOf(e.getMessage()));
    }
    if (parse(file).get(name).isEmpty()) {
      edited.check().allowOnly(name).constants();
    }
    save(terminal, file, edited);
  }

  private void unset(Terminal terminal) throws FileException {
    TextFile file = terminal.read(toChange(terminal));
    EnvFile settings = parse(file);
    existing(settings);
    try {
      save(terminal, file, settings.without(name));
    } catch (SettingsException e) {
      String reason = "another value refers to ${" + name + "}; change that one first";
      throw new CommandFailure(ExitStatus.FAILED, path + ": error: " + reason);
    }
  }

  private void save(Terminal terminal, TextFile file, EnvFile edited) throws FileException {
    edited.warnings().forEach(terminal.err()::println);
    if (edited.text().equals(file.exactText())) {
      return;
    }
    TextFile content = file.withExactText(edited.text());
    if (!Files.isRegularFile(path)) {
      content.writeTo(path);
      return;
    }
    try (FileChanges changes =
        new FileChanges(terminal, "constants " + action + " " + name, backup)) {
      changes.stage(path, content);
      changes.commit();
    }
  }

  private Path toChange(Terminal terminal) throws FileException {
    if (path.toString().equals("-")) {
      throw CommandFailure.wrongCall("standard input cannot be changed; name a file");
    }
    FileChanges.recover(terminal, List.of(path));
    return path;
  }

  private String existing(EnvFile settings) {
    return settings
        .get(name)
        .orElseThrow(
            () -> new CommandFailure(ExitStatus.FAILED, path + ": error: " + name + " is not set"));
  }

  private static EnvFile parse(TextFile file) {
    return EnvFile.parse(file.name(), file.exactText());
  }
}
