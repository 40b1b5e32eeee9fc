package dev.formacro.check.mistakes;

import dev.formacro.diagnostic.Span;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.shape.Syntax;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/** Knows where a macro may end itself with {@code exit}, be it through a call. */
final class ExitPoints {
  private final NavigableSet<Integer> exits = new TreeSet<>();
  private final NavigableSet<Integer> calls = new TreeSet<>();
  private boolean someFunctionExits;

  /** The nodes are all those of a script, parents first. */
  ExitPoints(List<Node> nodes) {
    int functionsEnd = 0;
    for (Node node : nodes) {
      if (node instanceof Expression.Exit) {
        exits.add(node.span().start());
        someFunctionExits |= node.span().start() < functionsEnd;
      } else if (node instanceof Expression.Call || node instanceof Expression.DynamicCall) {
        calls.add(node.span().start());
      } else if (Syntax.isFunction(node)) {
        functionsEnd = Math.max(functionsEnd, node.span().end());
      }
    }
  }

  boolean mayExitWithin(Span span) {
    return VariableChanges.anyWithin(exits, span)
        || (someFunctionExits && VariableChanges.anyWithin(calls, span));
  }
}
