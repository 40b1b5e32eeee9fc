package dev.formacro.check.mistakes;

import dev.formacro.check.tree.Callees;
import dev.formacro.diagnostic.Span;
import dev.formacro.syntax.BinaryOperator;
import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.Statement;
import dev.formacro.syntax.UnaryOperator;
import dev.formacro.syntax.shape.Syntax;
import java.util.List;
import java.util.Set;

/** Finds slips that are valid PHP: one equals sign for two, a lost result, a stray semicolon. */
final class TypoCheck {
  /** Builtins that are easily thought to change their argument, and that only return a value. */
  private static final Set<String> CONVERTERS =
      Set.of(
          "abs",
          "ceil",
          "floor",
          "round",
          "number_format",
          "intval",
          "floatval",
          "sprintf",
          "trim",
          "ltrim",
          "rtrim",
          "substr",
          "str_pad",
          "str_replace",
          "preg_replace",
          "strtolower",
          "strtoupper",
          "ucfirst",
          "ucwords",
          "mb_strtolower",
          "mb_strtoupper",
          "array_merge",
          "array_reverse",
          "array_slice",
          "array_unique",
          "array_values");

  private final String source;
  private final VariableChanges changes;
  private final Callees callees;
  private final Findings findings;

  TypoCheck(String source, VariableChanges changes, Callees callees, Findings findings) {
    this.source = source;
    this.changes = changes;
    this.callees = callees;
    this.findings = findings;
  }

  void check(Node node) {
    if (node instanceof Statement.ExpressionStatement only) {
      checkEffect(only.expression());
    } else if (node instanceof Statement.If choice) {
      checkIf(choice);
    } else if (node instanceof Statement.Foreach loop) {
      checkBody(loop.body(), "foreach");
    } else if (node instanceof Statement.While loop) {
      checkCondition(loop.condition());
    } else if (node instanceof Statement.DoWhile loop) {
      checkCondition(loop.condition());
    } else if (node instanceof Statement.For loop && !loop.conditions().isEmpty()) {
      checkCondition(loop.conditions().get(loop.conditions().size() - 1));
    } else if (node instanceof Expression.Ternary choice) {
      checkCondition(choice.condition());
    }
  }

  private void checkEffect(Expression statement) {
    if (statement instanceof Expression.Binary run) {
      BinaryOperator operator = run.operators().get(0);
      if (operator == BinaryOperator.EQUAL || operator == BinaryOperator.IDENTICAL) {
        findings.warning(
            Code.COMPARISON_AS_STATEMENT,
            run.span(),
            operator.symbol() + " compares, and its answer is not used",
            "write = to assign");
      } else if (Syntax.isArithmetic(operator) || operator == BinaryOperator.CONCAT) {
        findings.warning(
            Code.UNUSED_RESULT,
            run.span(),
            "the result of " + operator.symbol() + " is not used",
            "assign it, or write " + operator.symbol() + "= to change a variable");
      }
    } else if (statement instanceof Expression.Call call
        && CONVERTERS.contains(callees.standardName(call))
        && !callees.mayTakeReference(call, Math.max(0, call.arguments().size() - 1))) {
      findings.warning(
          Code.UNUSED_RESULT,
          call.span(),
          callees.standardName(call) + "() changes no variable, and its result is not used",
          "assign the result");
    }
  }

  private void checkIf(Statement.If choice) {
    List<Clause.Branch> branches = choice.branches();
    for (Clause.Branch branch : branches) {
      checkCondition(branch.condition());
      if (branch.condition() instanceof Expression.Assignment set && looksLikeComparison(set)) {
        reportAssignment(set);
      }
    }
    if (choice.otherwise() == null) {
      checkBody(branches.get(branches.size() - 1).body(), "if");
    }
  }

  private void checkBody(Statement.Block body, String keyword) {
    if (body.style() == Statement.BlockStyle.BARE && body.statements().isEmpty()) {
      findings.warning(
          Code.EMPTY_BODY,
          body.span(),
          "this semicolon ends the " + keyword + ", so what follows is not part of it",
          "remove the semicolon");
    }
  }

  /** Nobody tests a fixed value on purpose, whereas {@code while ($x = next($a))} is an idiom. */
  private void checkCondition(Expression condition) {
    if (condition instanceof Expression.Assignment set && startsWithFixedValue(set.value())) {
      reportAssignment(set);
    } else if (condition instanceof Expression.Unary not && not.operator() == UnaryOperator.NOT) {
      checkCondition(not.operand());
    } else if (condition instanceof Expression.Binary run
        && Syntax.isLogical(run.operators().get(0))) {
      for (Expression operand : run.operands()) {
        checkCondition(operand);
      }
    }
  }

  /** {@code $a = 1 && $b} assigns all that follows the equals sign. */
  private static boolean startsWithFixedValue(Expression value) {
    Expression first = value;
    while (first instanceof Expression.Binary run && Syntax.isLogical(run.operators().get(0))) {
      first = run.operands().get(0);
    }
    return Literals.written(first) != null
        || first instanceof Expression.Constant
        || (first instanceof Expression.ArrayLiteral array && array.items().isEmpty());
  }

  /**
   * Tells whether a test overwrites a field, or a variable that has a value, with another variable
   * or element. A second pair of parentheses says that this is meant.
   */
  private boolean looksLikeComparison(Expression.Assignment set) {
    if (!(Syntax.root(set.value()) instanceof Expression.Variable)
        || !(Syntax.root(set.target()) instanceof Expression.Variable target)
        || parenthesesBefore(set.span().start()) > 1) {
      return false;
    }
    return target.name().equals(VariableScope.VALUES)
        || (set.value() instanceof Expression.Variable
            && changes.isChangedWithin(target.name(), new Span(0, set.span().start())));
  }

  private int parenthesesBefore(int offset) {
    int count = 0;
    for (int i = offset - 1; i >= 0 && (source.charAt(i) == '(' || source.charAt(i) <= ' '); i--) {
      count += source.charAt(i) == '(' ? 1 : 0;
    }
    return count;
  }

  private void reportAssignment(Expression.Assignment set) {
    findings.warning(
        Code.ASSIGNMENT_AS_CONDITION,
        set.span(),
        "= assigns, so this condition compares nothing",
        "write == to compare");
  }
}
