package dev.formacro.interpreter.observe;

import dev.formacro.diagnostic.Span;
import dev.formacro.interpreter.node.Block;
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
import dev.formacro.trace.TraceEvent.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Puts {@link Observers} into a program. On entering a node it plans them for the node's parts, and
 * on leaving each part it adds them. It never touches the resolver's weight, height, slots or
 * sites.
 */
final class TraceInstrumenter extends Instrumenter {
  private final Tracer tracer;
  private final HitCounts hitCounts;
  private final Deque<Stmt> twins;
  private final Deque<Observers.Choice> switches = new ArrayDeque<>();
  private final Operands operands = new Operands();
  private final Deque<Probe> around = new ArrayDeque<>();
  private final IdentityHashMap<Expression, Probe> assignments = new IdentityHashMap<>();
  private final IdentityHashMap<Expression, Probe> conditions = new IdentityHashMap<>();
  private final IdentityHashMap<Expression, UnaryOperator<Expr>> wrappers = new IdentityHashMap<>();
  private final IdentityHashMap<Node, BiFunction<Block, Scope, Block>> bodies =
      new IdentityHashMap<>();

  TraceInstrumenter(Tracer tracer, Deque<Stmt> twins) {
    this.twins = twins;
    this.tracer = tracer;
    this.hitCounts = tracer.hitCounts();
  }

  @Override
  public void enter(Node node) {
    if (node instanceof Statement statement) {
      enterStatement(statement);
    } else if (node instanceof Expression expression) {
      enterExpression(expression);
    }
  }

  @Override
  public Expr leave(Expression node, Expr resolved) {
    Expr observed = resolved;
    if (operands.shows(node) && !(resolved instanceof Literal)) {
      observed = new Observers.OfOperand(tracer, node.span(), observed);
    }
    if (assignments.remove(node) != null) {
      int added =
          node instanceof Expression.Increment step && !step.prefix()
              ? (step.decrement() ? -1 : 1)
              : 0;
      observed = new Observers.OfValue(tracer, around.pop(), observed, added);
    }
    if (conditions.remove(node) != null) {
      around.pop();
    }
    UnaryOperator<Expr> wrapper = wrappers.remove(node);
    return wrapper == null ? observed : wrapper.apply(observed);
  }

  @Override
  public Stmt leave(Statement node, Stmt resolved) {
    Probe probe = around.pop();
    Stmt twin = twins.remove();
    if (node instanceof Statement.Switch) {
      switches.pop().site = resolved.site;
    } else if (node instanceof Statement.Block || node instanceof Statement.Declare) {
      return resolved;
    }

    return new Observers.OfStatement(
        tracer, probe, hitCounts.statement(node.span()), resolved, twin);
  }

  @Override
  public Block body(Node owner, Block resolved, Scope scope) {
    BiFunction<Block, Scope, Block> wrapper = bodies.remove(owner);
    return wrapper == null ? resolved : wrapper.apply(resolved, scope);
  }

  @Override
  public void writes(Expression.Variable variable) {
    Probe probe = around.peek();
    if (probe != null) {
      probe.writesVariable = true;
      probe.writesValues |= variable.name().equals("values");
    }
  }

  private void enterStatement(Statement node) {
    Probe probe =
        new Probe(node instanceof Statement.Return ? Kind.RETURN : null, node.span(), node.span());
    probe.outermost = around.isEmpty();
    probe.frames += node instanceof Statement.Foreach || node instanceof Statement.Switch ? 1 : 0;
    around.push(probe);
    if (node instanceof Statement.If choice) {
      choice.branches().forEach(branch -> condition(branch.condition()));
    } else if (node instanceof Statement.While loop) {
      condition(loop.condition());
    } else if (node instanceof Statement.DoWhile loop) {
      condition(loop.condition());
    } else if (node instanceof Statement.For loop && !loop.conditions().isEmpty()) {
      condition(loop.conditions().get(loop.conditions().size() - 1));
    } else if (node instanceof Statement.Foreach loop && !loop.body().statements().isEmpty()) {
      bodies.put(loop.body(), (body, scope) -> rounds(loop, body, scope));
    } else if (node instanceof Statement.Switch choice) {
      cases(choice);
    } else if (node instanceof Statement.Return result && result.value() != null) {
      operands.ofValue(result.value());
    }
  }

  private void enterExpression(Expression node) {
    operands.enter(node);
    Probe condition = conditions.get(node);
    if (condition != null) {
      around.push(condition);
    }
    if (node instanceof Expression.Assignment assignment) {
      assignment(node, assignment.target());
      operands.ofValue(assignment.value());
    } else if (node instanceof Expression.CompoundAssignment assignment) {
      assignment(node, assignment.target());
      operands.ofCondition(assignment.value());
    } else if (node instanceof Expression.ReferenceAssignment assignment) {
      assignment(node, assignment.target());
    } else if (node instanceof Expression.Increment step) {
      assignment(node, step.target());
    } else if (node instanceof Expression.Ternary choice) {
      condition(choice.condition());
    } else if (node instanceof Expression.Match choice) {
      arms(choice);
    } else if (node instanceof Expression.Binary chain) {
      shortCircuits(chain);
    }
  }

  private void assignment(Expression node, Expression target) {
    Probe probe = new Probe(Kind.ASSIGNMENT, node.span(), target.span());
    assignments.put(node, probe);
    around.push(probe);
  }

  private void condition(Expression node) {
    Probe probe = conditionProbe(node);
    wrappers.put(
        node,
        inner ->
            inner instanceof Literal
                ? inner
                : new Observers.OfCondition(tracer, probe, ways(node, false), inner));
  }

  /** Plans an event that shows a value: a subject, or a case's test under a literal subject. */
  private void subject(Expression node, UnaryOperator<Expr> outer) {
    Probe probe = conditionProbe(node);
    wrappers.put(
        node,
        inner ->
            outer.apply(
                inner instanceof Literal ? inner : new Observers.OfValue(tracer, probe, inner, 0)));
  }

  private Probe conditionProbe(Expression node) {
    Probe probe = new Probe(Kind.CONDITION, node.span(), node.span());
    conditions.put(node, probe);
    operands.ofCondition(node);
    return probe;
  }

  private void shortCircuits(Expression.Binary chain) {
    BinaryOperator operator = chain.operators().get(0);
    boolean testsNull = operator == BinaryOperator.COALESCE;
    boolean forks =
        switch (operator) {
          case AND, WORD_AND, OR, WORD_OR, ELVIS, COALESCE -> true;
          default -> false;
        };
    for (int i = 0; forks && i < chain.operands().size() - 1; i++) {
      Expression operand = chain.operands().get(i);
      wrappers.put(
          operand,
          inner ->
              inner instanceof Literal
                  ? inner
                  : new Observers.OfCondition(tracer, null, ways(operand, testsNull), inner));
    }
  }

  private Observers.Ways ways(Expression node, boolean testsNull) {
    hitCounts.fork();
    return new Observers.Ways(
        hitCounts.way(node.span(), testsNull ? "null" : "true"),
        hitCounts.way(node.span(), testsNull ? "set" : "false"),
        testsNull);
  }

  private void arms(Expression.Match match) {
    subject(match.subject(), inner -> inner);
    hitCounts.fork();
    for (Clause.Arm arm : match.arms()) {
      arm.conditions().forEach(condition -> subject(condition, inner -> inner));
      Probe probe = new Probe(Kind.CASE, arm.span(), arm.span());
      HitCounts.Counter counter = hitCounts.way(arm.span(), "taken");
      wrappers.put(arm.result(), inner -> new Observers.OfArm(tracer, probe, counter, inner));
    }
  }

  private void cases(Statement.Switch node) {
    Observers.Choice choice = new Observers.Choice();
    switches.push(choice);
    subject(node.subject(), inner -> new Observers.OfSubject(tracer, choice, inner));
    hitCounts.fork();
    boolean hasDefault = false;
    for (Clause.Case each : node.cases()) {
      int start = each.span().start();
      Span label =
          new Span(
              start, each.value() == null ? start + "default".length() : each.value().span().end());
      if (each.value() == null) {
        hasDefault = true;
      } else {
        subject(each.value(), inner -> inner);
      }
      Probe probe = new Probe(Kind.CASE, label, label);
      HitCounts.Counter counter = hitCounts.way(label, "taken");
      bodies.put(
          each,
          (body, scope) ->
              after(
                  new Observers.OfCase(body.site, tracer, probe, choice, counter),
                  each.statements().isEmpty() ? null : body));
    }
    choice.noCase = hasDefault ? null : hitCounts.way(node.subject().span(), "without a case");
  }

  private Block rounds(Statement.Foreach loop, Block body, Scope scope) {
    List<Observers.LoopVariable> variables = new ArrayList<>();
    addVariables(loop.key(), variables, scope);
    addVariables(loop.value(), variables, scope);
    return after(new Observers.OfRound(body.site, tracer, variables), body);
  }

  private void addVariables(
      @Nullable Expression target, List<Observers.LoopVariable> variables, Scope scope) {
    if (target instanceof Expression.ListPattern pattern) {
      pattern.slots().forEach(slot -> addVariables(slot.target(), variables, scope));
    } else if (target instanceof Expression.Variable variable) {
      Probe probe = new Probe(Kind.ASSIGNMENT, variable.span(), variable.span());
      probe.writesValues = Objects.requireNonNull(around.peek()).writesValues;
      probe.writesVariable = true;
      variables.add(new Observers.LoopVariable(probe, scope.find(variable.name())));
    }
  }

  private static Block after(Stmt observer, @Nullable Block body) {
    Stmt[] steps = body == null ? new Stmt[] {observer} : new Stmt[] {observer, body};
    return new Block(observer.site, steps, new int[steps.length]);
  }
}
