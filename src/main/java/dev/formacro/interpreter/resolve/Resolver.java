package dev.formacro.interpreter.resolve;

import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.diagnostic.MacroSyntaxException;
import dev.formacro.diagnostic.Source;
import dev.formacro.diagnostic.Span;
import dev.formacro.interpreter.node.EarlyOperand;
import dev.formacro.interpreter.node.StandIns;
import dev.formacro.interpreter.node.Unary;
import dev.formacro.interpreter.runtime.EngineConfig;
import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.interpreter.runtime.Literal;
import dev.formacro.interpreter.runtime.Local;
import dev.formacro.interpreter.runtime.Site;
import dev.formacro.limit.Limits;
import dev.formacro.limit.meter.Budget;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.Script;
import dev.formacro.value.Null;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the parts of the resolver share while they turn one syntax tree into executable nodes. */
final class Resolver {
  /** So many nodes take about as long as a step may. */
  private static final int NODES_FOR_A_STEP = 6;

  /** What all of a macro's literal patterns may cost to prepare. The rest wait for a run. */
  private static final Limits PREPARATION = Limits.DEFAULT.withSteps(300_000).withMemory(4 << 20);

  final EngineConfig config;
  final Source source;
  final FunctionTable table;
  final Instrumenter instrumenter;

  /** For what the size of the source does not bound. */
  final Budget budget = new Budget(Limits.DEFAULT);

  final StackHeight height = new StackHeight();
  final Scope globals = new Scope("", false, null, budget);

  final StatementResolver statements = new StatementResolver(this);
  final ExpressionResolver expressions = new ExpressionResolver(this);
  final OperatorResolver operators = new OperatorResolver(this);
  final PlaceResolver places = new PlaceResolver(this);
  final CallResolver calls = new CallResolver(this);
  final FunctionResolver functions = new FunctionResolver(this);

  Scope scope = globals;

  /** The nodes resolved since the last {@link #price}. */
  int weight;

  /** Grows with each node that may change a variable, which decides when order needs care. */
  int effects;

  private final List<Site> sites = new ArrayList<>();
  private @Nullable Budget preparation;

  Resolver(Script script, EngineConfig config, Instrumenter instrumenter) {
    this.instrumenter = instrumenter;
    this.config = config;
    this.source = new Source(script.source());
    this.table = new FunctionTable(script, source);

    globals.declare("values");
    site(Span.NONE);
  }

  Expr resolve(Expression expression) {
    int standIns = scope.standInCount();
    enter(expression);
    Expr resolved = leave(expression, expression.accept(expressions));
    return scope.standInCount() == standIns
        ? resolved
        : new StandIns.OfExpression(resolved, scope.takeStandIns(standIns));
  }

  /** Comes before an expression that is read is resolved. */
  void enter(Expression expression) {
    weight++;
    table.names().note(expression);
    height.enter(expression);
    instrumenter.enter(expression);
  }

  /** Comes after it, and returns what is to run. */
  Expr leave(Expression expression, Expr resolved) {
    height.leave();
    return instrumenter.leave(expression, resolved);
  }

  Expr[] resolveAll(List<Expression> all) {
    Expr[] resolved = new Expr[all.size()];
    for (int i = 0; i < resolved.length; i++) {
      resolved[i] = resolve(all.get(i));
    }
    return resolved;
  }

  /** Returns the steps for what was resolved since the last call. */
  int price() {
    int price = 1 + weight / NODES_FOR_A_STEP;
    weight = 0;
    return price;
  }

  int site(Span span) {
    return site(span, null);
  }

  int site(Span span, @Nullable String builtin) {
    sites.add(new Site(source, span, builtin));
    return sites.size() - 1;
  }

  Site[] sites() {
    return sites.toArray(new Site[0]);
  }

  Literal literal(Node node, Object value) {
    return new Literal(site(node.span()), value);
  }

  /** Makes a node that gives a warning, and null. */
  Expr warning(Node node, String message) {
    return new Unary(
        site(node.span()),
        (nothing, run) -> {
          run.warn(message);
          return nothing;
        },
        literal(node, Null.NULL));
  }

  /** Has an operand evaluated first, for an operation that then reads it from a spare slot. */
  Expr early(Expr operand, Function<Expr, Expr> operation) {
    int slot = scope.spare();
    return new EarlyOperand(slot, operand, operation.apply(new Local(operand.site, slot, null)));
  }

  Budget preparation() {
    if (preparation == null) {
      preparation = new Budget(PREPARATION);
    }
    return preparation;
  }

  long preparedBytes() {
    return budget.memorySpent() + (preparation == null ? 0 : preparation.memorySpent());
  }

  MacroSyntaxException error(String code, String message, @Nullable String suggestion, Span span) {
    return new MacroSyntaxException(
        Diagnostic.error(code, message, source, span).withSuggestion(suggestion));
  }
}
