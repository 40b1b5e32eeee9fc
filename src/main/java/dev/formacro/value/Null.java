package dev.formacro.value;

/** PHP's null, which is a value like any other. */
public enum Null {
  NULL
}
