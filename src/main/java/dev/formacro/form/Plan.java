package dev.formacro.form;

import dev.formacro.form.typing.Conventions;
import dev.formacro.limit.Limits;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A form that is checked and compiled: all that a submission goes through, in its order.
 *
 * @param root holds the top-level fields
 * @param lists whether each field's value is a list of one
 */
record Plan(
    Slot root,
    boolean lists,
    Conventions conventions,
    Limits limits,
    List<Rule> typedRules,
    List<Computation> computations,
    List<Rule> computedRules) {
  /**
   * A computed field.
   *
   * @param inputs the computed fields that it waits for
   * @param neededFrom the first page that shows it, or a field that is computed from it
   */
  record Computation(Slot slot, FormMacro macro, List<Slot> inputs, int neededFrom) {}

  /**
   * A rule.
   *
   * @param page the last page with one of its fields
   * @param eachRowOf a field for each of whose rows it runs, or null if it runs once
   */
  record Rule(
      List<Slot> fields,
      View view,
      String message,
      FormMacro macro,
      int page,
      @Nullable Slot eachRowOf) {}

  Plan with(Conventions other) {
    return new Plan(root, lists, other, limits, typedRules, computations, computedRules);
  }
}
