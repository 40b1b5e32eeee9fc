package dev.formacro.interpreter.node;

/** How a read of an element takes what is missing. */
public enum ReadMode {
  /** It warns, and gives null. */
  PLAIN,
  /** It gives null, as for {@code ??}. */
  QUIET,
  /** As QUIET, and only a whole number is an offset in a string: the last key of an isset. */
  PROBING;

  /** Returns how the base of a read of this kind is read. */
  public ReadMode ofBase() {
    return this == PLAIN ? PLAIN : QUIET;
  }
}
