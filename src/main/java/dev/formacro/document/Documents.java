package dev.formacro.document;

import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.diagnostic.Source;
import dev.formacro.diagnostic.Span;
import dev.formacro.files.HeapShare;
import dev.formacro.files.MeteredJson;
import dev.formacro.files.TooLargeException;
import dev.formacro.limit.meter.FormBudget;
import dev.formacro.optional.OptionalLibrary;
import dev.formacro.optional.UnusableLibraryException;
import dev.formacro.text.TextPieces;
import dev.formacro.value.Bytes;

/** Reads documents. Each method throws a {@link DocumentException} for a text that it cannot. */
public final class Documents {
  /** What an item adds to the JSON value that it is made from. */
  private static final int JSON_ITEM_BYTES = 110;

  private Documents() {}

  /** Reads JSON if the file's name ends in {@code .json}, and otherwise YAML. */
  public static Item read(String fileName, String text) {
    return read(fileName, text, FormBudget.unlimited());
  }

  /** As {@link #read(String, String)}, for a text that may be too large to hold. */
  public static Item read(String fileName, String text, FormBudget budget) {
    return orRefusal(isJson(fileName), text, budget);
  }

  /**
   * As {@link #read(String, String, FormBudget)}, but leaves room in the heap for an edited copy of
   * YAML. An edit of JSON needs none, as each of its scalars can be read alone.
   *
   * @throws TooLargeException if there is none
   */
  public static Item readToEdit(String fileName, String text, FormBudget budget) {
    boolean json = isJson(fileName);
    return parse(json, text, budget, json ? HeapShare.forDocument() : HeapShare.forEditedYaml());
  }

  /** Reads YAML. Only what JSON would take for a number is one: {@code 007} stays text. */
  public static Item yaml(String text) {
    return orRefusal(false, text, FormBudget.unlimited());
  }

  /** Tells whether a file of this name is read as JSON. */
  public static boolean isJson(String fileName) {
    return Bytes.lower(fileName).endsWith(".json");
  }

  private static Item orRefusal(boolean json, String text, FormBudget budget) {
    try {
      return parse(json, text, budget, HeapShare.forDocument());
    } catch (TooLargeException e) {
      String reason = String.valueOf(e.getMessage());
      throw new DocumentException(
          Diagnostic.error(json ? "json" : "yaml", reason, new Source(text), Span.NONE));
    }
  }

  private static Item parse(boolean json, String text, FormBudget budget, HeapShare share) {
    share.spend((TextPieces.isWide(text) ? 2L : 1L) * text.length());
    if (json) {
      return JsonDocument.read(text, budget, new MeteredJson(share, JSON_ITEM_BYTES));
    }
    try {
      return OptionalLibrary.YAML.use(() -> YamlDocument.read(text, budget, share));
    } catch (UnusableLibraryException e) {
      throw new DocumentException(
          Diagnostic.error("yaml", "reading YAML " + e.problem(), new Source(text), Span.NONE)
              .withSuggestion(e.advice() + ", or use JSON"));
    }
  }
}
