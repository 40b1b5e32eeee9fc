package dev.formacro.syntax.parse;

import dev.formacro.diagnostic.Span;
import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.grammar.MacroLexer;
import dev.formacro.syntax.grammar.MacroParser.ArrayContext;
import dev.formacro.syntax.grammar.MacroParser.ExpressionContext;
import dev.formacro.syntax.grammar.MacroParser.GroupContext;
import dev.formacro.syntax.grammar.MacroParser.ItemContext;
import dev.formacro.syntax.grammar.MacroParser.OperandContext;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds what is written to or referred to, and refuses what cannot be. */
final class Targets {
  private final Nesting nesting;
  private final OperandBuilder operands;

  Targets(Nesting nesting, OperandBuilder operands) {
    this.nesting = nesting;
    this.operands = operands;
  }

  static ParseError notAssignable(Span span) {
    return ParseError.syntax(span, "only a variable or an array's element can be changed");
  }

  /** Refuses {@code $a[]} where its value is needed. */
  static void requireKeys(Expression value) {
    for (Expression part = value; part instanceof Expression.Index index; part = index.base()) {
      if (index.index() == null) {
        throw ParseError.syntax(
            index.span(),
            "'[]' adds an element, and cannot be read or unset",
            "put a key between the brackets");
      }
    }
  }

  /** Builds a variable or an element, leaving the operand's prefixes to the caller. */
  Expression variable(OperandContext operand) {
    if (operand.step != null) {
      throw notAssignable(Tokens.span(operand));
    }
    return beforeStep(operand);
  }

  /** Builds the variable or the element before a {@code ++} or a {@code --}. */
  Expression beforeStep(OperandContext operand) {
    Expression target = operands.chain(operand, true);
    if (target instanceof Expression.Constant constant) {
      throw ParseError.syntax(
          target.span(),
          ParseError.quote(constant.name()) + " is not a variable, so it cannot be changed",
          "start a variable's name with '$'");
    }
    if (isCall(target) || isParenthesized(operand) || !isReferable(target)) {
      throw notAssignable(target.span());
    }
    return target;
  }

  Expression variableOrPattern(OperandContext operand) {
    boolean isPattern = operand.suffixes.isEmpty() && operand.step == null;
    return isPattern
            && operand.base instanceof ArrayContext array
            && array.start.getType() != MacroLexer.ARRAY
        ? pattern(array)
        : variable(operand);
  }

  /** Builds what follows {@code = &}. */
  Expression referenced(OperandContext operand) {
    Expression source = operands.postfix(operand, true);
    if (!operand.prefixes.isEmpty() || isParenthesized(operand) || !isReferable(source)) {
      throw notReferable(Tokens.span(operand));
    }
    return source;
  }

  /** Builds a target that is a level of its own: in an array, a pattern or {@code unset}. */
  Expression nested(ExpressionContext parsed, boolean mayBePattern) {
    if (!parsed.rest.isEmpty()) {
      throw notAssignable(Tokens.span(parsed));
    }
    return nested(parsed.first, mayBePattern);
  }

  Expression nested(OperandContext operand, boolean mayBePattern) {
    if (!operand.prefixes.isEmpty()) {
      throw notAssignable(Tokens.span(operand));
    }
    int outer = nesting.enter(operand.start);
    Expression target = mayBePattern ? variableOrPattern(operand) : variable(operand);
    nesting.leave(outer);
    return target;
  }

  /** A pattern that takes references needs something to refer into. */
  static void checkSourceOfPattern(Expression target, Expression source) {
    if (takesReferences(target) && !isReferable(source)) {
      throw notReferable(source.span());
    }
  }

  static boolean takesReferences(@Nullable Expression target) {
    if (target instanceof Expression.ListPattern pattern) {
      for (Clause.Slot slot : pattern.slots()) {
        if (slot.byReference() || takesReferences(slot.target())) {
          return true;
        }
      }
    }
    return false;
  }

  private Expression pattern(ArrayContext array) {
    Span span = Tokens.span(array);
    boolean longSyntax = array.start.getType() == MacroLexer.LIST;
    List<Clause.Slot> slots = new ArrayList<>();
    boolean isEmpty = true;
    for (ItemContext item : OperandBuilder.itemsOf(array)) {
      Clause.Slot slot = slot(item);
      if (!slots.isEmpty() && (slot.key() == null) != (slots.get(0).key() == null)) {
        throw ParseError.syntax(slot.span(), "in a list, either every place has a key or none has");
      }
      if (slot.target() instanceof Expression.ListPattern inner
          && inner.longSyntax() != longSyntax) {
        throw ParseError.syntax(inner.span(), "[ ] and list() cannot be mixed in one assignment");
      }
      isEmpty &= slot.target() == null;
      slots.add(slot);
    }
    if (isEmpty) {
      throw ParseError.syntax(span, "a list needs at least one variable to assign to");
    }
    return new Expression.ListPattern(span, slots, longSyntax);
  }

  private Clause.Slot slot(ItemContext item) {
    Span span = Tokens.span(item);
    if (item.first == null) {
      return new Clause.Slot(span, null, null, false);
    }
    if (item.spread != null) {
      throw ParseError.syntax(
          span, "'...' cannot be assigned to", "take the rest with array_slice()");
    }
    Expression key = item.second == null ? null : operands.expression(item.first);
    boolean byReference = item.reference != null;
    Expression target = nested(item.second == null ? item.first : item.second, !byReference);
    return new Clause.Slot(span, key, target, byReference);
  }

  private static ParseError notReferable(Span span) {
    return ParseError.syntax(
        span, "a reference needs a variable, an element or a call to refer to");
  }

  private static boolean isParenthesized(OperandContext operand) {
    return operand.base instanceof GroupContext && operand.suffixes.isEmpty();
  }

  private static boolean isReferable(Expression value) {
    Expression root = value;
    while (root instanceof Expression.Index index) {
      root = index.base();
    }
    return root instanceof Expression.Variable || isCall(root);
  }

  private static boolean isCall(Expression value) {
    return value instanceof Expression.Call || value instanceof Expression.DynamicCall;
  }
}
