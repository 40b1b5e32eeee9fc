package dev.formacro.form.plan;

import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.Script;
import dev.formacro.syntax.Statement;
import dev.formacro.syntax.shape.Syntax;

/** Tells a rule that is written for one row from one that goes through the rows itself. */
final class RowVariables {
  private final String name;
  private boolean bound;
  private boolean expected;

  private RowVariables(String name) {
    this.name = name;
  }

  /** Tells whether a macro reads {@code $row} or {@code $rows} before it has set that variable. */
  static boolean areExpectedBy(Script script) {
    return isExpected(FormMacro.ROW, script) || isExpected(FormMacro.ROWS, script);
  }

  private static boolean isExpected(String name, Script script) {
    RowVariables search = new RowVariables(name);
    search.walk(script);
    return search.expected;
  }

  private void walk(Node node) {
    if (node instanceof Expression.Variable variable) {
      expected |= !bound && variable.name().equals(name);
    } else if (node instanceof Expression.Assignment set) {
      walk(set.value());
      bind(set.target());
    } else if (node instanceof Expression.ReferenceAssignment set) {
      walk(set.source());
      bind(set.target());
    } else if (node instanceof Statement.Foreach loop) {
      walk(loop.subject());
      if (loop.key() != null) {
        bind(loop.key());
      }
      bind(loop.value());
      walk(loop.body());
    } else if (node instanceof Clause.Parameter parameter) {
      bind(parameter.variable());
    } else {
      boolean boundOutside = bound;
      node.children().forEach(this::walk);
      if (Syntax.isFunction(node)) {
        bound = boundOutside;
      }
    }
  }

  private void bind(Node target) {
    if (target instanceof Expression.Variable variable) {
      bound |= variable.name().equals(name);
    } else if (target instanceof Expression.ListPattern || target instanceof Clause.Slot) {
      target.children().forEach(this::bind);
    } else {
      walk(target);
    }
  }
}
