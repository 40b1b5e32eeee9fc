package dev.formacro.diagnostic;

/** The things that can stop a macro from outside. */
public enum Limit {
  /** The work that a run may do. */
  STEPS,
  /** The bytes that a run may allocate. */
  MEMORY,
  /** How deep calls may go. */
  CALL_DEPTH,
  /** How deep source and values may nest. */
  NESTING,
  /** The bytes of source. */
  SOURCE,
  /** The bytes that a run may print. */
  OUTPUT,
  /** The wall-clock time of a run, in milliseconds. */
  TIMEOUT,
  /** The thread was interrupted. Its interrupt flag stays set. */
  INTERRUPT
}
