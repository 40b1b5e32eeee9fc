package dev.formacro.form;

import dev.formacro.form.inside.FormMacros;
import dev.formacro.interpreter.observe.MacroLocation;
import dev.formacro.interpreter.runtime.Program;
import dev.formacro.interpreter.runtime.Run;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** The macros of a plan. */
record PlanMacros(Plan plan) implements FormMacros {
  @Override
  public Map<Program, MacroLocation> all() {
    List<FormMacro> macros = new ArrayList<>();
    plan.typedRules().forEach(rule -> macros.add(rule.macro()));
    plan.computations().forEach(computation -> macros.add(computation.macro()));
    plan.computedRules().forEach(rule -> macros.add(rule.macro()));
    Map<Program, MacroLocation> all = new LinkedHashMap<>();
    macros.forEach(macro -> all.put(macro.program(), macro.written().placement()));
    return all;
  }

  @Override
  public Submission submit(
      Map<String, ?> values, int page, BiFunction<Program, Map<String, ?>, Run> runs) {
    Launcher launcher = (macro, seen, field, rows, isRule) -> runs.apply(macro.program(), seen);
    return new Submitting(plan, page, launcher).submit(values);
  }
}
