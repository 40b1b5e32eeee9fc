package dev.formacro.interpreter.resolve;

import dev.formacro.interpreter.node.Arithmetic;
import dev.formacro.interpreter.node.ArrayLiteral;
import dev.formacro.interpreter.node.Assignments;
import dev.formacro.interpreter.node.ElementPlace;
import dev.formacro.interpreter.node.Index;
import dev.formacro.interpreter.node.ListTarget;
import dev.formacro.interpreter.node.Logic;
import dev.formacro.interpreter.node.NamedConstant;
import dev.formacro.interpreter.node.Operator;
import dev.formacro.interpreter.node.Place;
import dev.formacro.interpreter.node.ReadMode;
import dev.formacro.interpreter.node.Selector;
import dev.formacro.interpreter.node.Target;
import dev.formacro.interpreter.node.Unary;
import dev.formacro.interpreter.node.Updates;
import dev.formacro.interpreter.node.VariablePlace;
import dev.formacro.interpreter.runtime.Exit;
import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.interpreter.runtime.FunctionValue;
import dev.formacro.interpreter.runtime.Literal;
import dev.formacro.interpreter.runtime.Local;
import dev.formacro.limit.meter.Budget;
import dev.formacro.syntax.BinaryOperator;
import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;
import dev.formacro.text.Utf8;
import dev.formacro.value.Bytes;
import dev.formacro.value.Convert;
import dev.formacro.value.Keys;
import dev.formacro.value.Null;
import dev.formacro.value.PhpArray;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Resolves expressions, and passes the larger families on. */
final class ExpressionResolver implements Expression.Visitor<Expr> {
  private final Resolver resolver;

  ExpressionResolver(Resolver resolver) {
    this.resolver = resolver;
  }

  @Override
  public Expr visit(Expression.NullLiteral node) {
    return resolver.literal(node, Null.NULL);
  }

  @Override
  public Expr visit(Expression.BooleanLiteral node) {
    return resolver.literal(node, node.value());
  }

  @Override
  public Expr visit(Expression.IntegerLiteral node) {
    return resolver.literal(node, node.value());
  }

  @Override
  public Expr visit(Expression.FloatLiteral node) {
    return resolver.literal(node, node.value());
  }

  @Override
  public Expr visit(Expression.StringLiteral node) {
    return resolver.literal(node, node.bytes());
  }

  @Override
  public Expr visit(Expression.Interpolation node) {
    List<Expression> pieces = new ArrayList<>();
    for (Clause.Piece piece : node.pieces()) {
      pieces.add(piece.value());
    }
    return pieces.isEmpty() ? resolver.literal(node, "") : resolver.operators.concat(node, pieces);
  }

  @Override
  public Expr visit(Expression.Variable node) {
    return resolver.places.read(node, ReadMode.PLAIN);
  }

  @Override
  public Expr visit(Expression.Index node) {
    return resolver.places.read(node, ReadMode.PLAIN);
  }

  @Override
  public Expr visit(Expression.Constant node) {
    String name = Utf8.encode(node.name());
    Object value = name.startsWith("__") ? magic(node) : null;
    value = value == null ? resolver.config.registry().fixedConstant(name) : value;
    return value == null ? new NamedConstant(site(node), name) : resolver.literal(node, value);
  }

  private @Nullable Object magic(Expression.Constant node) {
    return switch (Bytes.lower(node.name())) {
      case "__line__" -> (long) resolver.source.line(node.span().start());
      case "__function__", "__method__" -> resolver.scope.functionName;
      case "__class__", "__trait__", "__namespace__" -> "";
      case "__file__", "__dir__" ->
          throw resolver.error(
              "unsupported",
              node.name() + " is not supported: a macro has no file",
              null,
              node.span());
      default -> null;
    };
  }

  @Override
  public Expr visit(Expression.ArrayLiteral node) {
    int weight = resolver.weight;
    ArrayLiteral.Item[] items = new ArrayLiteral.Item[node.items().size()];
    for (int i = 0; i < items.length; i++) {
      Clause.Item item = node.items().get(i);
      Expr key = item.key() == null ? null : resolver.resolve(item.key());
      Expr value =
          item.byReference()
              ? resolver.places.reference(item.value())
              : resolver.resolve(item.value());
      items[i] = new ArrayLiteral.Item(key, value, item.spread(), key instanceof Local);
    }
    PhpArray constant = constantArray(items);
    resolver.weight = constant == null ? resolver.weight + 3 + items.length : weight;
    return constant == null
        ? new ArrayLiteral(site(node), items)
        : resolver.literal(node, constant);
  }

  /** Builds an array of literals once, for all runs. The size of the source bounds the work. */
  private static @Nullable PhpArray constantArray(ArrayLiteral.Item[] items) {
    if (items.length == 0) {
      return PhpArray.EMPTY;
    }
    PhpArray array = new PhpArray();
    Budget budget = Budget.unlimited();
    for (ArrayLiteral.Item item : items) {
      if (item.spread() || !(item.value() instanceof Literal literal)) {
        return null;
      } else if (item.key() == null) {
        array.append(literal.value, budget);
      } else if (item.key() instanceof Literal key
          && Convert.isScalar(key.value)
          && !isNearLastKey(Keys.of(key.value))) {
        array.put(Keys.of(key.value), literal.value, budget);
      } else {
        return null;
      }
    }
    return array.freeze();
  }

  /** Tells whether appending after a key could fail, which must wait for the run. */
  private static boolean isNearLastKey(Object key) {
    return key instanceof Long number && number > Long.MAX_VALUE - Integer.MAX_VALUE;
  }

  @Override
  public Expr visit(Expression.ListPattern node) {
    throw resolver.error(
        "syntax", "a list of variables can only be assigned to", null, node.span());
  }

  @Override
  public Expr visit(Expression.Call node) {
    return resolver.calls.byName(node);
  }

  @Override
  public Expr visit(Expression.DynamicCall node) {
    return resolver.calls.general(node, resolver.resolve(node.callee()), node.arguments(), null);
  }

  @Override
  public Expr visit(Expression.NamedCallable node) {
    return new Unary(site(node), FunctionValue::asValue, resolver.calls.named(node.name()));
  }

  @Override
  public Expr visit(Expression.DynamicCallable node) {
    return new Unary(site(node), FunctionValue::asValue, resolver.resolve(node.callee()));
  }

  @Override
  public Expr visit(Expression.Unary node) {
    return resolver.operators.unary(node);
  }

  @Override
  public Expr visit(Expression.Binary node) {
    return resolver.operators.binary(node);
  }

  @Override
  public Expr visit(Expression.Ternary node) {
    return new Logic.Ternary(
        site(node),
        resolver.resolve(node.condition()),
        resolver.resolve(node.then()),
        resolver.resolve(node.otherwise()));
  }

  @Override
  public Expr visit(Expression.Increment node) {
    Place place = resolver.places.place(node.target());
    long change = node.decrement() ? -1 : 1;
    if (place instanceof VariablePlace variable) {
      return new Updates.Counter(site(node), variable, change, !node.prefix());
    }
    Expr general =
        new Updates.OfPlace(
            site(node), place, Updates.INCREMENT, resolver.literal(node, change), !node.prefix());
    return place instanceof ElementPlace element
        ? element.counter(change, !node.prefix(), general)
        : general;
  }

  @Override
  public Expr visit(Expression.Assignment node) {
    Target target = resolver.places.target(node.target());
    if (target instanceof VariablePlace variable) {
      int site = site(node);
      Expr value = resolver.resolve(node.value());
      return new Assignments.ToVariable(site, variable.slot, value);
    } else if (target instanceof ListTarget list && list.takesReferences()) {
      return new Assignments.Binding(site(node), list, resolver.places.reference(node.value()));
    }
    return resolver.places.assignment(
        node.target(),
        new Assignments.ToTarget(site(node), target, resolver.resolve(node.value()), false));
  }

  @Override
  public Expr visit(Expression.CompoundAssignment node) {
    int site = site(node);
    Place place = resolver.places.place(node.target());
    if (node.operator() == BinaryOperator.COALESCE) {
      Expr assignment = new Assignments.ToTarget(site, place, resolver.resolve(node.value()), true);
      return new Assignments.Preparing(
          place, new Logic.FirstOf(site, false, place.reader(ReadMode.QUIET), assignment));
    }
    Expr operand = resolver.resolve(node.value());
    if (node.operator() == BinaryOperator.CONCAT) {
      return place instanceof VariablePlace variable
          ? new Updates.Append(site, variable, operand)
          : new Updates.OfPlace(site, place, Updates.APPEND, operand, false);
    }
    Operator operator = OperatorResolver.operator(node.operator());
    if (place instanceof VariablePlace variable
        && operator instanceof Arithmetic.Kind kind
        && kind != Arithmetic.Kind.MODULO) {
      return new Updates.OfNumber(site, variable, kind, operand);
    }
    return new Updates.OfPlace(site, place, Updates.by(operator), operand, false);
  }

  @Override
  public Expr visit(Expression.ReferenceAssignment node) {
    return new Assignments.Binding(
        site(node), resolver.places.place(node.target()), resolver.places.reference(node.source()));
  }

  @Override
  public Expr visit(Expression.Isset node) {
    Expr[] tests = new Expr[node.operands().size()];
    for (int i = 0; i < tests.length; i++) {
      Expr operand = resolver.places.operand(node.operands().get(i), ReadMode.PROBING);
      tests[i] =
          operand instanceof Index element
              ? element.isSet(site(node))
              : new Logic.IsSet(site(node), operand);
    }
    return tests.length == 1 ? tests[0] : new Logic.ShortCircuit(site(node), false, tests);
  }

  @Override
  public Expr visit(Expression.Empty node) {
    return new Logic.Is(
        site(node), false, resolver.places.operand(node.operand(), ReadMode.PROBING));
  }

  @Override
  public Expr visit(Expression.Exit node) {
    return new Unary(
        site(node),
        Exit::with,
        node.value() == null ? resolver.literal(node, 0L) : resolver.resolve(node.value()));
  }

  @Override
  public Expr visit(Expression.Match node) {
    boolean compares = node.arms().stream().anyMatch(arm -> !arm.conditions().isEmpty());
    Selector subject = resolver.places.subject(node.subject(), compares);
    List<Expr> conditions = new ArrayList<>();
    List<Expr> results = new ArrayList<>();
    Expr otherwise = null;
    for (Clause.Arm arm : node.arms()) {
      Collections.addAll(conditions, resolver.resolveAll(arm.conditions()));
      Expr result = resolver.resolve(arm.result());
      results.addAll(Collections.nCopies(arm.conditions().size(), result));
      otherwise = arm.conditions().isEmpty() ? result : otherwise;
    }
    return new Logic.Match(
        site(node),
        subject,
        conditions.toArray(new Expr[0]),
        results.toArray(new Expr[0]),
        otherwise);
  }

  @Override
  public Expr visit(Expression.Closure node) {
    return resolver.functions.closure(node);
  }

  @Override
  public Expr visit(Expression.ArrowFunction node) {
    return resolver.functions.arrow(node);
  }

  private int site(Node node) {
    return resolver.site(node.span());
  }
}
