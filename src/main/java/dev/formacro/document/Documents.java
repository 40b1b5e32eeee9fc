package dev.formacro.document;

import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.diagnostic.Source;
import dev.formacro.diagnostic.Span;
import dev.formacro.optional.OptionalLibrary;
import dev.formacro.optional.UnusableLibraryException;
import dev.formacro.value.Bytes;

/** Reads documents. Each method throws a {@link DocumentException} for a text that it cannot. */
public final class Documents {
  private Documents() {}

  /** Reads JSON if the file's name ends in {@code .json}, and otherwise YAML. */
  public static Item read(String fileName, String text) {
    return Bytes.lower(fileName).endsWith(".json") ? JsonDocument.read(text) : yaml(text);
  }

  /** Reads YAML. Only what JSON would take for a number is one: {@code 007} stays text. */
  public static Item yaml(String text) {
    try {
      return OptionalLibrary.YAML.use(() -> YamlDocument.read(text));
    } catch (UnusableLibraryException e) {
      throw new DocumentException(
          Diagnostic.error("yaml", "reading YAML " + e.problem(), new Source(text), Span.NONE)
              .withSuggestion(e.advice() + ", or use JSON"));
    }
  }
}
