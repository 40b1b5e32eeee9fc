package dev.formacro.cli;

import dev.formacro.files.FileException;
import dev.formacro.files.HeapShare;
import dev.formacro.files.MeteredJson;
import dev.formacro.files.TooLargeException;
import dev.formacro.json.JsonException;
import dev.formacro.json.JsonReader;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The values of one run, as {@code --values} gives them.
 *
 * @param map what the macro or form gets
 * @param bytes about how much of the heap they take
 */
record InputValues(Map<String, @Nullable Object> map, long bytes) {
  static final String DESCRIPTION = "A JSON object for $values, or - for standard input.";

  static InputValues none() {
    return new InputValues(Map.of(), 0);
  }

  static InputValues read(Terminal terminal, Path path) throws FileException {
    String text = terminal.read(path).text();
    try {
      return parse(text);
    } catch (JsonException e) {
      throw CommandFailure.of(Terminal.name(path), e);
    } catch (TooLargeException e) {
      throw new FileException(Terminal.name(path), e);
    }
  }

  /** Reads one object, or throws a {@link JsonException} or a {@link TooLargeException}. */
  static InputValues parse(String json) {
    HeapShare share = HeapShare.forValues();
    Map<String, @Nullable Object> map = JsonReader.readObject(json, new MeteredJson(share, 0));
    return new InputValues(map, share.spent());
  }
}
