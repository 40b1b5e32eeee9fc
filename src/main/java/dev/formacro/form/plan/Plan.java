package dev.formacro.form.plan;

import dev.formacro.form.definition.FormDefinition;
import dev.formacro.form.typing.Conventions;
import dev.formacro.limit.Limits;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A form that is checked and compiled: all that a submission goes through, in its order.
 *
 * @param root holds the top-level fields
 */
public record Plan(
    FormDefinition definition,
    FieldNode root,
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
  public record Computation(
      FieldNode node, FormMacro macro, List<Prerequisite> inputs, int neededFrom) {}

  /**
   * A rule.
   *
   * @param message may be blank
   * @param page the last page with one of its fields
   * @param eachRowOf a field for each of whose rows it runs, or null if it runs once
   */
  public record Rule(
      List<FieldNode> fields,
      RuleView view,
      String message,
      FormMacro macro,
      int page,
      @Nullable FieldNode eachRowOf) {}

  /** Tells whether each field's value is a list of one. */
  public boolean lists() {
    return definition.lists();
  }

  /** Returns all macros, in the order in which they run. */
  public List<FormMacro> macros() {
    List<FormMacro> macros = new ArrayList<>();
    typedRules.forEach(rule -> macros.add(rule.macro));
    computations.forEach(computation -> macros.add(computation.macro));
    computedRules.forEach(rule -> macros.add(rule.macro));
    return macros;
  }

  public Plan with(Conventions other) {
    return new Plan(definition, root, other, limits, typedRules, computations, computedRules);
  }
}
