package dev.formacro.check.uses;

import dev.formacro.builtin.registry.Registry;
import dev.formacro.check.path.FieldPath;
import dev.formacro.check.path.FieldUse;
import dev.formacro.check.path.FieldUse.Kind;
import dev.formacro.check.path.Key;
import dev.formacro.check.tree.Callees;
import dev.formacro.check.tree.FunctionParts;
import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.Script;
import dev.formacro.syntax.Statement;
import dev.formacro.syntax.shape.Syntax;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Walks a tree once. A variable that is given a part of {@code $values} is followed through the
 * rest of its block or loop; if it also turns up elsewhere, all of that part counts as used.
 */
final class DirectUses {
  private record Found(Kind kind, AliasPath reach) {}

  private final Script script;
  private final Callees callees;
  private final ClosureVariables closures;
  private final AliasScope top = new AliasScope(false, null);
  private final List<AliasScope> scopes = new ArrayList<>(List.of(top));
  private final List<Found> found = new ArrayList<>();
  private final List<FieldUse> uses = new ArrayList<>();
  private AliasScope scope = top;

  DirectUses(Script script, Registry registry) {
    this.script = script;
    List<Node> nodes = Syntax.flatten(script);
    this.callees = new Callees(script, nodes, registry);
    this.closures = new ClosureVariables(nodes);
  }

  List<FieldUse> find() {
    top.admitValues(true);
    walk(script);
    for (AliasScope each : scopes) {
      each.settle();
      for (Alias alias : each.bound) {
        if (alias.leaks && alias.origin != null) {
          found.add(new Found(alias.writesThrough ? Kind.SHARE : Kind.READ, alias.origin));
        }
      }
    }
    for (Found use : found) {
      if (use.reach.alias().isReliable()) {
        uses.add(new FieldUse(use.kind, use.reach.keys(), use.reach.node()));
      }
    }
    uses.sort(Comparator.comparingInt(use -> use.node().span().start()));
    return uses;
  }

  private void walk(Node node) {
    if (node instanceof Expression expression) {
      expression(expression);
    } else if (node instanceof Statement statement) {
      statement(statement);
    } else if (node instanceof Clause.Item item && item.byReference()) {
      walkIfAny(item.key());
      use(item.value(), Kind.SHARE);
    } else {
      walkBlock(node);
    }
  }

  private void walkIfAny(@Nullable Node node) {
    if (node != null) {
      walk(node);
    }
  }

  private void walkBlock(Node node) {
    int mark = scope.bound.size();
    node.children().forEach(this::walk);
    scope.release(mark);
  }

  private void statement(Statement node) {
    if (node instanceof Statement.ExpressionStatement only) {
      if (only.expression() instanceof Expression.Assignment set) {
        bind(set.target(), source(set.value(), false), false);
      } else if (only.expression() instanceof Expression.ReferenceAssignment set) {
        bind(set.target(), source(set.source(), true), true);
      } else {
        expression(only.expression());
      }
    } else if (node instanceof Statement.Foreach loop) {
      foreach(loop);
    } else if (node instanceof Statement.FunctionDeclaration function) {
      function(function, null, 0);
    } else if (node instanceof Statement.Unset unset) {
      unset.targets().forEach(this::unset);
    } else if (node instanceof Statement.Return end && scope.returnsReference) {
      end.children().forEach(value -> use((Expression) value, Kind.SHARE));
    } else if (node instanceof Statement.Global global) {
      for (Expression.Variable variable : global.variables()) {
        top.noteShared(variable.name());
        scope.noteShared(variable.name());
      }
    } else {
      walkBlock(node);
    }
  }

  private void expression(Expression node) {
    if (node instanceof Expression.Variable || node instanceof Expression.Index) {
      use(node, Kind.READ);
    } else if (node instanceof Expression.Assignment set) {
      use(set.value(), Syntax.takesReferences(set.target()) ? Kind.SHARE : Kind.READ);
      bind(set.target(), null, false);
    } else if (node instanceof Expression.ReferenceAssignment set) {
      use(set.source(), Kind.SHARE);
      bind(set.target(), null, true);
    } else if (node instanceof Expression.CompoundAssignment update) {
      use(update.target(), Kind.UPDATE);
      walk(update.value());
    } else if (node instanceof Expression.Increment update) {
      use(update.target(), Kind.UPDATE);
    } else if (node instanceof Expression.Isset || node instanceof Expression.Empty) {
      node.children().forEach(operand -> use((Expression) operand, Kind.PROBE));
    } else if (node instanceof Expression.Call call) {
      call(call);
    } else if (node instanceof Expression.DynamicCall call) {
      walk(call.callee());
      Kind kind = closures.mayTakeReference(call.callee()) ? Kind.SHARE : Kind.READ;
      call.arguments().forEach(argument -> use(argument.value(), kind));
    } else if (Syntax.isFunction(node)) {
      function(node, null, 0);
    } else {
      node.children().forEach(this::walk);
    }
  }

  /** Walks an expression's keys, and returns where it leads; or walks all of it, for null. */
  private @Nullable AliasPath reach(Expression node) {
    List<Expression.Index> steps = new ArrayList<>();
    Expression base = node;
    while (base instanceof Expression.Index index) {
      steps.add(0, index);
      base = index.base();
    }
    AliasPath reach = null;
    if (base instanceof Expression.Variable variable) {
      reach = variable(variable);
    } else {
      expression(base);
    }
    for (Expression.Index step : steps) {
      Expression key = step.index();
      walkIfAny(key);
      if (reach != null) {
        reach = reach.then(key == null ? Key.any(Key.Kind.APPENDED, step) : Key.of(key), step);
      }
    }
    return reach;
  }

  private @Nullable AliasPath variable(Expression.Variable variable) {
    AliasScope owner = scope.ownerOf(variable.name());
    if (!owner.equals(scope)) {
      copy(variable.name(), variable(variable, owner), scope);
      scope.inherit(variable.name());
    }
    return variable(variable, scope);
  }

  private static @Nullable AliasPath variable(Expression.Variable variable, AliasScope owner) {
    Alias alias = owner.find(variable.name());
    if (alias == null) {
      owner.noteUnfollowed(variable.name());
      return null;
    }
    return new AliasPath(
        alias, alias.origin == null ? FieldPath.EMPTY : alias.origin.keys(), variable);
  }

  private @Nullable AliasPath use(Expression node, Kind kind) {
    AliasPath reach = reach(node);
    note(reach, kind);
    return reach;
  }

  private void note(@Nullable AliasPath reach, Kind kind) {
    if (reach == null) {
      return;
    }
    if (!kind.writes() || reach.alias().writesThrough) {
      found.add(new Found(kind, reach));
      return;
    }
    reach.alias().changes = true;
    if (kind.reads()) {
      found.add(new Found(Kind.READ, reach));
    }
  }

  private @Nullable AliasPath source(Expression node, boolean byReference) {
    AliasPath reach = reach(node);
    if (byReference && reach != null && !reach.alias().writesThrough) {
      reach.alias().changes = true;
    }
    return reach;
  }

  /** Gives a target a part of the values, or for null anything else. */
  private void bind(Expression target, @Nullable AliasPath origin, boolean byReference) {
    if (target instanceof Expression.ListPattern pattern) {
      destructure(pattern, origin);
    } else if (origin != null
        && target instanceof Expression.Variable variable
        && scope.canBind(variable.name(), origin)) {
      note(origin, Kind.PROBE);
      scope.bind(variable.name(), origin, byReference);
    } else {
      note(origin, byReference ? Kind.SHARE : Kind.READ);
      AliasPath old = use(target, byReference ? Kind.SHARE : Kind.WRITE);
      if (old != null && byReference) {
        old.alias().changes = true;
      }
    }
  }

  private void destructure(Expression.ListPattern pattern, @Nullable AliasPath origin) {
    int position = 0;
    for (Clause.Slot slot : pattern.slots()) {
      Expression key = slot.key();
      Expression target = slot.target();
      walkIfAny(key);
      if (target != null) {
        Key step =
            key != null
                ? Key.of(key)
                : new Key(Key.Kind.LITERAL, Integer.toString(position), slot.span(), target);
        bind(target, origin == null ? null : origin.then(step, target), slot.byReference());
      }
      position++;
    }
  }

  private void foreach(Statement.Foreach loop) {
    AliasPath subject = source(loop.subject(), loop.byReference());
    note(subject, Kind.PROBE);
    int mark = scope.bound.size();
    if (loop.key() != null) {
      bind(loop.key(), null, false);
    }
    bind(loop.value(), subject == null ? null : subject.each(), loop.byReference());
    walk(loop.body());
    scope.release(mark);
  }

  private void unset(Expression target) {
    // Unsetting a mere variable changes no field, not even through a reference.
    if (!(target instanceof Expression.Variable variable) || variable.name().equals("values")) {
      use(target, Kind.WRITE);
    }
  }

  private void call(Expression.Call call) {
    List<Expression> given = call.arguments().stream().map(Clause.Argument::value).toList();
    boolean spread = call.arguments().stream().anyMatch(Clause.Argument::spread);
    String name = spread || given.isEmpty() ? "" : callees.standardName(call);
    if (given.size() == 1 && (name.equals("count") || name.equals("array_keys"))) {
      use(given.get(0), Kind.PROBE);
    } else if (given.size() > 1 && name.equals("array_column")) {
      columns(given);
    } else if (given.size() == 2 && name.equals("array_map") && Syntax.isFunction(given.get(0))) {
      function(given.get(0), use(given.get(1), Kind.READ), 0);
    } else if (given.size() == 2
        && name.equals("array_filter")
        && Syntax.isFunction(given.get(1))) {
      function(given.get(1), use(given.get(0), Kind.READ), 0);
    } else if (given.size() > 1 && name.equals("array_reduce") && Syntax.isFunction(given.get(1))) {
      function(given.get(1), use(given.get(0), Kind.READ), 1);
      given.subList(2, given.size()).forEach(this::walk);
    } else {
      for (int i = 0; i < given.size(); i++) {
        use(given.get(i), callees.mayTakeReference(call, i) ? Kind.SHARE : Kind.READ);
      }
      if (name.equals("fail")) {
        uses.add(new FieldUse(Kind.FAIL, FailArgument.keys(given.get(0)), given.get(0)));
      }
    }
  }

  private void columns(List<Expression> given) {
    AliasPath rows = use(given.get(0), Kind.PROBE);
    for (Expression column : given.subList(1, given.size())) {
      walk(column);
      if (rows != null) {
        boolean named = Key.literalName(column) != null;
        note(named ? rows.each().then(Key.of(column), column) : rows, Kind.READ);
      }
    }
  }

  /** Walks a function, whose parameter at a position may be given each element of a list. */
  private void function(Node function, @Nullable AliasPath list, int position) {
    FunctionParts parts = FunctionParts.of(function);
    AliasScope around = function instanceof Expression.ArrowFunction ? scope : null;
    AliasScope inner = new AliasScope(parts.signature().returnsReference(), around);
    scopes.add(inner);
    int index = 0;
    for (Clause.Parameter parameter : parts.signature().parameters()) {
      String name = parameter.variable().name();
      boolean takesElement = index++ == position && !parameter.variadic();
      if (list != null && takesElement && inner.canBind(name, list)) {
        inner.bind(name, list.each(), false);
      } else {
        inner.noteUnfollowed(name);
      }
      inner.addParameter(name);
    }
    for (Clause.Use capture : parts.captures()) {
      if (!inner.hasParameter(capture.variable().name())) {
        capture(capture, inner);
      }
    }
    if (parts.hasGlobalValues()) {
      inner.admitValues(true);
    }
    AliasScope outer = scope;
    scope = inner;
    if (parts.body() instanceof Expression result && inner.returnsReference) {
      use(result, Kind.SHARE);
    } else {
      walk(parts.body());
    }
    scope = outer;
  }

  private void capture(Clause.Use capture, AliasScope inner) {
    String name = capture.variable().name();
    AliasPath reach = variable(capture.variable());
    if (!capture.byReference()) {
      copy(name, reach, inner);
    } else if (reach != null && reach.alias().origin == null) {
      inner.admitValues(reach.alias().writesThrough);
    } else {
      scope.noteShared(name);
      inner.noteShared(name);
    }
  }

  /** Gives a function its own copy of a variable from around it. */
  private void copy(String name, @Nullable AliasPath reach, AliasScope inner) {
    if (reach != null && reach.alias().origin == null) {
      inner.admitValues(false);
    } else if (reach != null && inner.canBind(name, reach)) {
      inner.bind(name, reach, false);
    } else {
      note(reach, Kind.READ);
    }
  }
}
