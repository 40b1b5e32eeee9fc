package dev.formacro.syntax;

import dev.formacro.diagnostic.Span;
import dev.formacro.syntax.shape.Shape;
import java.util.List;

/**
 * A node of a macro's syntax tree. Immutable.
 *
 * <p>In a parsed tree, expressions and statements lie at most as deep as the nesting limit (clauses
 * and the blocks that are bodies aside), so code that walks one may recurse.
 */
public sealed interface Node permits Script, Statement, Expression, Clause {
  /** Returns the source text of this node, or {@link Span#NONE} for one built in code. */
  Span span();

  /** Returns the nodes directly below this one, in source order. */
  default List<Node> children() {
    return Shape.of(this).children();
  }
}
