package dev.formacro.form.plan;

import dev.formacro.form.definition.LocatedText;
import dev.formacro.form.definition.RuleDefinition;
import dev.formacro.interpreter.runtime.Program;
import dev.formacro.limit.meter.FormBudget;
import dev.formacro.syntax.Script;
import dev.formacro.syntax.shape.Syntax;

/** Pays for the parts of a plan: about the bytes that each holds. The manual lists the prices. */
final class Prices {
  private static final int CHARACTER = 4;

  /** A field, a rule or a macro, without what is in it. */
  private static final int PART = 512;

  /** One key of a name in a rule's fields. */
  private static final int NAMED_KEY = 256;

  private static final int SYNTAX_NODE = 96;

  /** Parsing takes far more than its result, and checking and explaining parse again. */
  private static final int PARSED_CHARACTER = 48;

  private final FormBudget budget;
  private int longestMacro;

  Prices(FormBudget budget) {
    this.budget = budget;
  }

  void payForField(LocatedText key) {
    budget.pay(PART + characters(key.text()), key);
  }

  void payForRule(RuleDefinition rule) {
    budget.pay(PART + characters(rule.message()), rule.macro());
    for (LocatedText name : rule.fields()) {
      long keys = 1 + name.text().chars().filter(c -> c == '.').count();
      budget.pay(NAMED_KEY * keys + characters(name.text()), name);
    }
  }

  /** Macros are parsed one at a time, so the room for that is paid for the longest only. */
  void payForParsing(LocatedText macro, int sourceLimit) {
    int longest = Math.max(longestMacro, Math.min(sourceLimit, macro.text().length()));
    long room = (long) PARSED_CHARACTER * (longest - longestMacro);
    budget.pay(PART + characters(macro.text()) + room, macro);
    longestMacro = longest;
  }

  /** A macro with a syntax error has no nodes to count, but has taken its time. */
  void payForUnparsed(LocatedText macro, int sourceLimit) {
    int length = macro.text().length();
    budget.pay(length > sourceLimit ? 0 : (long) PARSED_CHARACTER * length, macro);
  }

  void payForTree(LocatedText macro, Script script) {
    budget.pay((long) SYNTAX_NODE * Syntax.flatten(script).size(), macro);
  }

  void payForPatterns(LocatedText macro, Program program) {
    budget.pay(program.preparedBytes(), macro);
  }

  private static long characters(String text) {
    return (long) CHARACTER * text.length();
  }
}
