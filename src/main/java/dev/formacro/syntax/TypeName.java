package dev.formacro.syntax;

import java.util.Locale;

/** The types that a parameter or a function's result may declare. */
public enum TypeName {
  INT,
  FLOAT,
  STRING,
  BOOL,
  TRUE,
  FALSE,
  NULL,
  ARRAY,
  ITERABLE,
  CALLABLE,
  CLOSURE,
  MIXED,
  VOID,
  NEVER;

  /** Returns the type as it is written. */
  public String keyword() {
    return this == CLOSURE ? "Closure" : name().toLowerCase(Locale.ROOT);
  }
}
