package dev.formacro.interpreter.resolve;

import dev.formacro.builtin.registry.Builtin;
import dev.formacro.syntax.BinaryOperator;
import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.Statement;
import dev.formacro.syntax.UnaryOperator;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How much stack lies between the node at hand and its function, in Java frames of about 175 bytes.
 * It is the sum, over the nodes around it in the tree, of the frames that each takes while its
 * parts run. A call charges its height, which is what keeps a run within its stack. The numbers are
 * measured on the JVM's interpreter and on C1 with profiling, whose frames are the largest.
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
    GENERAL(4, 4),
    BUILTIN(1, 0),
    WIDE_BUILTIN(2, 0),
    VARIADIC_BUILTIN(4, 0);

    private final int toArguments;
    private final int toCallee;

    CallKind(int toArguments, int toCallee) {
      this.toArguments = toArguments;
      this.toCallee = toCallee;
    }

    static CallKind of(Builtin builtin) {
      return builtin.isVariadic()
          ? VARIADIC_BUILTIN
          : builtin.parameters().size() > 2 ? WIDE_BUILTIN : BUILTIN;
    }
  }

  /** A node, or a part of one, around the node at hand. */
  private record Level(@Nullable Node node, int start, int height) {}

  private final Deque<Level> levels = new ArrayDeque<>(List.of(new Level(null, 0, 0)));
  private int greatest;

  /** Enters an expression or a statement. Each {@code enter} is ended by a {@link #leave}. */
  void enter(Node node) {
    int start = height() + extraFramesBetween(levels.element().node, node);
    climb(node, start, framesOf(node, start));
  }

  void enterBlock() {
    climb(null, height(), BLOCK);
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

  private static int framesOf(Node node, int start) {
    if (node instanceof Expression.Binary binary) {
      return EXPRESSION + extraFramesOfOperators(binary, nests(binary, start));
    } else if (node instanceof Expression expression) {
      return EXPRESSION + extraFramesOf(expression);
    }
    return node instanceof Statement.Switch || node instanceof Statement.Foreach ? 2 : 0;
  }

  /** A node counts for more if its frame is large, or if it reaches its parts through a helper. */
  private static int extraFramesOf(Expression node) {
    if (node instanceof Expression.Unary unary) {
      return unary.operator() == UnaryOperator.TO_STRING ? 1 : 0;
    } else if (node instanceof Expression.CompoundAssignment assignment) {
      return assignment.operator() == BinaryOperator.COALESCE ? 3 : 1;
    } else if (node instanceof Expression.Isset || node instanceof Expression.ArrayLiteral) {
      return 2;
    }
    boolean isLarge =
        node instanceof Expression.Assignment
            || node instanceof Expression.ListPattern
            || node instanceof Expression.Interpolation
            || node instanceof Expression.Match;
    return isLarge ? 1 : 0;
  }

  private static int extraFramesOfOperators(Expression.Binary node, boolean nests) {
    int later = node.operators().size() - 1;
    return switch (node.operators().get(0)) {
      case AND, WORD_AND, OR, WORD_OR, ELVIS, COALESCE -> 0;
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, MODULO -> nests ? EXPRESSION * later : 1;
      case POWER, SHIFT_LEFT, SHIFT_RIGHT, BIT_AND, BIT_OR, BIT_XOR, XOR, COMPARE ->
          nests ? (EXPRESSION + 1) * later + 1 : 1;
      default -> 1;
    };
  }

  /** Some nodes reach just one of their parts through a helper. */
  @SuppressWarnings("ReferenceEquality") // It asks which part a node is, not what it says.
  private static int extraFramesBetween(@Nullable Node parent, Node part) {
    boolean isFarther =
        (parent instanceof Expression.Ternary choice && part == choice.condition())
            || (parent instanceof Expression.Index index && part == index.index())
            || (parent instanceof Expression.DynamicCall call && part == call.callee())
            || (parent instanceof Expression.Binary binary
                && part == binary.operands().get(1)
                && holdsFirstOperand(binary));
    return isFarther ? 1 : 0;
  }

  /** Arithmetic and comparisons go straight on only after a number. */
  private static boolean holdsFirstOperand(Expression.Binary node) {
    Expression first = node.operands().get(0);
    return switch (node.operators().get(0)) {
      case AND, WORD_AND, OR, WORD_OR, ELVIS, COALESCE, CONCAT -> false;
      default ->
          !(first instanceof Expression.IntegerLiteral || first instanceof Expression.FloatLiteral);
    };
  }
}
