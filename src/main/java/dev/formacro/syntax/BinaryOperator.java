package dev.formacro.syntax;

import java.util.List;

/** The operators that stand between two operands. */
public enum BinaryOperator {
  WORD_OR("or", Precedence.WORD_OR),
  XOR("xor", Precedence.WORD_XOR),
  WORD_AND("and", Precedence.WORD_AND),
  ELVIS("?:", Precedence.TERNARY),
  COALESCE("??", Precedence.COALESCE),
  OR("||", Precedence.OR),
  AND("&&", Precedence.AND),
  BIT_OR("|", Precedence.BIT_OR),
  BIT_XOR("^", Precedence.BIT_XOR),
  BIT_AND("&", Precedence.BIT_AND),
  EQUAL("==", Precedence.EQUALITY),
  NOT_EQUAL("!=", Precedence.EQUALITY),
  IDENTICAL("===", Precedence.EQUALITY),
  NOT_IDENTICAL("!==", Precedence.EQUALITY),
  COMPARE("<=>", Precedence.EQUALITY),
  LESS("<", Precedence.COMPARISON),
  LESS_OR_EQUAL("<=", Precedence.COMPARISON),
  GREATER(">", Precedence.COMPARISON),
  GREATER_OR_EQUAL(">=", Precedence.COMPARISON),
  CONCAT(".", Precedence.CONCAT),
  SHIFT_LEFT("<<", Precedence.SHIFT),
  SHIFT_RIGHT(">>", Precedence.SHIFT),
  ADD("+", Precedence.SUM),
  SUBTRACT("-", Precedence.SUM),
  MULTIPLY("*", Precedence.PRODUCT),
  DIVIDE("/", Precedence.PRODUCT),
  MODULO("%", Precedence.PRODUCT),
  POWER("**", Precedence.POWER);

  private final String symbol;
  private final Precedence precedence;

  BinaryOperator(String symbol, Precedence precedence) {
    this.symbol = symbol;
    this.precedence = precedence;
  }

  /** Returns the operator as it is written. */
  public String symbol() {
    return symbol;
  }

  /** Returns how tightly the operator binds. */
  public Precedence precedence() {
    return precedence;
  }

  void requireCompound() {
    boolean exists =
        switch (precedence) {
          case COALESCE, BIT_OR, BIT_XOR, BIT_AND, CONCAT, SHIFT, SUM, PRODUCT, POWER -> true;
          default -> false;
        };
    if (!exists) {
      throw new IllegalArgumentException("there is no assignment with '" + symbol + "'");
    }
  }

  static void requireRun(List<BinaryOperator> operators, int operands) {
    if (operators.isEmpty() || operands != operators.size() + 1) {
      throw new IllegalArgumentException(
          "a run needs two or more operands, with an operator between each two");
    }
    BinaryOperator first = operators.get(0);
    for (int i = 1; i < operators.size(); i++) {
      BinaryOperator next = operators.get(i);
      if (next.precedence != first.precedence || !first.precedence.chains()) {
        throw new IllegalArgumentException(
            "'" + next.symbol + "' cannot follow '" + first.symbol + "' in one run");
      }
    }
  }
}
