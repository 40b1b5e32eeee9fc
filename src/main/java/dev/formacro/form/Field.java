package dev.formacro.form;

import dev.formacro.form.definition.FieldDefinition;
import dev.formacro.form.definition.FieldType;
import dev.formacro.form.definition.LocatedText;
import java.util.Arrays;
import java.util.List;

/**
 * A field, a fieldset or a list of rows, for {@link Form.Builder}. Immutable: each setting gives a
 * changed copy. Whether the settings fit together is checked when the form is built.
 */
public final class Field {
  final FieldDefinition definition;

  private Field(FieldDefinition definition) {
    this.definition = definition;
  }

  /** Makes a field that holds any text. */
  public static Field text(String key) {
    return of(key, FieldType.TEXT);
  }

  /** Makes a field that holds a number as exact text, such as {@code 1234.50}. */
  public static Field number(String key) {
    return of(key, FieldType.NUMBER);
  }

  /** Makes a field that holds a date as ISO text. */
  public static Field date(String key) {
    return of(key, FieldType.DATE);
  }

  /** Makes a field that holds a list of texts. */
  public static Field choices(String key) {
    return of(key, FieldType.CHOICES);
  }

  /** Makes a set of fields. */
  public static Field fieldset(String key, Field... fields) {
    return of(key, FieldType.FIELDSET, fields);
  }

  /** Makes a list of rows, each with these fields. A macro inside runs once a row. */
  public static Field rows(String key, Field... fields) {
    return of(key, FieldType.ROWS, fields);
  }

  /** Puts it on a page, from 1. Without one it is on its fieldset's page, or on the first. */
  public Field page(int page) {
    return new Field(definition.withPage(page));
  }

  /** Stores a number with just so many decimals, rounded half up. */
  public Field decimals(int decimals) {
    return new Field(definition.withDecimals(decimals));
  }

  /** Gives it a macro that sets it. A posted value is then discarded. */
  public Field compute(String macro) {
    return new Field(definition.withCompute(LocatedText.inCode(macro)));
  }

  /** Lets a posted value that is not blank stand in place of the computed one. */
  public Field editable() {
    return new Field(definition.withEditable(true));
  }

  private static Field of(String key, FieldType type, Field... fields) {
    List<FieldDefinition> inside = Arrays.stream(fields).map(field -> field.definition).toList();
    return new Field(FieldDefinition.of(key, type, inside));
  }
}
