package dev.formacro.testing.cases;

import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.document.Item;
import dev.formacro.value.Spelling;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something is wrong with what a case file says. */
final class CaseFileException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Diagnostic diagnostic;

  CaseFileException(Item item, String message, @Nullable String suggestion) {
    super(message);
    this.diagnostic = item.error("case", message).withSuggestion(suggestion);
  }

  Diagnostic diagnostic() {
    return diagnostic;
  }

  /** Returns an item as a mapping that has only known keys. */
  static Item.Mapping requireKnownKeys(Item item, String what, List<String> known) {
    if (!(item instanceof Item.Mapping mapping)) {
      throw new CaseFileException(item, what + " must be keys with values", keysAre(known));
    }
    for (Item.Entry entry : mapping.entries().values()) {
      String key = entry.key().text();
      if (!known.contains(key)) {
        String nearest = Spelling.nearest(key, known);
        throw new CaseFileException(
            entry.key(),
            what + " has no key " + YamlText.word(Spelling.clip(key)),
            nearest == null ? keysAre(known) : "did you mean " + nearest + "?");
      }
    }
    return mapping;
  }

  /** Returns an item as text that is not empty. */
  static String requireText(Item item, String key) {
    if (item instanceof Item.Scalar scalar && scalar.value() != null && !scalar.text().isBlank()) {
      return scalar.text();
    }
    throw new CaseFileException(item, key + " must be a text", null);
  }

  static Item.Mapping requireMapping(Item item, String key, String example) {
    if (item instanceof Item.Mapping mapping) {
      return mapping;
    }
    throw new CaseFileException(
        item, key + " must be names with values", "write " + key + ": " + example);
  }

  private static String keysAre(List<String> known) {
    return "the keys are " + String.join(", ", known);
  }
}
