package dev.formacro.interpreter.observe;

import dev.formacro.interpreter.node.Block;
import dev.formacro.interpreter.resolve.Instrumenter;
import dev.formacro.interpreter.resolve.Scope;
import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.interpreter.runtime.Literal;
import dev.formacro.interpreter.runtime.Stmt;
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
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Puts {@link Tracing} observers into a program. On entering a node it plans them for the node and
 * its parts, and on leaving each it adds those that the {@link StackAllowance} has room for. It
 * never touches the resolver's weight, height, slots or sites.
 */
final class TraceInstrumenter extends Instrumenter {
  /**
   * An observer that an expression is to get.
   *
   * @param probe answers for the writes inside it; null if the probe around it does
   */
  private record Plan(@Nullable Probe probe, UnaryOperator<Expr> wrapper) {}

  private final Tracer tracer;
  private final StackAllowance allowance = new StackAllowance();
  private final Operands operands = new Operands();
  private final Deque<Probe> around = new ArrayDeque<>();
  private final Deque<SwitchMarkers> switches = new ArrayDeque<>();
  private final IdentityHashMap<Statement, Probe> statements = new IdentityHashMap<>();

  /** Each expression's observers, from the outermost. */
  private final IdentityHashMap<Expression, List<Plan>> plans = new IdentityHashMap<>();

  private final IdentityHashMap<Node, BiFunction<Block, Scope, Block>> bodies =
      new IdentityHashMap<>();

  TraceInstrumenter(Tracer tracer) {
    this.tracer = tracer;
  }

  @Override
  public void enter(Node node) {
    for (Expression condition : Conditions.of(node)) {
      Probe probe = comparedValue(condition);
      plan(condition, probe, inner -> new Tracing.OfCondition(tracer, probe, inner));
    }
    if (node instanceof Statement statement) {
      enterStatement(statement);
    } else if (node instanceof Expression expression) {
      enterExpression(expression);
    }
  }

  @Override
  public Expr leave(Expression node, Expr resolved) {
    if (Operands.isCall(node)) {
      allowance.call();
    }
    List<Plan> planned = plans.getOrDefault(node, List.of());
    plans.remove(node);
    Expr observed = resolved;
    for (int i = planned.size() - 1; i >= 0; i--) {
      Plan plan = planned.get(i);
      observed = close(plan.probe) ? plan.wrapper.apply(observed) : observed;
    }
    return observed;
  }

  @Override
  public Stmt leave(Statement node, Stmt resolved) {
    if (node instanceof Statement.Switch) {
      switches.pop().site = resolved.site;
    }
    Probe probe = statements.remove(node);
    return probe != null && close(probe)
        ? new Tracing.OfStatement(tracer, probe, resolved)
        : resolved;
  }

  @Override
  public Block body(Node owner, Block resolved, Scope scope) {
    BiFunction<Block, Scope, Block> marked = bodies.remove(owner);
    return marked == null ? resolved : marked.apply(resolved, scope);
  }

  @Override
  public void enterFunction() {
    allowance.enterFunction();
  }

  @Override
  public void leaveFunction() {
    allowance.leaveFunction();
  }

  @Override
  public void writes(Expression.Variable variable) {
    Probe probe = around.peek();
    if (probe != null) {
      probe.writesVariable = true;
      probe.writesValues |= isValues(variable);
    }
  }

  private void open(@Nullable Probe probe) {
    allowance.open();
    if (probe != null) {
      around.push(probe);
    }
  }

  /** Tells whether the observer that was opened last is allowed. */
  private boolean close(@Nullable Probe probe) {
    boolean allowed = allowance.close();
    if (probe != null) {
      around.pop();
      Probe outer = around.peek();
      if (!allowed && outer != null) {
        outer.takeOver(probe);
      }
    }
    return allowed;
  }

  private void enterStatement(Statement node) {
    boolean outermost = around.isEmpty() && !allowance.isInFunction();
    Probe probe = new Probe(node instanceof Statement.Return ? Kind.RETURN : null, node.span());
    probe.outermost = outermost;
    if (!(node instanceof Statement.Block) && (outermost || !isWatchedInParts(node))) {
      statements.put(node, probe);
      open(probe);
    }
    if (node instanceof Statement.For loop) {
      loop.initializers().forEach(this::partOfHead);
      loop.conditions().forEach(this::partOfHead);
      loop.updates().forEach(this::partOfHead);
    } else if (node instanceof Statement.Foreach loop && !loop.body().statements().isEmpty()) {
      if (isWatchedInParts(loop)) {
        partOfHead(loop.subject());
      }
      bodies.put(loop.body(), (body, scope) -> rounds(loop, probe, body, scope));
    } else if (node instanceof Statement.Switch choice) {
      cases(choice);
    } else if (node instanceof Statement.Return result && result.value() != null) {
      operands.ofValue(result.value());
    }
  }

  /** Tells whether its parts' observers see all that a statement does, so that it needs none. */
  private static boolean isWatchedInParts(Statement node) {
    if (node instanceof Statement.ExpressionStatement statement) {
      return target(statement.expression()) != null;
    } else if (node instanceof Statement.Foreach loop) {
      return !loop.byReference()
          && loop.value() instanceof Expression.Variable
          && (loop.key() == null || loop.key() instanceof Expression.Variable)
          && !loop.body().statements().isEmpty();
    }
    return node instanceof Statement.If
        || node instanceof Statement.Switch
        || node instanceof Statement.While
        || node instanceof Statement.DoWhile
        || node instanceof Statement.For;
  }

  private void enterExpression(Expression node) {
    operands.enter(node);
    Expression target = target(node);
    if (target != null) {
      assignment(node, target);
    } else if (node instanceof Expression.Match choice) {
      arms(choice);
    }
    if (operands.shows(node)) {
      plan(node, null, inner -> new Tracing.OfOperand(tracer, node.span(), inner));
    }
    plans.getOrDefault(node, List.of()).forEach(plan -> open(plan.probe));
  }

  /** Returns what an expression assigns to, or null if it is no assignment. */
  private static @Nullable Expression target(Expression node) {
    if (node instanceof Expression.Assignment assignment) {
      return assignment.target();
    } else if (node instanceof Expression.CompoundAssignment assignment) {
      return assignment.target();
    } else if (node instanceof Expression.ReferenceAssignment assignment) {
      return assignment.target();
    }
    return node instanceof Expression.Increment step ? step.target() : null;
  }

  private void assignment(Expression node, Expression target) {
    if (node instanceof Expression.Assignment assignment) {
      operands.ofValue(assignment.value());
    } else if (node instanceof Expression.CompoundAssignment assignment) {
      operands.ofCondition(assignment.value());
    }
    int added =
        node instanceof Expression.Increment step && !step.prefix()
            ? (step.decrement() ? -1 : 1)
            : 0;
    Probe probe = new Probe(Kind.ASSIGNMENT, node.span(), target.span());
    plan(node, probe, inner -> new Tracing.OfValue(tracer, probe, inner, added));
  }

  /** Watches for the fields that a part of a loop's head changes, unless it is an event anyway. */
  private void partOfHead(Expression node) {
    if (target(node) == null && !plans.containsKey(node)) {
      value(node, new Probe(null, node.span()));
    }
  }

  private Probe comparedValue(Expression node) {
    operands.ofCondition(node);
    return new Probe(Kind.CONDITION, node.span());
  }

  private void value(Expression node, Probe probe) {
    plan(node, probe, inner -> new Tracing.OfValue(tracer, probe, inner, 0));
  }

  /** A literal has nothing to show, and the resolver must go on seeing that it is one. */
  private void plan(Expression node, @Nullable Probe probe, UnaryOperator<Expr> wrapper) {
    add(node, new Plan(probe, inner -> inner instanceof Literal ? inner : wrapper.apply(inner)));
  }

  private void add(Expression node, Plan plan) {
    plans.computeIfAbsent(node, unused -> new ArrayList<>()).add(plan);
  }

  private void arms(Expression.Match match) {
    value(match.subject(), comparedValue(match.subject()));
    for (Clause.Arm arm : match.arms()) {
      arm.conditions().forEach(condition -> value(condition, comparedValue(condition)));
      Probe probe = new Probe(Kind.CASE, arm.span());
      add(arm.result(), new Plan(null, inner -> new Tracing.OfArm(tracer, probe, inner)));
    }
  }

  private void cases(Statement.Switch node) {
    SwitchMarkers markers = new SwitchMarkers();
    switches.push(markers);
    value(node.subject(), comparedValue(node.subject()));
    for (int i = 0; i < node.cases().size(); i++) {
      Clause.Case each = node.cases().get(i);
      if (each.value() != null) {
        value(each.value(), comparedValue(each.value()));
      }
      boolean isLast = i == node.cases().size() - 1;
      Probe probe = new Probe(Kind.CASE, SwitchMarkers.label(each));
      bodies.put(
          each,
          (body, scope) -> markers.mark(body, isLast, () -> tracer.recorder().note(probe, null)));
    }
  }

  private Block rounds(Statement.Foreach loop, Probe ofLoop, Block body, Scope scope) {
    List<Expression.Variable> assigned = new ArrayList<>();
    addVariables(loop.key(), assigned);
    addVariables(loop.value(), assigned);
    List<Tracing.LoopVariable> variables = new ArrayList<>();
    for (Expression.Variable variable : assigned) {
      Probe probe = new Probe(Kind.ASSIGNMENT, variable.span());
      probe.writesValues = ofLoop.writesValues || isValues(variable);
      probe.writesVariable = true;
      variables.add(new Tracing.LoopVariable(probe, scope.find(variable.name())));
    }
    return new Tracing.OfRound(body.site, tracer, variables).before(body, null);
  }

  private static void addVariables(@Nullable Expression target, List<Expression.Variable> all) {
    if (target instanceof Expression.ListPattern pattern) {
      pattern.slots().forEach(slot -> addVariables(slot.target(), all));
    } else if (target instanceof Expression.Variable variable) {
      all.add(variable);
    }
  }

  private static boolean isValues(Expression.Variable variable) {
    return variable.name().equals("values");
  }
}
