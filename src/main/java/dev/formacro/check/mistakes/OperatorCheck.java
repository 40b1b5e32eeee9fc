package dev.formacro.check.mistakes;

import dev.formacro.check.tree.Callees;
import dev.formacro.interpreter.runtime.NameError;
import dev.formacro.syntax.BinaryOperator;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.Precedence;
import dev.formacro.syntax.shape.Syntax;
import dev.formacro.text.Utf8;
import dev.formacro.value.Bytes;
import dev.formacro.value.Describe;
import dev.formacro.value.NumericText;
import java.util.List;
import java.util.Set;

/** Finds operands that cannot be right: undefined constants, and literals that do not fit. */
final class OperatorCheck {
  private static final Set<String> MAGIC =
      Set.of("__line__", "__function__", "__method__", "__class__", "__trait__", "__namespace__");
  private static final Set<String> REFUSED = Set.of("__file__", "__dir__");

  /** These give false for "not found", and may give 0 for "found". */
  private static final Set<String> SEARCHES =
      Set.of(
          "strpos",
          "stripos",
          "strrpos",
          "strripos",
          "mb_strpos",
          "mb_stripos",
          "mb_strrpos",
          "mb_strripos",
          "array_search");

  private final Callees callees;
  private final Constants constants;
  private final Literals literals;
  private final Findings findings;

  OperatorCheck(Callees callees, Constants constants, Literals literals, Findings findings) {
    this.callees = callees;
    this.constants = constants;
    this.literals = literals;
    this.findings = findings;
  }

  void check(Node node) {
    if (node instanceof Expression.Constant constant) {
      checkConstant(constant);
    } else if (node instanceof Expression.CompoundAssignment update) {
      checkRightOperand(update.operator(), update.value());
    } else if (node instanceof Expression.Binary run) {
      List<Expression> operands = run.operands();
      BinaryOperator first = run.operators().get(0);
      checkNumber(first, operands.get(0));
      for (int i = 1; i < operands.size(); i++) {
        checkRightOperand(run.operators().get(i - 1), operands.get(i));
      }
      if (first.precedence() == Precedence.EQUALITY && first != BinaryOperator.COMPARE) {
        checkSearch(run, operands.get(0), operands.get(1));
        checkSearch(run, operands.get(1), operands.get(0));
      }
    }
  }

  private void checkConstant(Expression.Constant constant) {
    String bytes = Utf8.encode(constant.name());
    String lower = Bytes.lower(bytes);
    if (constants.mayHave(bytes) || MAGIC.contains(lower) || REFUSED.contains(lower)) {
      return;
    }
    String nearest = findings.nearest(bytes, constants.names());
    findings.error(
        Code.UNDEFINED_CONSTANT, constant.span(), NameError.undefinedConstant(bytes, nearest));
  }

  private void checkRightOperand(BinaryOperator operator, Expression operand) {
    checkNumber(operator, operand);
    if ((operator == BinaryOperator.DIVIDE || operator == BinaryOperator.MODULO)
        && Literals.written(operand) instanceof Number divisor
        && (operator == BinaryOperator.MODULO
            ? Math.abs(divisor.doubleValue()) < 1
            : divisor.doubleValue() == 0)) {
      findings.error(
          Code.DIVISION_BY_ZERO,
          operand.span(),
          "this divides by zero",
          divisor.doubleValue() == 0 ? null : "% drops the fraction; use fmod()");
    }
  }

  private void checkNumber(BinaryOperator operator, Expression operand) {
    if (Syntax.isArithmetic(operator)
        && operand instanceof Expression.StringLiteral text
        && !Bytes.isBlank(text.bytes(), literals)
        && NumericText.whole(text.bytes(), literals) == null) {
      String message = Describe.quote(text.bytes()) + " is not a number";
      if (NumericText.leading(text.bytes(), literals) != null) {
        findings.warning(
            Code.TEXT_IN_ARITHMETIC,
            operand.span(),
            message + ", so only its start counts",
            "write a number as 1234.5, without a unit");
      } else {
        findings.error(
            Code.TEXT_IN_ARITHMETIC,
            operand.span(),
            message + ", so " + operator.symbol() + " fails on it",
            operator == BinaryOperator.ADD ? "join text with a dot instead of +" : null);
      }
    }
  }

  private void checkSearch(Expression.Binary comparison, Expression call, Expression other) {
    String function = callees.standardName(call);
    if (!SEARCHES.contains(function)) {
      return;
    }
    BinaryOperator operator = comparison.operators().get(0);
    boolean loose = operator == BinaryOperator.EQUAL || operator == BinaryOperator.NOT_EQUAL;
    boolean equal = operator == BinaryOperator.EQUAL || operator == BinaryOperator.IDENTICAL;
    Object value = Literals.written(other);
    if (value instanceof Boolean found && (loose || found)) {
      reportSearch(
          comparison,
          loose
              ? function
                  + "() gives 0 for a match at the start, and "
                  + operator.symbol()
                  + " takes that for false"
              : function + "() never gives true",
          equal == found);
    } else if (value instanceof Long number && number == -1 && !function.equals("array_search")) {
      reportSearch(comparison, function + "() gives false for no match, never -1", !equal);
    }
  }

  private void reportSearch(Expression comparison, String message, boolean asksForMatch) {
    findings.warning(
        Code.POSITION_COMPARISON,
        comparison.span(),
        message,
        asksForMatch ? "write !== false" : "write === false");
  }
}
