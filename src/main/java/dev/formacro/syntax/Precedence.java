package dev.formacro.syntax;

/** How tightly operators bind, loosest first. */
public enum Precedence {
  ARROW_FUNCTION,
  WORD_OR,
  WORD_XOR,
  WORD_AND,
  PRINT,
  ASSIGNMENT,
  TERNARY,
  COALESCE,
  OR,
  AND,
  BIT_OR,
  BIT_XOR,
  BIT_AND,
  EQUALITY,
  COMPARISON,
  CONCAT,
  SHIFT,
  SUM,
  PRODUCT,
  NOT,
  PREFIX,
  POWER;

  /** Tells whether several operators of this level make one {@link Expression.Binary}. */
  public boolean chains() {
    return this != EQUALITY && this != COMPARISON && this != POWER;
  }
}
