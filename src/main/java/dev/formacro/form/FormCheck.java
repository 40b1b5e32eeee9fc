package dev.formacro.form;

import dev.formacro.check.mistakes.Checker;
import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.interpreter.runtime.EngineConfig;
import dev.formacro.syntax.Script;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** Finds all the mistakes of a definition: what keeps it from loading, and those of each macro. */
final class FormCheck {
  /** No further macro is looked at once there are so many findings. */
  private static final int ENOUGH = 1000;

  private final Definition definition;
  private final EngineConfig config;
  private final Layout layout;
  private final Map<String, Slot> byKey = new HashMap<>();

  /** A set, since the planner also reports the first error of each macro. */
  private final Set<Diagnostic> findings = new LinkedHashSet<>();

  private FormCheck(Definition definition, EngineConfig config) {
    this.definition = definition;
    this.config = config;
    this.layout = new Layout(definition.fields(), new ArrayList<>());
  }

  /** Returns its findings and the problems known already, by their text and their place in it. */
  static List<Diagnostic> of(Definition definition, EngineConfig config, List<Diagnostic> known) {
    List<Diagnostic> all = new ArrayList<>(known);
    all.addAll(new FormCheck(definition, config).find());
    Map<String, Integer> texts = new HashMap<>();
    all.forEach(found -> texts.putIfAbsent(found.source().text(), texts.size()));
    all.sort(
        Comparator.<Diagnostic>comparingInt(found -> texts.getOrDefault(found.source().text(), 0))
            .thenComparingInt(found -> found.span().start()));
    return List.copyOf(all);
  }

  private Set<Diagnostic> find() {
    List<Slot> slots = layout.root.subtree();
    slots.stream().skip(1).forEach(slot -> byKey.putIfAbsent(slot.key, slot));
    slots.forEach(this::checkField);
    definition.rules().forEach(this::checkRule);
    List<Diagnostic> problems = new ArrayList<>();
    Planner.plan(definition, config, problems);
    findings.addAll(problems);
    return findings;
  }

  private void checkField(Slot slot) {
    if (slot.field.compute != null) {
      check(
          slot.field.compute,
          Planner.ownerOf(slot),
          !slot.enclosingRows.isEmpty(),
          fields -> fields.checkComputes(slot, definition.lists()));
    }
  }

  private void checkRule(Definition.Rule rule) {
    if (rule.fields().isEmpty()) {
      return;
    }
    List<Slot> given = rule.fields().stream().map(layout::find).filter(Objects::nonNull).toList();
    // While a field's name is wrong, it is not known what the rule is meant to see.
    boolean known = given.size() == rule.fields().size();
    boolean inRows =
        given.stream()
            .anyMatch(slot -> slot.type == FieldType.ROWS || !slot.enclosingRows.isEmpty());
    check(
        rule.macro(),
        Planner.ownerOf(rule),
        inRows || !known,
        fields -> fields.checkRule(known ? given : List.copyOf(layout.root.children.values())));
  }

  private void check(Written macro, String owner, boolean inRows, Consumer<FieldCheck> duties) {
    if (findings.size() >= ENOUGH) {
      return;
    }
    Set<String> given = inRows ? Set.of(FormMacro.ROW, FormMacro.ROWS) : Set.of();
    Checker checked = Checker.check(macro.text(), config, given);
    Script script = checked.script();
    if (script != null) {
      FieldCheck fields =
          new FieldCheck(script, config.registry(), layout.root, checked.findings());
      fields.checkPaths(definition.lists(), byKey);
      duties.accept(fields);
    }
    checked.findings().sorted().forEach(found -> findings.add(macro.locate(found, owner)));
  }
}
