package dev.formacro.diagnostic;

/** How serious a diagnostic is. */
public enum Severity {
  /** The macro cannot compile, or cannot go on. */
  ERROR,
  /** The macro goes on, but probably not as its author meant. */
  WARNING
}
