package dev.formacro.syntax;

import dev.formacro.diagnostic.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that a macro does. A lone semicolon leaves no node. */
public sealed interface Statement extends Node {
  /** Calls the method of the visitor that takes this kind of node. */
  <R> R accept(Visitor<R> visitor);

  /** An expression that is run for its effect. */
  record ExpressionStatement(Span span, Expression expression) implements Statement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code echo values}, also written {@code <?= values ?>}. */
  record Echo(Span span, List<Expression> values) implements Statement {
    /** Copies the list. */
    public Echo {
      values = List.copyOf(values);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Text after a closing tag, which is printed. Each char of {@code bytes} is one byte. */
  record InlineText(Span span, String bytes) implements Statement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** Statements in braces, or the body of another statement however it is written. */
  record Block(Span span, List<Statement> statements, BlockStyle style) implements Statement {
    /** Copies the list. */
    public Block {
      statements = List.copyOf(statements);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** How a block is written. */
  enum BlockStyle {
    /** In braces. */
    BRACES,
    /** After a colon, up to a word such as {@code endif}. */
    COLON,
    /** As a single statement without braces. */
    BARE
  }

  /** An {@code if} with each {@code elseif} or {@code else if} as a further branch. */
  @SuppressWarnings("exports")
  record If(Span span, List<Clause.Branch> branches, @Nullable Block otherwise)
      implements Statement {
    /** Copies the list, which must not be empty. */
    public If {
      branches = List.copyOf(branches);
      if (branches.isEmpty()) {
        throw new IllegalArgumentException("an if needs a branch");
      }
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code switch (subject) { cases }}, or with a colon and {@code endswitch}. */
  record Switch(Span span, Expression subject, List<Clause.Case> cases, boolean colonSyntax)
      implements Statement {
    /** Copies the list. */
    public Switch {
      cases = List.copyOf(cases);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code while (condition) body}. */
  record While(Span span, Expression condition, Block body) implements Statement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code do body while (condition)}. */
  record DoWhile(Span span, Block body, Expression condition) implements Statement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code for (initializers; conditions; updates) body}. */
  record For(
      Span span,
      List<Expression> initializers,
      List<Expression> conditions,
      List<Expression> updates,
      Block body)
      implements Statement {
    /** Copies the lists. */
    public For {
      initializers = List.copyOf(initializers);
      conditions = List.copyOf(conditions);
      updates = List.copyOf(updates);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code foreach (subject as key => &value) body}. The value may be a list pattern. */
  @SuppressWarnings("exports")
  record Foreach(
      Span span,
      Expression subject,
      @Nullable Expression key,
      boolean byReference,
      Expression value,
      Block body)
      implements Statement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code break levels}, from 1 up to the number of loops and switches around it. */
  record Break(Span span, int levels) implements Statement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code continue levels}, from 1 up to the number of loops and switches around it. */
  record Continue(Span span, int levels) implements Statement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code return value}. */
  @SuppressWarnings("exports")
  record Return(Span span, @Nullable Expression value) implements Statement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code function name(parameters) { body }}. */
  record FunctionDeclaration(Span span, Clause.Name name, Clause.Signature signature, Block body)
      implements Statement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code global $a, $b}. */
  record Global(Span span, List<Expression.Variable> variables) implements Statement {
    /** Copies the list. */
    public Global {
      variables = List.copyOf(variables);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code static $a = 1, $b}. */
  record Static(Span span, List<Clause.StaticVariable> variables) implements Statement {
    /** Copies the list. */
    public Static {
      variables = List.copyOf(variables);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code const A = 1, B = 2}, at the top level only. */
  record Const(Span span, List<Clause.Definition> definitions) implements Statement {
    /** Copies the list. */
    public Const {
      definitions = List.copyOf(definitions);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code unset(targets)}, each a variable or an element. */
  record Unset(Span span, List<Expression> targets) implements Statement {
    /** Copies the list. */
    public Unset {
      targets = List.copyOf(targets);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** {@code declare(strict_types=1)}, before any other statement. */
  record Declare(Span span, boolean strictTypes) implements Statement {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visit(this);
    }
  }

  /** An operation with one method for each kind of statement. */
  interface Visitor<R> {
    R visit(ExpressionStatement node);

    R visit(Echo node);

    R visit(InlineText node);

    R visit(Block node);

    R visit(If node);

    R visit(Switch node);

    R visit(While node);

    R visit(DoWhile node);

    R visit(For node);

    R visit(Foreach node);

    R visit(Break node);

    R visit(Continue node);

    R visit(Return node);

    R visit(FunctionDeclaration node);

    R visit(Global node);

    R visit(Static node);

    R visit(Const node);

    R visit(Unset node);

    R visit(Declare node);
  }
}
