package dev.formacro.check.mistakes;

import dev.formacro.check.tree.Callees;
import dev.formacro.diagnostic.Span;
import dev.formacro.syntax.BinaryOperator;
import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.Script;
import dev.formacro.syntax.Statement;
import dev.formacro.syntax.UnaryOperator;
import dev.formacro.syntax.shape.Syntax;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells reads from writes, to find the variables that a function reads without a value. */
final class VariableCheck {
  private enum Access {
    READ,
    /** Reads without a warning if it is not set: {@code isset}, {@code ??}, {@code unset}. */
    TEST,
    WRITE,
    /** Changes what must be there already: {@code +=}, {@code ++}. */
    UPDATE,
    /** Hands out a reference, or may do so. */
    SHARE
  }

  private final Callees callees;
  private final Findings findings;
  private final VariableChanges changes = new VariableChanges();
  private final VariableScope top = new VariableScope(null, false);
  private final List<VariableScope> scopes = new ArrayList<>(List.of(top));
  private VariableScope scope = top;

  /** The parameters of the arrow functions around, which otherwise share their outer scope. */
  private Set<String> arrowParameters = new HashSet<>();

  private boolean returnsReference;
  private boolean silenced;

  VariableCheck(Callees callees, Findings findings) {
    this.callees = callees;
    this.findings = findings;
  }

  /** Reports its findings, and returns where variables change. */
  VariableChanges check(Script script, Set<String> given) {
    top.write(VariableScope.VALUES, null, Span.NONE);
    given.forEach(name -> top.write(name, null, Span.NONE));
    walk(script);
    scopes.forEach(each -> each.report(findings));
    return changes;
  }

  private void walk(@Nullable Node node) {
    if (node instanceof Expression expression) {
      expression(expression);
    } else if (node instanceof Statement statement) {
      statement(statement);
    } else if (node instanceof Clause.Item item && item.byReference()) {
      walk(item.key());
      reference(item.value());
    } else if (node instanceof Clause.StaticVariable kept) {
      changes.noteOutlivesCalls(kept.variable().name());
      access(kept.variable(), Access.WRITE);
    } else if (node != null) {
      walkChildren(node);
    }
  }

  private void walkChildren(Node node) {
    for (Node child : node.children()) {
      walk(child);
    }
  }

  private void statement(Statement node) {
    if (node instanceof Statement.Foreach loop) {
      assign(loop.value(), loop.subject(), loop.byReference());
      if (loop.key() != null) {
        access(loop.key(), Access.WRITE);
      }
      scope.order.loop(() -> walk(loop.body()));
    } else if (node instanceof Statement.For loop) {
      loop.initializers().forEach(this::walk);
      scope.order.loop(() -> round(loop));
    } else if (node instanceof Statement.While || node instanceof Statement.DoWhile) {
      scope.order.loop(() -> walkChildren(node));
    } else if (node instanceof Statement.If choice) {
      scope.order.maybe(() -> branches(choice));
    } else if (node instanceof Statement.Switch) {
      scope.order.maybe(() -> walkChildren(node));
    } else if (node instanceof Statement.Continue) {
      scope.order.noteContinue();
    } else if (node instanceof Statement.FunctionDeclaration function) {
      function(new VariableScope(top, false), function.signature(), List.of(), function.body());
    } else if (node instanceof Statement.Global global) {
      for (Expression.Variable variable : global.variables()) {
        changes.noteOutlivesCalls(variable.name());
        top.writeFromFunction(variable.name(), variable.span());
        access(variable, Access.WRITE);
      }
    } else if (node instanceof Statement.Unset unset) {
      unset.targets().forEach(this::unset);
    } else if (node instanceof Statement.Return end && end.value() != null && returnsReference) {
      reference(end.value());
    } else {
      walkChildren(node);
    }
  }

  private void round(Statement.For loop) {
    loop.conditions().forEach(this::walk);
    walk(loop.body());
    loop.updates().forEach(this::walk);
  }

  private void branches(Statement.If choice) {
    List<String> set = new ArrayList<>();
    for (Clause.Branch branch : choice.branches()) {
      walk(branch.condition());
      set.addAll(scope.order.branch(() -> walk(branch.body())));
    }
    walk(choice.otherwise());
    scope.order.join(set);
  }

  private void expression(Expression node) {
    if (isLazy(node)) {
      scope.order.maybe(() -> operation(node));
    } else {
      operation(node);
    }
  }

  /** Tells whether some of an expression's operands may be left out. */
  private static boolean isLazy(Expression node) {
    BinaryOperator operator =
        node instanceof Expression.Binary run
            ? run.operators().get(0)
            : node instanceof Expression.CompoundAssignment update ? update.operator() : null;
    return operator == null
        ? node instanceof Expression.Ternary
            || node instanceof Expression.Match
            || node instanceof Expression.ArrowFunction
            || node instanceof Expression.Isset
        : operator == BinaryOperator.COALESCE || Syntax.isLogical(operator);
  }

  private void operation(Expression node) {
    if (node instanceof Expression.Variable || node instanceof Expression.Index) {
      access(node, Access.READ);
    } else if (node instanceof Expression.Assignment set) {
      assign(set.target(), set.value(), false);
    } else if (node instanceof Expression.ReferenceAssignment set) {
      assign(set.target(), set.source(), true);
    } else if (node instanceof Expression.CompoundAssignment update) {
      boolean sets = update.operator() == BinaryOperator.COALESCE;
      access(update.target(), sets ? Access.WRITE : Access.UPDATE);
      walk(update.value());
    } else if (node instanceof Expression.Increment update) {
      access(update.target(), Access.UPDATE);
    } else if (node instanceof Expression.Isset isset) {
      isset.operands().forEach(operand -> access(operand, Access.TEST));
    } else if (node instanceof Expression.Empty empty) {
      access(empty.operand(), Access.TEST);
    } else if (node instanceof Expression.Binary run
        && run.operators().get(0) == BinaryOperator.COALESCE) {
      int last = run.operands().size() - 1;
      for (int i = 0; i <= last; i++) {
        access(run.operands().get(i), i < last ? Access.TEST : Access.READ);
      }
    } else if (node instanceof Expression.Unary at && at.operator() == UnaryOperator.SILENCE) {
      boolean before = silenced;
      silenced = true;
      walk(at.operand());
      silenced = before;
    } else if (node instanceof Expression.Call call) {
      call(call);
    } else if (node instanceof Expression.DynamicCall call) {
      walk(call.callee());
      call.arguments().forEach(argument -> access(argument.value(), Access.SHARE));
    } else if (node instanceof Expression.Closure closure) {
      function(new VariableScope(scope, true), closure.signature(), closure.uses(), closure.body());
    } else if (node instanceof Expression.ArrowFunction arrow) {
      arrow(arrow);
    } else {
      walkChildren(node);
    }
  }

  private void call(Expression.Call call) {
    boolean known = callees.builtin(call) != null || callees.signature(call) != null;
    for (int i = 0; i < call.arguments().size(); i++) {
      Clause.Argument argument = call.arguments().get(i);
      boolean shared = !known || argument.spread() || callees.mayTakeReference(call, i);
      access(argument.value(), shared ? Access.SHARE : Access.READ);
    }
  }

  private void assign(Expression target, Expression value, boolean byReference) {
    // An element's keys are worked out before the value.
    boolean isElement = target instanceof Expression.Index;
    if (isElement) {
      access(target, Access.WRITE);
    }
    if (byReference || Syntax.takesReferences(target)) {
      reference(value);
    } else {
      walk(value);
    }
    if (!isElement) {
      access(target, Access.WRITE);
    }
  }

  private void reference(Expression node) {
    changes.noteReference();
    access(node, Access.SHARE);
  }

  private void unset(Expression target) {
    if (Syntax.root(target) instanceof Expression.Variable variable) {
      changes.note(variable);
    }
    if (target instanceof Expression.Index) {
      access(target, Access.TEST);
    }
  }

  private void access(Expression node, Access access) {
    if (node instanceof Expression.ListPattern pattern) {
      for (Clause.Slot slot : pattern.slots()) {
        walk(slot.key());
        if (slot.target() != null) {
          access(slot.target(), Access.WRITE);
        }
      }
      return;
    }
    Expression base = node;
    List<@Nullable Expression> keys = new ArrayList<>();
    while (base instanceof Expression.Index index) {
      keys.add(0, index.index());
      base = index.base();
    }
    if (base instanceof Expression.Variable variable) {
      note(variable, keys.isEmpty() ? null : keyName(keys.get(0)), access);
    } else {
      expression(base);
    }
    for (Expression key : keys) {
      walk(key);
    }
  }

  private void note(Expression.Variable variable, @Nullable String firstKey, Access access) {
    if (access != Access.READ && access != Access.TEST) {
      changes.note(variable);
    }
    if (arrowParameters.contains(variable.name())) {
      return;
    }
    if (access == Access.WRITE || access == Access.SHARE) {
      scope.write(variable.name(), firstKey, variable.span());
    }
    if (access != Access.WRITE) {
      scope.read(variable.name(), firstKey, access == Access.TEST || silenced, variable.span());
    }
  }

  private void function(
      VariableScope inner, Clause.Signature signature, List<Clause.Use> captures, Node body) {
    for (Clause.Use capture : captures) {
      if (capture.byReference()) {
        reference(capture.variable());
      } else {
        walk(capture.variable());
      }
    }
    VariableScope outer = scope;
    Set<String> outerParameters = arrowParameters;
    boolean outerReturnsReference = returnsReference;
    scopes.add(inner);
    scope = inner;
    arrowParameters = new HashSet<>();
    returnsReference = signature.returnsReference();
    captures.forEach(capture -> access(capture.variable(), Access.WRITE));
    for (Clause.Parameter parameter : signature.parameters()) {
      access(parameter.variable(), Access.WRITE);
      if (parameter.byReference()) {
        changes.noteReference();
      }
    }
    walk(body);
    scope = outer;
    arrowParameters = outerParameters;
    returnsReference = outerReturnsReference;
  }

  private void arrow(Expression.ArrowFunction arrow) {
    List<String> added = new ArrayList<>();
    for (Clause.Parameter parameter : arrow.signature().parameters()) {
      if (arrowParameters.add(parameter.variable().name())) {
        added.add(parameter.variable().name());
      }
    }
    access(arrow.body(), arrow.signature().returnsReference() ? Access.SHARE : Access.READ);
    added.forEach(arrowParameters::remove);
  }

  private static String keyName(@Nullable Expression key) {
    return key instanceof Expression.StringLiteral text ? text.bytes() : VariableScope.ANY_KEY;
  }
}
