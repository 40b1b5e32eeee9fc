package dev.formacro.interpreter.observe;

import dev.formacro.interpreter.node.Block;
import dev.formacro.interpreter.observe.HitCounts.Counter;
import dev.formacro.interpreter.observe.HitCounts.Fork;
import dev.formacro.interpreter.resolve.Instrumenter;
import dev.formacro.interpreter.resolve.Scope;
import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.interpreter.runtime.Literal;
import dev.formacro.interpreter.runtime.Stmt;
import dev.formacro.syntax.BinaryOperator;
import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.Statement;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.function.UnaryOperator;

/**
 * Puts {@link Counting} nodes into a program. On entering a node it plans them for the node's
 * parts, and on leaving each part it adds them.
 */
final class CoverageInstrumenter extends Instrumenter {
  private final HitCounts hitCounts;
  private final Deque<SwitchMarkers> switches = new ArrayDeque<>();
  private final IdentityHashMap<Expression, UnaryOperator<Expr>> wrappers = new IdentityHashMap<>();
  private final IdentityHashMap<Node, UnaryOperator<Block>> bodies = new IdentityHashMap<>();

  CoverageInstrumenter(HitCounts hitCounts) {
    this.hitCounts = hitCounts;
  }

  @Override
  public void enter(Node node) {
    for (Expression condition : Conditions.of(node)) {
      test(condition, false);
    }
    if (node instanceof Statement.Switch choice) {
      cases(choice);
    } else if (node instanceof Expression.Match choice) {
      arms(choice);
    } else if (node instanceof Expression.Binary chain) {
      shortCircuits(chain);
    }
  }

  @Override
  public Expr leave(Expression node, Expr resolved) {
    UnaryOperator<Expr> wrapper = wrappers.remove(node);
    return wrapper == null ? resolved : wrapper.apply(resolved);
  }

  @Override
  public Stmt leave(Statement node, Stmt resolved) {
    if (node instanceof Statement.Switch) {
      switches.pop().site = resolved.site;
    } else if (node instanceof Statement.Block || node instanceof Statement.Declare) {
      return resolved;
    }
    return new Counting.OfStatement(hitCounts.statement(node.span()), resolved);
  }

  @Override
  public Block body(Node owner, Block resolved, Scope scope) {
    UnaryOperator<Block> marked = bodies.remove(owner);
    return marked == null ? resolved : marked.apply(resolved);
  }

  private void shortCircuits(Expression.Binary chain) {
    BinaryOperator operator = chain.operators().get(0);
    boolean forks =
        switch (operator) {
          case AND, WORD_AND, OR, WORD_OR, ELVIS, COALESCE -> true;
          default -> false;
        };
    for (int i = 0; forks && i < chain.operands().size() - 1; i++) {
      test(chain.operands().get(i), operator == BinaryOperator.COALESCE);
    }
  }

  /** A literal has only one way to go, and so is no fork. */
  private void test(Expression node, boolean testsNull) {
    wrappers.put(
        node,
        inner -> {
          if (inner instanceof Literal) {
            return inner;
          }
          Fork fork = hitCounts.fork(node.span());
          Counter yes = fork.way(node.span(), testsNull ? "null" : "true");
          Counter no = fork.way(node.span(), testsNull ? "set" : "false");
          return new Counting.OfTest(yes, no, testsNull, inner);
        });
  }

  private void arms(Expression.Match match) {
    Fork fork = hitCounts.fork(match.span());
    for (Clause.Arm arm : match.arms()) {
      Counter counter = fork.way(arm.span(), "taken");
      wrappers.put(arm.result(), inner -> new Counting.OfArm(counter, inner));
    }
  }

  /** A run that gets to the last value is without a case, unless that value's case claims it. */
  private void cases(Statement.Switch node) {
    SwitchMarkers markers = new SwitchMarkers();
    switches.push(markers);
    Fork fork = hitCounts.fork(node.span());
    Counter noCase = new Counter(node.subject().span(), "without a case");
    Expression lastValue = node.subject();
    for (int i = 0; i < node.cases().size(); i++) {
      Clause.Case each = node.cases().get(i);
      boolean isLast = i == node.cases().size() - 1;
      Counter counter = fork.way(SwitchMarkers.label(each), "taken");
      Runnable whenChosen =
          () -> {
            counter.count++;
            noCase.count -= isLast ? 1 : 0;
          };
      bodies.put(each, body -> markers.mark(body, isLast, whenChosen));
      lastValue = each.value() == null ? lastValue : each.value();
    }
    if (node.cases().stream().allMatch(each -> each.value() != null)) {
      fork.ways().add(noCase);
      wrappers.put(lastValue, inner -> new Counting.OfLastValue(noCase, inner));
    }
  }
}
