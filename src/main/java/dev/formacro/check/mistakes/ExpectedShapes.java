package dev.formacro.check.mistakes;

import dev.formacro.builtin.registry.Builtin;
import dev.formacro.builtin.registry.Parameter;
import dev.formacro.builtin.registry.Registry;
import dev.formacro.check.tree.Callees;
import dev.formacro.syntax.BinaryOperator;
import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.Precedence;
import dev.formacro.syntax.Script;
import dev.formacro.syntax.Statement;
import dev.formacro.syntax.shape.Syntax;
import dev.formacro.value.Type;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a macro takes its expressions for, going by where they stand. */
public final class ExpectedShapes {
  private static final Set<String> SHAPE_TESTS = Set.of("is_array", "is_string", "is_scalar");

  /** What an expression is taken for. */
  public enum Kind {
    /** One value, and not an array. */
    SINGLE,
    /** An operand of {@code +}, which also unites two arrays. */
    ADDEND,
    /** The key of a column that {@code array_sum} adds up, which skips each array in it. */
    SUMMED_COLUMN,
    /** Either, as the macro asks which it is. */
    EITHER
  }

  private final Callees callees;
  private final IdentityHashMap<Expression, Kind> kinds = new IdentityHashMap<>();

  public ExpectedShapes(Script script, Registry registry) {
    List<Node> nodes = Syntax.flatten(script);
    this.callees = new Callees(script, nodes, registry);
    nodes.forEach(this::note);
  }

  /** Returns what this very node is taken for, or null if its place does not say. */
  public @Nullable Kind of(Expression node) {
    return kinds.get(node);
  }

  private void note(Node node) {
    if (node instanceof Expression.Binary run) {
      if (run.operators().get(0) == BinaryOperator.COALESCE && kinds.containsKey(run)) {
        kinds.put(run.operands().get(0), kinds.get(run));
      }
      noteOperands(run.operators().get(0), run.operands());
    } else if (node instanceof Expression.CompoundAssignment update) {
      noteOperands(update.operator(), List.of(update.target(), update.value()));
    } else if (node instanceof Expression.Increment update) {
      kinds.put(update.target(), Kind.SINGLE);
    } else if (node instanceof Expression.Unary unary && takesSingleValue(unary)) {
      kinds.put(unary.operand(), Kind.SINGLE);
    } else if (node instanceof Clause.Piece piece) {
      kinds.put(piece.value(), Kind.SINGLE);
    } else if (node instanceof Statement.Echo echo) {
      echo.values().forEach(value -> kinds.put(value, Kind.SINGLE));
    } else if (node instanceof Statement.Switch choice
        && choice.cases().stream().anyMatch(each -> isTextOrNumber(each.value()))) {
      kinds.put(choice.subject(), Kind.SINGLE);
    } else if (node instanceof Expression.Match choice
        && choice.arms().stream().anyMatch(arm -> hasTextOrNumber(arm.conditions()))) {
      kinds.put(choice.subject(), Kind.SINGLE);
    } else if (node instanceof Expression.Index element && element.index() != null) {
      kinds.put(element.index(), Kind.SINGLE);
    } else if (node instanceof Expression.Call call) {
      switch (callees.standardName(call)) {
        case "array_column" -> {} // Its key stands for the field in each row.
        case "array_sum" -> call.arguments().forEach(list -> noteSummed(list.value()));
        default -> noteArguments(call);
      }
    }
  }

  private void noteSummed(Expression list) {
    if (list instanceof Expression.Call call
        && callees.standardName(call).equals("array_column")
        && call.arguments().size() > 1) {
      kinds.put(call.arguments().get(1).value(), Kind.SUMMED_COLUMN);
    }
  }

  private void noteOperands(BinaryOperator operator, List<Expression> operands) {
    Precedence precedence = operator.precedence();
    boolean compares = precedence == Precedence.EQUALITY || precedence == Precedence.COMPARISON;
    if (operator == BinaryOperator.ADD && !hasTextOrNumber(operands)) {
      if (operands.stream().noneMatch(operand -> operand instanceof Expression.ArrayLiteral)) {
        operands.forEach(operand -> kinds.put(operand, Kind.ADDEND));
      }
    } else if (Syntax.isArithmetic(operator)
        || operator == BinaryOperator.CONCAT
        || (compares && hasTextOrNumber(operands))) {
      operands.forEach(operand -> kinds.put(operand, Kind.SINGLE));
    }
  }

  private void noteArguments(Expression.Call call) {
    Builtin builtin = callees.builtin(call);
    List<Clause.Argument> arguments = call.arguments();
    for (int i = 0; builtin != null && i < arguments.size() && !arguments.get(i).spread(); i++) {
      Parameter<?> parameter = builtin.parameterAt(i);
      if (SHAPE_TESTS.contains(builtin.name())) {
        kinds.put(arguments.get(i).value(), Kind.EITHER);
      } else if (parameter != null && !parameter.type().includes(Type.ARRAY)) {
        kinds.put(arguments.get(i).value(), Kind.SINGLE);
      }
    }
  }

  private static boolean takesSingleValue(Expression.Unary unary) {
    return switch (unary.operator()) {
      case NEGATE, PLUS, BIT_NOT, TO_INT, TO_FLOAT, TO_STRING, PRINT -> true;
      case NOT, SILENCE, TO_BOOL, TO_ARRAY -> false;
    };
  }

  private static boolean hasTextOrNumber(List<Expression> all) {
    return all.stream().anyMatch(ExpectedShapes::isTextOrNumber);
  }

  private static boolean isTextOrNumber(@Nullable Expression node) {
    Object value = Literals.written(node);
    return value instanceof String || value instanceof Number;
  }
}
