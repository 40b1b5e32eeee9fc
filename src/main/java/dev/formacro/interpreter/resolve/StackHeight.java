package dev.formacro.interpreter.resolve;

import dev.formacro.syntax.BinaryOperator;
import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.Statement;
import dev.formacro.syntax.UnaryOperator;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How much stack lies between the node at hand and its function, in Java frames of about 175 bytes.
 * It is the sum, over the nodes around it in the tree, of the frames that each takes while its
 * parts run. A call charges its height, which is what keeps a run within its stack.
 */
final class StackHeight {
  /** One to ask an operand, and one for the operand's {@code compute}. */
  private static final int EXPRESSION = 2;

  private static final int BLOCK = 2;

  /** A run of arithmetic becomes nested nodes, the fastest, while that stays this shallow. */
  private static final int MOST_FOR_NESTING = 40;

  /** The ways to make a call, which the tree alone does not tell. */
  enum CallKind {
    DIRECT(2, 2),
    GENERAL(3, 4),
    SPREADING(4, 4),
    BUILTIN(1, 0),
    VARIADIC_BUILTIN(3, 0);

    private final int toArguments;
    private final int toCallee;

    CallKind(int toArguments, int toCallee) {
      this.toArguments = toArguments;
      this.toCallee = toCallee;
    }
  }

  private int[] outer = new int[16];
  private int depth;
  private int height;
  private int greatest;

  /** Enters an expression or a statement. Each {@code enter} is ended by a {@link #leave}. */
  void enter(Node node) {
    climbTo(height + framesOf(node));
  }

  void enterBlock() {
    climbTo(height + BLOCK);
  }

  void enterArguments(CallKind call) {
    climbTo(height + call.toArguments);
  }

  void enterFunction(Clause.Signature signature) {
    climbTo(signature.returnsReference() ? 1 : 0);
  }

  void leave() {
    height = outer[--depth];
  }

  /** Returns what the call at hand charges. */
  int ofCall(CallKind call) {
    return height + call.toCallee;
  }

  int greatest() {
    return greatest;
  }

  /** Tells whether the run of operators at hand is to be nested nodes, and not a chain. */
  boolean nests(Expression.Binary node) {
    return nests(node, outer[depth - 1]);
  }

  private static boolean nests(Expression.Binary node, int start) {
    int operators = node.operators().size();
    return operators == 1 || start + EXPRESSION * operators <= MOST_FOR_NESTING;
  }

  private void climbTo(int next) {
    if (depth == outer.length) {
      outer = Arrays.copyOf(outer, 2 * depth);
    }
    outer[depth++] = height;
    height = next;
    greatest = Math.max(greatest, next);
  }

  private int framesOf(Node node) {
    if (node instanceof Expression expression) {
      return EXPRESSION + extraFramesOf(expression);
    }
    return node instanceof Statement.Switch || node instanceof Statement.Foreach ? 2 : 0;
  }

  /** A node counts for more if its frame is large, or if it reaches its parts through a helper. */
  private int extraFramesOf(Expression node) {
    if (node instanceof Expression.Binary binary) {
      return extraFramesOfOperators(binary);
    } else if (node instanceof Expression.Unary unary) {
      return unary.operator() == UnaryOperator.TO_STRING ? 1 : 0;
    } else if (node instanceof Expression.Assignment assignment) {
      return assignment.target() instanceof Expression.Index index && startsAtVariable(index)
          ? 0
          : 1;
    } else if (node instanceof Expression.Index index) {
      return mayComeEarly(index.index()) ? 1 : 0;
    } else if (node instanceof Expression.CompoundAssignment assignment) {
      return assignment.operator() == BinaryOperator.COALESCE
          ? 3
          : startsAtVariable(assignment.target()) ? 0 : 1;
    } else if (node instanceof Expression.Isset) {
      return 2;
    }
    return node instanceof Expression.ArrayLiteral
            || node instanceof Expression.ListPattern
            || node instanceof Expression.Interpolation
        ? 1
        : 0;
  }

  private static boolean secondMayComeEarly(Expression.Binary node) {
    return node.operands().get(0) instanceof Expression.Variable
        && mayComeEarly(node.operands().get(1));
  }

  /** Tells whether an operand may have effects, and so a node that evaluates it first. */
  private static boolean mayComeEarly(@Nullable Expression operand) {
    return operand != null && !operand.children().isEmpty();
  }

  private static boolean startsAtVariable(Expression node) {
    Expression root = node;
    while (root instanceof Expression.Index index) {
      root = index.base();
    }
    return root instanceof Expression.Variable;
  }

  private int extraFramesOfOperators(Expression.Binary node) {
    BinaryOperator first = node.operators().get(0);
    return switch (first) {
      case AND, WORD_AND, OR, WORD_OR, ELVIS, COALESCE -> 0;
      case CONCAT -> 1;
      case POWER, SHIFT_LEFT, SHIFT_RIGHT, BIT_AND, BIT_OR, BIT_XOR, XOR, COMPARE ->
          1 + (nests(node, height) ? (EXPRESSION + 1) * (node.operators().size() - 1) : 0);
      default ->
          nests(node, height)
              ? EXPRESSION * (node.operators().size() - 1)
                  + (OperatorResolver.comparison(first) != null || secondMayComeEarly(node) ? 1 : 0)
              : 1;
    };
  }
}
