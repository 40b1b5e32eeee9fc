package dev.formacro.form.check;

import dev.formacro.check.mistakes.Allowance;
import dev.formacro.check.mistakes.Checker;
import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.form.definition.FieldType;
import dev.formacro.form.definition.FormDefinition;
import dev.formacro.form.definition.LocatedText;
import dev.formacro.form.definition.RuleDefinition;
import dev.formacro.form.plan.FieldNode;
import dev.formacro.form.plan.FormMacro;
import dev.formacro.form.plan.Loading;
import dev.formacro.form.plan.NameSuggestions;
import dev.formacro.form.plan.Plan;
import dev.formacro.form.plan.Planner;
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
public final class FormCheck {
  /** No further macro is looked at once there are so many findings. */
  private static final int ENOUGH = 1000;

  private final FormDefinition definition;
  private final EngineConfig config;
  private final FieldNode root;
  private final NameSuggestions suggestions;
  private final Allowance allowance = new Allowance();
  private final Map<String, FieldNode> byKey = new HashMap<>();

  /** A set, since the planner also reports the first error of each macro. */
  private final Set<Diagnostic> findings = new LinkedHashSet<>();

  private FormCheck(Plan plan, EngineConfig config) {
    this.definition = plan.definition();
    this.config = config;
    this.root = plan.root();
    this.suggestions = new NameSuggestions(root);
  }

  /** Returns its findings with the problems of loading, by their text and their place in it. */
  public static List<Diagnostic> of(Loading.Result loaded, EngineConfig config) {
    if (loaded.plan() == null) {
      return List.copyOf(loaded.problems());
    }
    Set<Diagnostic> findings = new FormCheck(loaded.plan(), config).find();
    findings.addAll(loaded.problems());
    List<Diagnostic> all = new ArrayList<>(findings);
    Map<String, Integer> texts = new HashMap<>();
    all.forEach(found -> texts.putIfAbsent(found.source().text(), texts.size()));
    all.sort(
        Comparator.<Diagnostic>comparingInt(found -> texts.getOrDefault(found.source().text(), 0))
            .thenComparingInt(found -> found.span().start()));
    return List.copyOf(all);
  }

  private Set<Diagnostic> find() {
    List<FieldNode> nodes = root.subtree();
    nodes.stream().skip(1).forEach(node -> byKey.putIfAbsent(node.key(), node));
    nodes.forEach(this::checkField);
    definition.rules().forEach(this::checkRule);

    return findings;
  }

  private void checkField(FieldNode node) {
    if (node.definition().compute() != null) {
      check(
          node.definition().compute(),
          Planner.ownerOf(node),
          !node.enclosingRows().isEmpty(),
          fields -> fields.checkComputes(node, definition.lists()));
    }
  }

  private void checkRule(RuleDefinition rule) {
    if (rule.fields().isEmpty()) {
      return;
    }
    List<FieldNode> given =
        rule.fields().stream()
            .map(name -> root.find(name.text()))
            .filter(Objects::nonNull)
            .toList();
    // While a field's name is wrong, it is not known what the rule is meant to see.
    boolean known = given.size() == rule.fields().size();
    boolean inRows =
        given.stream()
            .anyMatch(node -> node.type() == FieldType.ROWS || !node.enclosingRows().isEmpty());
    check(
        rule.macro(),
        Planner.ownerOf(rule),
        inRows || !known,
        fields -> fields.checkRule(known ? given : List.of(root)));
  }

  private void check(LocatedText macro, String owner, boolean inRows, Consumer<FieldCheck> duties) {
    if (findings.size() >= ENOUGH) {
      return;
    }
    Set<String> given = inRows ? Set.of(FormMacro.ROW, FormMacro.ROWS) : Set.of();
    Checker checked = Checker.check(macro.text(), config, given, allowance);
    Script script = checked.script();
    if (script != null) {
      FieldCheck fields =
          new FieldCheck(script, config.registry(), root, checked.findings(), suggestions);
      fields.checkPaths(definition.lists(), byKey);
      duties.accept(fields);
    }
    checked.findings().sorted().forEach(found -> findings.add(macro.locate(found, owner)));
  }
}
