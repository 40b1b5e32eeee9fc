package dev.formacro.syntax;

import dev.formacro.diagnostic.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that has a value. Parentheses leave no node: they lie outside the span of what they
 * hold. A literal's {@code spelling} is its source text, and is empty for a node built in code.
 */
public sealed interface Expression extends Node {
  /** Calls the method of the visitor that takes this kind of node. */
  <R> R accept(Visitor<R> visitor);

  /** {@code null}. */
  record NullLiteral(Span span) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code true} or {@code false}. */
  record BooleanLiteral(Span span, boolean value) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A whole number. In source a minus sign is a {@link Unary}, except in {@code "$a[-1]"}. */
  record IntegerLiteral(Span span, long value, String spelling) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A number with a fraction or an exponent, or a whole one too large for a long. */
  record FloatLiteral(Span span, double value, String spelling) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Text without variables, in any quotes. Each char of {@code bytes} is one byte of UTF-8. */
  record StringLiteral(Span span, String bytes, String spelling) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * Text with variables. The delimiters are double quotes, or the first line of a heredoc with its
   * line break and the last line break with the indented label.
   */
  record Interpolation(Span span, String opening, List<Clause.Piece> pieces, String closing)
      implements Expression {
    /** Copies the list. */
    public Interpolation {
      pieces = List.copyOf(pieces);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code $name}. The name is without the dollar sign; the span is with it. */
  record Variable(Span span, String name) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A constant, also a magic one such as {@code __LINE__}, without any leading backslash. */
  record Constant(Span span, String name) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code [1, 2]}, or {@code array(1, 2)} in the long syntax. */
  record ArrayLiteral(Span span, List<Clause.Item> items, boolean longSyntax)
      implements Expression {
    /** Copies the list. */
    public ArrayLiteral {
      items = List.copyOf(items);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code [$a, $b]} or {@code list($a, $b)}, as the target of an assignment or a foreach. */
  record ListPattern(Span span, List<Clause.Slot> slots, boolean longSyntax) implements Expression {
    /** Copies the list. */
    public ListPattern {
      slots = List.copyOf(slots);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code base[index]}, or {@code base[]} where it is written to or is an argument. */
  @SuppressWarnings("exports")
  record Index(Span span, Expression base, @Nullable Expression index) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code name(arguments)}. */
  record Call(Span span, Clause.Name name, List<Clause.Argument> arguments) implements Expression {
    /** Copies the list. */
    public Call {
      arguments = List.copyOf(arguments);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code $callee(arguments)}. */
  record DynamicCall(Span span, Expression callee, List<Clause.Argument> arguments)
      implements Expression {
    /** Copies the list. */
    public DynamicCall {
      arguments = List.copyOf(arguments);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code name(...)}, which makes a closure. */
  record NamedCallable(Span span, Clause.Name name) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code $callee(...)}, which makes a closure. */
  record DynamicCallable(Span span, Expression callee) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A prefix operator or a cast. */
  record Unary(Span span, UnaryOperator operator, Expression operand) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code ++} or {@code --}, before or after a variable or an element. */
  record Increment(Span span, Expression target, boolean prefix, boolean decrement)
      implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * A run of operators of one precedence, such as {@code a + b - c}: operator {@code i} stands
   * between operands {@code i} and {@code i + 1}. A run of {@code ??} groups to the right, any
   * other to the left. A comparison or a {@code **} has exactly two operands.
   */
  record Binary(Span span, List<Expression> operands, List<BinaryOperator> operators)
      implements Expression {
    /** Copies the lists, and checks that they make one run. */
    public Binary {
      operands = List.copyOf(operands);
      operators = List.copyOf(operators);
      BinaryOperator.requireRun(operators, operands.size());
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code condition ? then : otherwise}. The short form, {@code ?:}, is a {@link Binary}. */
  record Ternary(Span span, Expression condition, Expression then, Expression otherwise)
      implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code target = value}, to a variable, an {@link Index} or a {@link ListPattern}. */
  record Assignment(Span span, Expression target, Expression value) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code target += value} and its like, also {@code ??=}. */
  record CompoundAssignment(Span span, Expression target, BinaryOperator operator, Expression value)
      implements Expression {
    /** Checks that the operator has a form with {@code =}. */
    public CompoundAssignment {
      operator.requireCompound();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code target = &source}, where the source is a variable, an element or a call. */
  record ReferenceAssignment(Span span, Expression target, Expression source)
      implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code isset(operands)}, each a variable or an {@link Index}. */
  record Isset(Span span, List<Expression> operands) implements Expression {
    /** Copies the list. */
    public Isset {
      operands = List.copyOf(operands);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code empty(operand)}. */
  record Empty(Span span, Expression operand) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code exit} or {@code die}. */
  @SuppressWarnings("exports")
  record Exit(Span span, @Nullable Expression value, boolean die) implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code match (subject) { arms }}. */
  record Match(Span span, Expression subject, List<Clause.Arm> arms) implements Expression {
    /** Copies the list. */
    public Match {
      arms = List.copyOf(arms);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code function (parameters) use (uses) { body }}. */
  record Closure(
      Span span,
      boolean isStatic,
      Clause.Signature signature,
      List<Clause.Use> uses,
      Statement.Block body)
      implements Expression {
    /** Copies the list. */
    public Closure {
      uses = List.copyOf(uses);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code fn (parameters) => body}. */
  record ArrowFunction(Span span, boolean isStatic, Clause.Signature signature, Expression body)
      implements Expression {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** An operation with one method for each kind of expression. */
  interface Visitor<R> {
    R visit(NullLiteral node);

    R visit(BooleanLiteral node);

    R visit(IntegerLiteral node);

    R visit(FloatLiteral node);

    R visit(StringLiteral node);

    R visit(Interpolation node);

    R visit(Variable node);

    R visit(Constant node);

    R visit(ArrayLiteral node);

    R visit(ListPattern node);

    R visit(Index node);

    R visit(Call node);

    R visit(DynamicCall node);

    R visit(NamedCallable node);

    R visit(DynamicCallable node);

    R visit(Unary node);

    R visit(Increment node);

    R visit(Binary node);

    R visit(Ternary node);

    R visit(Assignment node);

    R visit(CompoundAssignment node);

    R visit(ReferenceAssignment node);

    R visit(Isset node);

    R visit(Empty node);

    R visit(Exit node);

    R visit(Match node);

    R visit(Closure node);

    R visit(ArrowFunction node);
  }
}
