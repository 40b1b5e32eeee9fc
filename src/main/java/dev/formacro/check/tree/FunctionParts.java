package dev.formacro.check.tree;

import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.Statement;
import java.util.List;

/** What declared functions, closures and arrow functions have in common. */
public record FunctionParts(Clause.Signature signature, List<Clause.Use> captures, Node body) {
  public static FunctionParts of(Node function) {
    if (function instanceof Statement.FunctionDeclaration declared) {
      return new FunctionParts(declared.signature(), List.of(), declared.body());
    } else if (function instanceof Expression.Closure closure) {
      return new FunctionParts(closure.signature(), closure.uses(), closure.body());
    }
    Expression.ArrowFunction arrow = (Expression.ArrowFunction) function;
    return new FunctionParts(arrow.signature(), List.of(), arrow.body());
  }

  public boolean hasGlobalValues() {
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
}
