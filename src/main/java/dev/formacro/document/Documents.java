package dev.formacro.document;

import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.diagnostic.Source;
import dev.formacro.diagnostic.Span;
import dev.formacro.limit.meter.FormBudget;
import dev.formacro.optional.OptionalLibrary;
import dev.formacro.optional.UnusableLibraryException;
import dev.formacro.value.Bytes;

/** Reads documents. Each method throws a {@link DocumentException} for a text that it cannot. */
public final class Documents {
  private Documents() {}

  /** Reads JSON if the file's name ends in {@code .json}, and otherwise YAML. */
  public static Item read(String fileName, String text) {
    return read(fileName, text, FormBudget.unlimited());
  }

  /** As {@link #read(String, String)}, for a text that may be too large to hold. */
  public static Item read(String fileName, String text, FormBudget budget) {
    return Bytes.lower(fileName).endsWith(".json")
        ? JsonDocument.read(text, budget)
        : yaml(text, budget);
  }

  /** Reads YAML. Only what JSON would take for a number is one: {@code 007} stays text. */
  public static Item yaml(String text) {
    return yaml(text, FormBudget.unlimited());
  }

  private static Item yaml(String text, FormBudget budget) {
    try {
      return OptionalLibrary.YAML.use(() -> YamlDocument.read(text, budget));
    } catch (UnusableLibraryException e) {
      throw new DocumentException(
          Diagnostic.error("yaml", "reading YAML " + e.problem(), new Source(text), Span.NONE)
              .withSuggestion(e.advice() + ", or use JSON"));
    }
  }
}
