package dev.formacro.testing.cases;

import dev.formacro.document.Item;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a case expects, with the place of each part in its file.
 *
 * @param fields each with a path as its key
 * @param invalid null if the case does not say which fields are
 * @param valid null if the case does not say whether any field is invalid
 */
record Expectations(
    List<Item.Entry> fields,
    @Nullable Invalid invalid,
    Item.@Nullable Scalar valid,
    List<Item.Scalar> errors,
    List<Item.Scalar> warnings,
    @Nullable Item returned,
    Item.@Nullable Scalar output) {
  static final List<String> KEYS =
      List.of("expect", "invalid", "valid", "error", "warnings", "returned", "output");

  /**
   * The invalid fields.
   *
   * @param messages for some or all of them, with text that the message must contain
   */
  record Invalid(Item item, List<String> fields, List<Item.Entry> messages) {}

  /** Reads them from a case, or throws a {@link CaseFileException}. */
  static Expectations read(Item.Mapping keys) {
    Item returned = keys.get("returned");
    Item invalid = keys.get("invalid");
    Expectations read =
        new Expectations(
            fields(keys.get("expect")),
            invalid == null ? null : invalid(invalid),
            valid(keys.get("valid")),
            texts(keys.get("error"), "error"),
            texts(keys.get("warnings"), "warnings"),
            returned == null ? null : filledIn(returned, "returned", returned),
            output(keys.get("output")));
    if (!read.needsResult() && read.errors.isEmpty() && read.warnings.isEmpty()) {
      throw new CaseFileException(
          keys, "this case expects nothing", "add expect, invalid, error, returned or output");
    }
    return read;
  }

  /** Tells whether it asks for anything that a failed run does not have. */
  boolean needsResult() {
    return !fields.isEmpty()
        || invalid != null
        || valid != null
        || returned != null
        || output != null;
  }

  private static List<Item.Entry> fields(@Nullable Item item) {
    if (item == null) {
      return List.of();
    }
    List<Item.Entry> fields =
        List.copyOf(
            CaseFileException.requireMapping(item, "expect", "{total.0: 90}").entries().values());
    fields.forEach(field -> filledIn(field.value(), field.key().text(), field.key()));
    return fields;
  }

  private static Item filledIn(Item value, String name, Item place) {
    if (value instanceof Item.Scalar scalar && scalar.value() == null && scalar.text().isEmpty()) {
      throw new CaseFileException(
          place,
          "no value is given for " + name,
          "write the right one, \"\" for blank, or null for none");
    }
    return value;
  }

  private static Invalid invalid(Item item) {
    if (item instanceof Item.Mapping mapping) {
      List<Item.Entry> messages = List.copyOf(mapping.entries().values());
      messages.forEach(entry -> CaseFileException.requireText(entry.value(), "a field's message"));
      return new Invalid(item, List.copyOf(mapping.entries().keySet()), messages);
    }
    List<String> fields = new ArrayList<>();
    for (Item field : elements(item)) {
      if (!(field instanceof Item.Scalar name)
          || !(name.value() instanceof String || name.value() instanceof Number)) {
        throw new CaseFileException(
            field, "invalid must list fields", "write invalid: [price], or [] for none");
      }
      fields.add(name.text());
    }
    return new Invalid(item, fields, List.of());
  }

  private static Item.@Nullable Scalar valid(@Nullable Item item) {
    if (item != null && !(item.toJava() instanceof Boolean)) {
      throw new CaseFileException(item, "valid must be true or false", null);
    }
    return (Item.Scalar) item;
  }

  private static Item.@Nullable Scalar output(@Nullable Item item) {
    if (item != null && (!(item instanceof Item.Scalar) || item.toJava() == null)) {
      throw new CaseFileException(item, "output must be a text", "write \"\" for none");
    }
    return (Item.Scalar) item;
  }

  private static List<Item.Scalar> texts(@Nullable Item item, String key) {
    List<Item.Scalar> texts = new ArrayList<>();
    for (Item each : item == null ? List.<Item>of() : elements(item)) {
      CaseFileException.requireText(each, key);
      texts.add((Item.Scalar) each);
    }
    return texts;
  }

  private static List<Item> elements(Item item) {
    return item instanceof Item.Sequence sequence ? sequence.items() : List.of(item);
  }
}
