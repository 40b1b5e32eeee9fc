package dev.formacro.interpreter.resolve;

import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.Script;
import dev.formacro.syntax.Statement;
import dev.formacro.syntax.Trees;

/** Finds the macros that must take care to let go of the arrays that no variable holds. */
final class References {
  private References() {}

  /** Tells whether a macro has a way to keep a reference in an array. */
  static boolean canBeElementsIn(Script script) {
    String source = script.source();
    int at = source.indexOf('&');
    while (at >= 0 && source.startsWith("&&", at)) {
      at = source.indexOf('&', at + 2);
    }
    return at >= 0 && !Trees.find(script, Node.class, References::binds).isEmpty();
  }

  private static boolean binds(Node node) {
    return node instanceof Expression.ReferenceAssignment
        || (node instanceof Statement.Foreach loop && loop.byReference())
        || (node instanceof Clause.Item item && item.byReference())
        || (node instanceof Clause.Slot slot && slot.byReference());
  }
}
