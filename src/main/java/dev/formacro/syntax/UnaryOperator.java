package dev.formacro.syntax;

/** The operators and casts that stand before one operand. */
public enum UnaryOperator {
  NOT("!", Precedence.NOT),
  NEGATE("-", Precedence.PREFIX),
  PLUS("+", Precedence.PREFIX),
  BIT_NOT("~", Precedence.PREFIX),
  SILENCE("@", Precedence.PREFIX),
  TO_INT("(int)", Precedence.PREFIX),
  TO_FLOAT("(float)", Precedence.PREFIX),
  TO_STRING("(string)", Precedence.PREFIX),
  TO_BOOL("(bool)", Precedence.PREFIX),
  TO_ARRAY("(array)", Precedence.PREFIX),
  PRINT("print", Precedence.PRINT);

  private final String symbol;
  private final Precedence precedence;

  UnaryOperator(String symbol, Precedence precedence) {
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
}
