package dev.formacro.syntax.shape;

import dev.formacro.syntax.BinaryOperator;
import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.Precedence;
import dev.formacro.syntax.Script;
import dev.formacro.syntax.Statement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Questions about the shape of a node that the resolver and the checks ask. */
public final class Syntax {
  private Syntax() {}

  public static boolean isArithmetic(BinaryOperator operator) {
    Precedence precedence = operator.precedence();
    return precedence == Precedence.SUM
        || precedence == Precedence.PRODUCT
        || precedence == Precedence.POWER;
  }

  public static boolean isLogical(BinaryOperator operator) {
    return switch (operator) {
      case AND, OR, WORD_AND, WORD_OR, XOR -> true;
      default -> false;
    };
  }

  public static boolean isFunction(Node node) {
    return node instanceof Statement.FunctionDeclaration
        || node instanceof Expression.Closure
        || node instanceof Expression.ArrowFunction;
  }

  /** Returns what an element is taken from in the end: {@code $a} for {@code $a[1][2]}. */
  public static Expression root(Expression node) {
    Expression root = node;
    while (root instanceof Expression.Index index) {
      root = index.base();
    }
    return root;
  }

  /** Tells whether a pattern such as {@code [$a, &$b]} makes references to what it is given. */
  public static boolean takesReferences(@Nullable Expression target) {
    if (target instanceof Expression.ListPattern pattern) {
      for (Clause.Slot slot : pattern.slots()) {
        if (slot.byReference() || takesReferences(slot.target())) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Returns the functions that exist from the start: those at the top level, or in blocks there.
   */
  public static List<Statement.FunctionDeclaration> hoistedFunctions(Script script) {
    List<Statement.FunctionDeclaration> functions = new ArrayList<>();
    addHoisted(script.statements(), functions);
    return functions;
  }

  private static void addHoisted(
      List<Statement> statements, List<Statement.FunctionDeclaration> functions) {
    for (Statement statement : statements) {
      if (statement instanceof Statement.Block block) {
        addHoisted(block.statements(), functions);
      } else if (statement instanceof Statement.FunctionDeclaration function) {
        functions.add(function);
      }
    }
  }

  /** Returns a node and all below it, parents first, so that many checks can share one walk. */
  public static List<Node> flatten(Node root) {
    List<Node> nodes = new ArrayList<>();
    flatten(root, nodes);
    return nodes;
  }

  private static void flatten(Node node, List<Node> nodes) {
    nodes.add(node);
    for (Node child : node.children()) {
      flatten(child, nodes);
    }
  }
}
