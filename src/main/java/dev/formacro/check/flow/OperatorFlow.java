package dev.formacro.check.flow;

import dev.formacro.check.flow.Fact.Text;
import dev.formacro.syntax.BinaryOperator;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.UnaryOperator;
import dev.formacro.text.Utf8;
import java.util.List;

/** What the operators may give, from what their operands may be. */
final class OperatorFlow {
  private final Facts facts;
  private final ArrayFlow arrays;

  OperatorFlow(Facts facts, ArrayFlow arrays) {
    this.facts = facts;
    this.arrays = arrays;
  }

  FactSet unary(UnaryOperator operator, FactSet operand) {
    return switch (operator) {
      case SILENCE -> operand;
      case TO_STRING -> anyOf(List.of(operand, facts.only(facts.number)));
      case TO_ARRAY -> anyOf(List.of(operand, arrays.holding(facts.number, operand)));
      case BIT_NOT -> facts.only(facts.unknown);
      case NOT, NEGATE, PLUS, TO_INT, TO_FLOAT, TO_BOOL, PRINT -> facts.only(facts.number);
    };
  }

  /** Takes a run of operators of one precedence. */
  FactSet binary(BinaryOperator first, List<FactSet> operands) {
    return switch (first.precedence()) {
      case TERNARY, COALESCE -> anyOf(operands);
      case SUM -> sum(operands);
      case CONCAT -> joined(facts.unknown, operands);
      case BIT_OR, BIT_XOR, BIT_AND -> facts.only(facts.unknown);
      case EQUALITY, COMPARISON -> {
        arrays.compare(operands.get(0), operands.get(1));
        yield facts.only(facts.number);
      }
      default -> facts.only(facts.number);
    };
  }

  /** Returns the text that pieces make, of which the literals at both ends are known. */
  FactSet concatenation(List<Expression> pieces, List<FactSet> values) {
    StringBuilder prefix = new StringBuilder();
    int at = 0;
    for (; at < pieces.size() && pieces.get(at) instanceof Expression.StringLiteral text; at++) {
      prefix.append(Utf8.decode(text.bytes()));
    }
    if (at == pieces.size()) {
      return facts.only(facts.exact(prefix.toString()));
    }
    String suffix =
        pieces.get(pieces.size() - 1) instanceof Expression.StringLiteral text
            ? Utf8.decode(text.bytes())
            : "";
    return joined(facts.pattern(prefix.toString(), suffix), values);
  }

  /** Returns what {@code ++} makes of a value: it also counts letters up. */
  FactSet incremented(FactSet operand) {
    FactSet result = facts.newSet();
    result.add(facts.number);
    operand.forEach(
        value -> {
          boolean isNumber =
              value instanceof Text text
                  && (text.isExact() ? isWhole(text.prefix) : text.equals(facts.number));
          result.add(isNumber ? facts.number : facts.unknown);
        });
    return result;
  }

  FactSet anyOf(List<FactSet> choices) {
    FactSet result = facts.newSet();
    choices.forEach(choice -> choice.flowInto(result));
    return result;
  }

  /** A plus also unites arrays. */
  private FactSet sum(List<FactSet> operands) {
    FactSet result = facts.newSet();
    result.add(facts.number);
    for (FactSet operand : operands) {
      operand.forEach(
          value -> {
            if (!(value instanceof Text) || value.equals(facts.unknown)) {
              result.add(value);
            }
          });
    }
    return result;
  }

  private FactSet joined(Text text, List<FactSet> pieces) {
    FactSet result = facts.newSet();
    result.add(text);
    pieces.forEach(piece -> arrays.keepLoopKeys(piece, result));
    return result;
  }

  private static boolean isWhole(String text) {
    return text.length() <= 20 && text.chars().allMatch(c -> c >= '0' && c <= '9');
  }
}
