package dev.formacro.syntax;

import dev.formacro.diagnostic.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of an expression or of a statement that is neither itself. */
public sealed interface Clause extends Node {
  /** Calls the method of the visitor that takes this kind of node. */
  <R> R accept(Visitor<R> visitor);

  /** The name of a function or of a new constant, as written but without a leading backslash. */
  record Name(Span span, String text) implements Clause {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A part of an interpolation. The span includes any braces around the value. */
  record Piece(Span span, Expression value, PieceStyle style) implements Clause {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** How a piece of an interpolation is written. */
  enum PieceStyle {
    /** Plain text: a string literal whose spelling has no quotes. */
    TEXT,
    /** {@code $a} or {@code $a[key]}, where the key is a literal without quotes or a variable. */
    SIMPLE,
    /** <code>{$a['key']}</code>. */
    BRACED,
    /** <code>${a}</code> or <code>${a['key']}</code>; the variable's span is its bare name. */
    DOLLAR_BRACED
  }

  /** An element of an array literal: {@code key => value}, {@code &value} or {@code ...value}. */
  @SuppressWarnings("exports")
  record Item(
      Span span, @Nullable Expression key, Expression value, boolean byReference, boolean spread)
      implements Clause {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A place in a list pattern. One without a target is a hole, as in {@code [, $b]}. */
  @SuppressWarnings("exports")
  record Slot(Span span, @Nullable Expression key, @Nullable Expression target, boolean byReference)
      implements Clause {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** An argument of a call: {@code value} or {@code ...value}. */
  record Argument(Span span, Expression value, boolean spread) implements Clause {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** An arm of a match. The default arm has no conditions. */
  record Arm(Span span, List<Expression> conditions, Expression result) implements Clause {
    /** Copies the list. */
    public Arm {
      conditions = List.copyOf(conditions);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /**
   * What a function takes and gives. The span reaches from the parameters to the return type, and
   * so covers a closure's {@code use} if that comes between them.
   */
  @SuppressWarnings("exports")
  record Signature(
      Span span, boolean returnsReference, List<Parameter> parameters, @Nullable Type returnType)
      implements Clause {
    /** Copies the list. */
    public Signature {
      parameters = List.copyOf(parameters);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code type &...$variable = defaultValue}. */
  @SuppressWarnings("exports")
  record Parameter(
      Span span,
      @Nullable Type type,
      boolean byReference,
      boolean variadic,
      Expression.Variable variable,
      @Nullable Expression defaultValue)
      implements Clause {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A declared type: {@code int}, the union {@code int|null}, or the nullable {@code ?int}. */
  record Type(Span span, boolean nullable, List<TypeName> names) implements Clause {
    /** Copies the list, which must not be empty. */
    public Type {
      names = List.copyOf(names);
      if (names.isEmpty()) {
        throw new IllegalArgumentException("a type needs a name");
      }
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A variable that a closure captures. */
  record Use(Span span, boolean byReference, Expression.Variable variable) implements Clause {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A condition of an {@code if} with its body. */
  record Branch(Span span, Expression condition, Statement.Block body) implements Clause {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A case of a switch. The default case has no value. */
  @SuppressWarnings("exports")
  record Case(Span span, @Nullable Expression value, List<Statement> statements) implements Clause {
    /** Copies the list. */
    public Case {
      statements = List.copyOf(statements);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A variable of a {@code static} statement. */
  @SuppressWarnings("exports")
  record StaticVariable(Span span, Expression.Variable variable, @Nullable Expression initializer)
      implements Clause {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** A constant of a {@code const} statement. */
  record Definition(Span span, Name name, Expression value) implements Clause {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** An operation with one method for each kind of clause. */
  interface Visitor<R> {
    R visit(Name node);

    R visit(Piece node);

    R visit(Item node);

    R visit(Slot node);

    R visit(Argument node);

    R visit(Arm node);

    R visit(Signature node);

    R visit(Parameter node);

    R visit(Type node);

    R visit(Use node);

    R visit(Branch node);

    R visit(Case node);

    R visit(StaticVariable node);

    R visit(Definition node);
  }
}
