package dev.formacro.interpreter.resolve;

import dev.formacro.syntax.BinaryOperator;
import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.Statement;
import dev.formacro.syntax.UnaryOperator;
import dev.formacro.syntax.shape.Syntax;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How much stack lies between the node at hand and its function, in Java frames of about 175 bytes.
 * It is the sum, over the nodes around it in the tree, of the frames that each takes while its
 * parts run. A call charges its height, which is what keeps a run within its stack. The numbers are
 * measured on the JVM's interpreter and on C1 with profiling, whose frames are the largest.
 *
 * <p>A number that grows would stop a stored macro's recursion sooner. Where a node takes more than
 * it counts for, shrink its frame: move what follows its operands into a method of its own.
 */
final class StackHeight {
  /** One to ask an operand, and one for the operand's {@code compute}. */
  private static final int EXPRESSION = 2;

  private static final int BLOCK = 2;

  /** Preparing a result that is written to, and emptying its slot afterwards. */
  private static final int STAND_IN = 2;

  /** The value of {@code ??=} lies below a test and an assignment. */
  private static final int FALLBACK = 3;

  /** A run of arithmetic becomes nested nodes, the fastest, while that stays this shallow. */
  private static final int MOST_FOR_NESTING = 40;

  /** The ways to make a call, which the tree alone does not tell. */
  enum CallKind {
    DIRECT(2, 2),
    GENERAL(2, 4),
    SPREADING(3, 4),
    BUILTIN(1, 0),
    VARIADIC_BUILTIN(3, 0);

    private final int toArguments;
    private final int toCallee;

    CallKind(int toArguments, int toCallee) {
      this.toArguments = toArguments;
      this.toCallee = toCallee;
    }
  }

  /** A node, or a part of one, around the node at hand. */
  private record Level(@Nullable Node node, int start, int height) {}

  private final Deque<Level> levels = new ArrayDeque<>(List.of(new Level(null, 0, 0)));
  private int greatest;

  /** Each {@code enter} is ended by a {@link #leave}. */
  void enter(Expression node) {
    int start = height() + (isFallbackOf(levels.element().node, node) ? FALLBACK : 0);
    climb(node, start, framesOf(node, start));
  }

  void enter(Statement node) {
    climb(
        node,
        height(),
        node instanceof Statement.Switch || node instanceof Statement.Foreach ? 2 : 0);
  }

  void enterBlock() {
    climb(null, height(), BLOCK);
  }

  void enterStandIn() {
    climb(null, height(), STAND_IN);
  }

  void enterArguments(CallKind call) {
    climb(null, height(), call.toArguments);
  }

  void enterFunction(Clause.Signature signature) {
    climb(null, 0, signature.returnsReference() ? 1 : 0);
  }

  void leave() {
    levels.pop();
  }

  /** Returns what the call at hand charges. */
  int ofCall(CallKind call) {
    return height() + call.toCallee;
  }

  int greatest() {
    return greatest;
  }

  /** Tells whether the run of operators at hand is to be nested nodes, and not a chain. */
  boolean nests(Expression.Binary node) {
    return nests(node, levels.element().start);
  }

  private static boolean nests(Expression.Binary node, int start) {
    int operators = node.operators().size();
    return operators == 1 || start + EXPRESSION * operators <= MOST_FOR_NESTING;
  }

  private int height() {
    return levels.element().height;
  }

  private void climb(@Nullable Node node, int start, int frames) {
    levels.push(new Level(node, start, start + frames));
    greatest = Math.max(greatest, start + frames);
  }

  private static int framesOf(Expression node, int start) {
    return EXPRESSION
        + (node instanceof Expression.Binary binary
            ? extraFramesOfOperators(binary, nests(binary, start))
            : extraFramesOf(node));
  }

  /** A node counts for more if its frame is large, or if it reaches its parts through a helper. */
  private static int extraFramesOf(Expression node) {
    if (node instanceof Expression.Unary unary) {
      return unary.operator() == UnaryOperator.TO_STRING ? 1 : 0;
    } else if (node instanceof Expression.Assignment assignment) {
      Expression target = assignment.target();
      return target instanceof Expression.Variable || hasStandIn(target) ? 1 : 0;
    } else if (node instanceof Expression.CompoundAssignment assignment) {
      return hasStandIn(assignment.target()) ? 1 : 0;
    } else if (node instanceof Expression.Isset) {
      return 2;
    }
    boolean isLarge =
        node instanceof Expression.ArrayLiteral
            || node instanceof Expression.ListPattern
            || node instanceof Expression.Interpolation;
    return isLarge ? 1 : 0;
  }

  /** Tells whether a target is an element of a result, as in {@code f()[0] = 1}. */
  private static boolean hasStandIn(Expression target) {
    return target instanceof Expression.Index
        && !(Syntax.root(target) instanceof Expression.Variable);
  }

  private static int extraFramesOfOperators(Expression.Binary node, boolean nests) {
    BinaryOperator first = node.operators().get(0);
    int later = node.operators().size() - 1;
    return switch (first) {
      case AND, WORD_AND, OR, WORD_OR, ELVIS, COALESCE -> 0;
      case CONCAT -> 1;
      default -> nests && OperatorResolver.comparison(first) == null ? EXPRESSION * later : 1;
    };
  }

  @SuppressWarnings("ReferenceEquality") // It asks which part a node is, not what it says.
  private static boolean isFallbackOf(@Nullable Node parent, Node part) {
    return parent instanceof Expression.CompoundAssignment assignment
        && assignment.operator() == BinaryOperator.COALESCE
        && part == assignment.value();
  }
}
