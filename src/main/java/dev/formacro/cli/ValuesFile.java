package dev.formacro.cli;

import dev.formacro.files.FileException;
import dev.formacro.files.TextFile;
import dev.formacro.json.JsonException;
import dev.formacro.json.JsonReader;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The file that {@code --values} names. */
final class ValuesFile {
  static final String DESCRIPTION = "A JSON object for $values, or - for standard input.";

  private ValuesFile() {}

  static Map<String, @Nullable Object> read(Terminal terminal, Path path) throws FileException {
    TextFile file = terminal.read(path);
    try {
      return JsonReader.readObject(file.text());
    } catch (JsonException e) {
      throw CommandFailure.of(file.name(), e);
    }
  }
}
