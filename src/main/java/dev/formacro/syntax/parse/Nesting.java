package dev.formacro.syntax.parse;

import dev.formacro.diagnostic.Limit;
import dev.formacro.diagnostic.Source;
import dev.formacro.limit.meter.LimitExceeded;
import java.util.List;
import org.antlr.v4.runtime.Token;

/** Holds something that is built by recursion to the nesting limit. */
final class Nesting {
  private final Source source;
  private final int limit;
  private int level;

  /** The deepest level of the subtree that is being built. */
  private int reached;

  Nesting(Source source, int limit) {
    this.source = source;
    this.limit = limit;
  }

  /** Starts a subtree one level down, and returns what {@link #leave} needs. */
  int enter(Token at) {
    int outer = reached;
    reached = ++level;
    check(at);
    return outer;
  }

  void leave(int outer) {
    level--;
    reached = Math.max(outer, reached);
  }

  /** Notes that the subtree so far becomes a child, as {@code $a} does in {@code $a[0]}. */
  void wrap(Token at) {
    reached++;
    check(at);
  }

  int level() {
    return level;
  }

  /** Goes to a level without a check: after a fault, or past parentheses, which make no node. */
  void moveTo(int level) {
    this.level = level;
  }

  private void check(Token at) {
    if (reached > limit) {
      throw new LimitExceeded(Limit.NESTING, limit).at(source, Tokens.span(at), List.of());
    }
  }
}
