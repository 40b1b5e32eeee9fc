package dev.formacro.trace;

import java.util.List;

/**
 * One thing that a macro did. Values are short texts in the macro's notation: {@code "12.50"}.
 *
 * @param kind what happened
 * @param line where it starts, from 1
 * @param column where it starts, from 1
 * @param code the condition, the case or the assigned variable as it is written, cut if long
 * @param value what came of it; empty for a case, and for what the run failed in
 * @param operands what it read, in that order
 */
public record TraceEvent(
    Kind kind, int line, int column, String code, String value, List<Operand> operands) {
  /** What a macro can be seen to do. */
  public enum Kind {
    /** It tested a condition, or found the subject of a {@code switch} or {@code match}. */
    CONDITION,
    /** It chose a case of a {@code switch} or an arm of a {@code match}. */
    CASE,
    /** It assigned, also at the start of a round of {@code foreach}. */
    ASSIGNMENT,
    /** It returned. */
    RETURN,
    /** It was at work on this when the run failed. */
    UNFINISHED
  }

  /**
   * A variable, element or call within a condition or an assigned value.
   *
   * @param code as it is written, cut if long
   * @param value what it gave
   */
  public record Operand(String code, String value) {}

  /** Copies the operands. */
  public TraceEvent {
    operands = List.copyOf(operands);
  }

  /** Returns a sentence such as {@code $count >= 10 is true, where $count is 12}. */
  @Override
  public String toString() {
    StringBuilder text =
        new StringBuilder(
            switch (kind) {
              case CONDITION -> code + " is " + value;
              case CASE -> "takes " + code;
              case ASSIGNMENT -> code + " becomes " + value;
              case RETURN -> "returns " + value;
              case UNFINISHED -> "fails in " + code;
            });
    for (int i = 0; i < operands.size(); i++) {
      Operand operand = operands.get(i);
      text.append(i == 0 ? ", where " : ", ").append(operand.code + " is " + operand.value);
    }
    return text.toString();
  }
}
