package dev.formacro.form;

/** What a field holds. */
enum FieldType {
  TEXT,
  NUMBER,
  DATE,
  CHOICES,
  FIELDSET,
  ROWS;

  boolean hasFields() {
    return this == FIELDSET || this == ROWS;
  }
}
