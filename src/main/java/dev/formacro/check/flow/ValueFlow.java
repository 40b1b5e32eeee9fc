package dev.formacro.check.flow;

import dev.formacro.builtin.registry.Registry;
import dev.formacro.check.flow.CallFlow.Argument;
import dev.formacro.check.flow.Fact.Text;
import dev.formacro.check.path.Key;
import dev.formacro.check.tree.FunctionParts;
import dev.formacro.syntax.BinaryOperator;
import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.Script;
import dev.formacro.syntax.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Walks a tree once, and links the set of each expression to those that it is made from. The order
 * of statements does not count: a variable may at any time hold all that it is ever given.
 */
final class ValueFlow {
  private final Solver solver;
  private final Facts facts;
  private final ArrayFlow arrays;
  private final OperatorFlow operators;
  private final CallFlow calls;
  private final FlowScope top;
  private final Map<String, FactSet> constants = new HashMap<>();
  private final Set<String> ownConstants = new HashSet<>();

  /** The parts that are put into any array. A copy of an array shares the references into it. */
  private final FactSet putIntoArrays;

  private FlowScope scope;

  ValueFlow(Solver solver, Registry registry, PossibleReads reads) {
    this.solver = solver;
    this.facts = new Facts(solver);
    this.arrays = new ArrayFlow(solver, facts, reads);
    this.operators = new OperatorFlow(facts, arrays);
    this.calls = new CallFlow(solver, facts, arrays, registry);
    this.top = new FlowScope(facts, null);
    this.putIntoArrays = facts.newSet();
    this.scope = top;
  }

  /** Adds to the reads, or throws {@link Solver.GaveUp}. */
  void follow(Script script, FormPart root) {
    FactSet values = top.own("values");
    values.add(facts.part(Fact.Part.Kind.INTACT, root));
    top.own("row").add(facts.number);
    top.own("rows").add(facts.element(facts.number, facts.number));
    // What is put into $values may be stored, as when a fieldset is taken for a list of choices.
    values.forEach(
        value -> {
          if (value instanceof Fact.Element) {
            arrays.readWhole(value);
          }
        });
    walk(script);
    constants.forEach(
        (name, set) -> {
          calls.defined.flowInto(set);
          if (!ownConstants.contains(name) || calls.isHostsConstant(name)) {
            set.add(facts.unknown);
          }
        });
    solver.solve();
  }

  private void walk(Node node) {
    if (node instanceof Expression expression) {
      value(expression);
    } else if (node instanceof Statement.Foreach loop) {
      foreach(loop);
    } else if (node instanceof Statement.FunctionDeclaration function) {
      calls.declare(function.name().text(), function(function));
    } else if (node instanceof Statement.Return end && end.value() != null) {
      value(end.value()).flowInto(scope.result);
    } else if (node instanceof Statement.Global global) {
      global.variables().forEach(each -> share(top.own(each.name()), scope.own(each.name())));
    } else if (node instanceof Statement.Unset unset) {
      unset.targets().forEach(this::walkKeys);
    } else if (node instanceof Statement.Switch choice) {
      FactSet subject = value(choice.subject());
      for (Clause.Case each : choice.cases()) {
        arrays.compare(subject, valueOrNull(each.value()));
        each.statements().forEach(this::walk);
      }
    } else if (node instanceof Clause.StaticVariable kept) {
      valueOrNull(kept.initializer()).flowInto(scope.own(kept.variable().name()));
    } else if (node instanceof Clause.Definition definition) {
      ownConstants.add(definition.name().text());
      value(definition.value()).flowInto(constant(definition.name().text()));
    } else {
      node.children().forEach(this::walk);
    }
  }

  private FactSet valueOrNull(@Nullable Expression node) {
    return node == null ? facts.only(facts.number) : value(node);
  }

  private FactSet value(Expression node) {
    String literal = Key.literalName(node);
    if (literal != null) {
      return facts.only(facts.exact(literal));
    } else if (node instanceof Expression.Variable variable) {
      return scope.variable(variable.name());
    } else if (node instanceof Expression.Constant constant) {
      return constant(constant.name());
    } else if (node instanceof Expression.Index element) {
      return arrays.index(value(element.base()), valueOrNull(element.index()));
    } else if (node instanceof Expression.ArrayLiteral array) {
      return array(array);
    } else if (node instanceof Expression.Call call) {
      return calls.call(facts.only(facts.exact(call.name().text())), arguments(call.arguments()));
    } else if (node instanceof Expression.DynamicCall call) {
      return calls.call(value(call.callee()), arguments(call.arguments()));
    } else if (node instanceof Expression.NamedCallable callable) {
      return facts.only(facts.exact(callable.name().text()));
    } else if (node instanceof Expression.DynamicCallable callable) {
      return value(callable.callee());
    } else if (node instanceof Expression.Closure || node instanceof Expression.ArrowFunction) {
      return facts.only(function(node));
    }
    return operation(node);
  }

  private FactSet operation(Expression node) {
    if (node instanceof Expression.Assignment set) {
      FactSet value = value(set.value());
      assign(set.target(), value, set.value());
      return value;
    } else if (node instanceof Expression.ReferenceAssignment set) {
      FactSet value = value(set.source());
      store(set.source(), bindReference(set.target(), value));
      return value;
    } else if (node instanceof Expression.CompoundAssignment update) {
      List<FactSet> operands = values(List.of(update.target(), update.value()));
      return store(update.target(), operators.binary(update.operator(), operands));
    } else if (node instanceof Expression.Increment update) {
      FactSet old = value(update.target());
      return operators.anyOf(List.of(old, store(update.target(), operators.incremented(old))));
    } else if (node instanceof Expression.Unary unary) {
      return operators.unary(unary.operator(), value(unary.operand()));
    } else if (node instanceof Expression.Binary run) {
      return run.operators().get(0) == BinaryOperator.CONCAT
          ? operators.concatenation(run.operands(), values(run.operands()))
          : operators.binary(run.operators().get(0), values(run.operands()));
    } else if (node instanceof Expression.Interpolation text) {
      List<Expression> pieces = text.pieces().stream().map(Clause.Piece::value).toList();
      return operators.concatenation(pieces, values(pieces));
    } else if (node instanceof Expression.Ternary choice) {
      value(choice.condition());
      return operators.anyOf(values(List.of(choice.then(), choice.otherwise())));
    } else if (node instanceof Expression.Match choice) {
      return match(choice);
    } else if (isScalar(node)) {
      node.children().forEach(this::walk);
      return facts.only(facts.number);
    }
    throw new Solver.GaveUp();
  }

  private static boolean isScalar(Expression node) {
    return node instanceof Expression.NullLiteral
        || node instanceof Expression.BooleanLiteral
        || node instanceof Expression.FloatLiteral
        || node instanceof Expression.Isset
        || node instanceof Expression.Empty
        || node instanceof Expression.Exit;
  }

  private List<FactSet> values(List<Expression> nodes) {
    List<FactSet> values = new ArrayList<>();
    nodes.forEach(node -> values.add(value(node)));
    return values;
  }

  private FactSet match(Expression.Match choice) {
    FactSet subject = value(choice.subject());
    FactSet result = facts.newSet();
    for (Clause.Arm arm : choice.arms()) {
      arm.conditions().forEach(condition -> arrays.compare(subject, value(condition)));
      value(arm.result()).flowInto(result);
    }
    return result;
  }

  private FactSet array(Expression.ArrayLiteral array) {
    FactSet result = facts.newSet();
    for (Clause.Item item : array.items()) {
      if (item.byReference()) {
        throw new Solver.GaveUp();
      }
      if (item.key() != null) {
        arrays.keyedBy(value(item.key())).flowInto(result);
      }
      FactSet value = value(item.value());
      if (item.spread()) {
        arrays.spread(value, result);
      } else {
        arrays.hold(key(item.key()), value, result);
      }
    }
    return result;
  }

  private List<Argument> arguments(List<Clause.Argument> written) {
    List<Argument> arguments = new ArrayList<>();
    FlowScope caller = scope;
    for (Clause.Argument argument : written) {
      Expression node = argument.value();
      FactSet values = value(node);
      arguments.add(
          argument.spread()
              ? new Argument(
                  arrays.elements(values),
                  values,
                  back -> store(node, arrays.holding(facts.unknown, back), caller))
              : new Argument(values, null, back -> store(node, back, caller)));
    }
    return arguments;
  }

  private void foreach(Statement.Foreach loop) {
    FactSet subject = value(loop.subject());
    FactSet elements = arrays.elements(subject);
    if (loop.key() != null) {
      assign(loop.key(), arrays.keys(subject), null);
    }
    FactSet back =
        loop.byReference() && !(loop.value() instanceof Expression.ListPattern)
            ? bindReference(loop.value(), elements)
            : assign(loop.value(), elements, null);
    if (back != null) {
      store(loop.subject(), arrays.holding(facts.unknown, back));
    }
    walk(loop.body());
  }

  /**
   * Gives values to a target. For a pattern with references, it returns the array that they may
   * make of the source, and stores that there if the source is given.
   */
  private @Nullable FactSet assign(Expression target, FactSet values, @Nullable Expression source) {
    if (!(target instanceof Expression.ListPattern pattern)) {
      walkKeys(target);
      store(target, values);
      if (target instanceof Expression.Index) {
        arrays.loosen(values, putIntoArrays);
      }
      return null;
    }
    FactSet changed = null;
    int position = 0;
    for (Clause.Slot slot : pattern.slots()) {
      Expression key = slot.key();
      Expression inner = slot.target();
      if (inner != null) {
        FactSet keys = key == null ? facts.only(facts.exact("" + position)) : value(key);
        FactSet element = arrays.index(values, keys);
        FactSet back =
            slot.byReference() ? bindReference(inner, element) : assign(inner, element, null);
        if (back != null) {
          changed = changed == null ? facts.newSet() : changed;
          arrays.hold(key(key), back, changed);
        }
      }
      position++;
    }
    if (changed != null && source != null) {
      store(source, changed);
    }
    return changed;
  }

  /** Makes a variable a reference, and returns all that may be written through it. */
  private FactSet bindReference(Expression target, FactSet values) {
    if (!(target instanceof Expression.Variable variable)) {
      // A reference in an array is shared by all copies of that array.
      throw new Solver.GaveUp();
    }
    FactSet reference = scope.variable(variable.name());
    values.flowInto(reference);
    putIntoArrays.flowInto(reference);
    return reference;
  }

  /** Follows the keys of a place that is written and not read. */
  private void walkKeys(Expression target) {
    if (target instanceof Expression.Index element) {
      walkKeys(element.base());
      Expression key = element.index();
      if (key != null && Key.literalName(key) == null) {
        store(element.base(), arrays.keyedBy(value(key)));
      }
    } else {
      value(target);
    }
  }

  private FactSet store(Expression target, FactSet values) {
    store(target, values, scope);
    return values;
  }

  private void store(Expression target, FactSet values, FlowScope where) {
    if (target instanceof Expression.Variable variable) {
      values.flowInto(where.variable(variable.name()));
    } else if (target instanceof Expression.Index element) {
      store(element.base(), arrays.holding(key(element.index()), values), where);
    }
  }

  /** Returns the key under which something is put into an array. */
  private Text key(@Nullable Expression key) {
    if (key == null) {
      return facts.number;
    }
    String literal = Key.literalName(key);
    solver.spend(literal == null ? 0 : literal.length() / 16);
    return literal == null ? facts.unknown : facts.exact(literal);
  }

  private Fact.Function function(Node function) {
    FunctionParts parts = FunctionParts.of(function);
    if (parts.signature().returnsReference()) {
      throw new Solver.GaveUp();
    }
    FlowScope outer = scope;
    scope = new FlowScope(facts, function instanceof Expression.ArrowFunction ? outer : null);
    for (Clause.Use capture : parts.captures()) {
      String name = capture.variable().name();
      if (capture.byReference()) {
        share(outer.variable(name), scope.own(name));
      } else {
        outer.variable(name).flowInto(scope.own(name));
      }
    }
    List<Fact.Function.Parameter> parameters = new ArrayList<>();
    for (Clause.Parameter parameter : parts.signature().parameters()) {
      FactSet values = scope.own(parameter.variable().name());
      if (parameter.defaultValue() != null) {
        value(parameter.defaultValue()).flowInto(values);
      }
      parameters.add(
          new Fact.Function.Parameter(
              parameter.variable().name(), values, parameter.byReference(), parameter.variadic()));
    }
    if (parts.body() instanceof Expression result) {
      value(result).flowInto(scope.result);
    } else {
      walk(parts.body());
    }
    Fact.Function made = new Fact.Function(parameters, scope.result);
    scope = outer;
    return made;
  }

  private FactSet constant(String name) {
    return constants.computeIfAbsent(name, unused -> facts.newSet());
  }

  private static void share(FactSet one, FactSet other) {
    one.flowInto(other);
    other.flowInto(one);
  }
}
