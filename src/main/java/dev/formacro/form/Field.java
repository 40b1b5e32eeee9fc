package dev.formacro.form;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A field, a fieldset or a list of rows, for {@link Form.Builder}. Immutable: each setting gives a
 * changed copy. Whether the settings fit together is checked when the form is built.
 */
public final class Field {
  final Written key;
  final FieldType type;
  final List<Field> fields;
  final @Nullable Integer page;
  final @Nullable Integer decimals;
  final @Nullable Written compute;
  final boolean editable;

  Field(
      Written key,
      FieldType type,
      List<Field> fields,
      @Nullable Integer page,
      @Nullable Integer decimals,
      @Nullable Written compute,
      boolean editable) {
    this.key = key;
    this.type = type;
    this.fields = List.copyOf(fields);
    this.page = page;
    this.decimals = decimals;
    this.compute = compute;
    this.editable = editable;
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
    return new Field(key, type, fields, page, decimals, compute, editable);
  }

  /** Stores a number with just so many decimals, rounded half up. */
  public Field decimals(int decimals) {
    return new Field(key, type, fields, page, decimals, compute, editable);
  }

  /** Gives it a macro that sets it. A posted value is then discarded. */
  public Field compute(String macro) {
    return new Field(key, type, fields, page, decimals, Written.inCode(macro), editable);
  }

  /** Lets a posted value that is not blank stand in place of the computed one. */
  public Field editable() {
    return new Field(key, type, fields, page, decimals, compute, true);
  }

  private static Field of(String key, FieldType type, Field... fields) {
    return new Field(Written.inCode(key), type, List.of(fields), null, null, null, false);
  }
}
