package dev.formacro.form.definition;

/** What a field holds. */
public enum FieldType {
  TEXT,
  NUMBER,
  DATE,
  CHOICES,
  FIELDSET,
  ROWS;

  public boolean hasFields() {
    return this == FIELDSET || this == ROWS;
  }
}
