package dev.formacro.check.mistakes;

import dev.formacro.diagnostic.Span;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.Script;
import java.util.NavigableSet;
import java.util.TreeSet;

/** Knows where a macro may end itself with {@code exit}, be it through a call. */
final class Exits {
  private final NavigableSet<Integer> exits = new TreeSet<>();
  private final NavigableSet<Integer> calls = new TreeSet<>();
  private boolean someFunctionExits;

  Exits(Script script) {
    collect(script, false);
  }

  boolean mayExitWithin(Span span) {
    return Changes.anyWithin(exits, span) || (someFunctionExits && Changes.anyWithin(calls, span));
  }

  private void collect(Node node, boolean inFunction) {
    if (node instanceof Expression.Exit) {
      exits.add(node.span().start());
      someFunctionExits |= inFunction;
    } else if (node instanceof Expression.Call || node instanceof Expression.DynamicCall) {
      calls.add(node.span().start());
    }
    boolean inside = inFunction || Syntax.isFunction(node);
    for (Node child : node.children()) {
      collect(child, inside);
    }
  }
}
