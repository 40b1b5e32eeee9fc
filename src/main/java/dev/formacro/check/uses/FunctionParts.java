package dev.formacro.check.uses;

import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.Statement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What declared functions, closures and arrow functions have in common. */
record FunctionParts(Clause.Signature signature, List<Clause.Use> captures, Node body) {
  static FunctionParts of(Node function) {
    if (function instanceof Statement.FunctionDeclaration declared) {
      return new FunctionParts(declared.signature(), List.of(), declared.body());
    } else if (function instanceof Expression.Closure closure) {
      return new FunctionParts(closure.signature(), closure.uses(), closure.body());
    }
    Expression.ArrowFunction arrow = (Expression.ArrowFunction) function;
    Map<String, Clause.Use> captures = new LinkedHashMap<>();
    collectVariables(arrow.body(), captures);
    return new FunctionParts(arrow.signature(), List.copyOf(captures.values()), arrow.body());
  }

  boolean hasGlobalValues() {
    return hasGlobalValues(body);
  }

  private static boolean hasGlobalValues(Node node) {
    if (node instanceof Statement.Global global) {
      return global.variables().stream().anyMatch(variable -> variable.name().equals("values"));
    } else if (node instanceof Expression || node instanceof Statement.FunctionDeclaration) {
      return false;
    }
    for (Node child : node.children()) {
      if (hasGlobalValues(child)) {
        return true;
      }
    }
    return false;
  }

  private static void collectVariables(Node node, Map<String, Clause.Use> captures) {
    if (node instanceof Expression.Variable variable) {
      captures.putIfAbsent(variable.name(), new Clause.Use(variable.span(), false, variable));
    }
    for (Node child : node.children()) {
      collectVariables(child, captures);
    }
  }
}
