package dev.formacro.syntax;

/** How a walk goes on from a node. */
public enum Walk {
  /** Into the node's children. */
  CONTINUE,
  /** Past the node's children. */
  SKIP,
  /** Not at all. */
  STOP
}
