package dev.formacro.check.mistakes;

import java.util.Locale;

/** The kinds of mistake, beside those that the parser names. Hosts rely on their spelling. */
public enum Code {
  UNKNOWN_FUNCTION,
  DUPLICATE_FUNCTION,
  ARGUMENT_COUNT,
  ARGUMENT_TYPE,
  BAD_PATTERN,
  UNDEFINED_CONSTANT,
  UNDEFINED_VARIABLE,
  MISSING_GLOBAL,
  COMPARISON_AS_STATEMENT,
  ASSIGNMENT_AS_CONDITION,
  UNUSED_RESULT,
  POSITION_COMPARISON,
  DUPLICATE_KEY,
  DUPLICATE_CASE,
  DIVISION_BY_ZERO,
  TEXT_IN_ARITHMETIC,
  EMPTY_BODY,
  UNREACHABLE_CODE,
  ENDLESS_LOOP,
  UNKNOWN_FIELD,
  MISSING_INDEX,
  WRONG_INDEX,
  FIELD_NEVER_SET,
  SETS_OTHER_FIELD,
  FIELD_NOT_GIVEN,
  RULE_NEVER_REJECTS;

  /** Returns it as a diagnostic carries it: {@code unknown-function}. */
  public String text() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
