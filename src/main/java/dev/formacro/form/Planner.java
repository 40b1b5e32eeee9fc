package dev.formacro.form;

import dev.formacro.check.uses.FieldUses;
import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.diagnostic.MacroException;
import dev.formacro.diagnostic.Source;
import dev.formacro.form.typing.Conventions;
import dev.formacro.interpreter.resolve.ProgramCompiler;
import dev.formacro.interpreter.runtime.EngineConfig;
import dev.formacro.syntax.Comment;
import dev.formacro.syntax.Parser;
import dev.formacro.syntax.Script;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks and compiles a definition. It notes each mistake, and goes on without that part. */
final class Planner {
  private record Compiled(FormMacro macro, Script script) {}

  private final Definition definition;
  private final EngineConfig config;
  private final List<Diagnostic> problems;
  private final Layout layout;
  private final List<Plan.Rule> typedRules = new ArrayList<>();
  private final List<Plan.Rule> computedRules = new ArrayList<>();

  private Planner(Definition definition, EngineConfig config, List<Diagnostic> problems) {
    this.definition = definition;
    this.config = config;
    this.problems = problems;
    this.layout = new Layout(definition.fields(), problems);
  }

  /** Returns a plan, which must not be run if there are problems. */
  static Plan plan(Definition definition, EngineConfig config, List<Diagnostic> problems) {
    return new Planner(definition, config, problems).plan();
  }

  static String ownerOf(Slot computed) {
    return "the macro of " + computed.name();
  }

  static String ownerOf(Definition.Rule rule) {
    return "the rule on " + rule.fields().get(0).text();
  }

  private Plan plan() {
    ComputeOrder order = new ComputeOrder(layout.root);
    for (Slot slot : layout.root.subtree()) {
      Written macro = slot.field.compute;
      Compiled compiled = macro == null ? null : compile(macro, ownerOf(slot));
      if (compiled != null) {
        order.add(slot, compiled.macro, FieldUses.of(compiled.script, config.registry()));
      }
    }
    definition.rules().forEach(this::addRule);
    return new Plan(
        layout.root,
        definition.lists(),
        conventions(),
        config.limits(),
        typedRules,
        order.computations(problems),
        computedRules);
  }

  private Conventions conventions() {
    Written locale = definition.locale();
    Conventions found = locale == null ? null : Conventions.find(locale.text());
    if (locale != null && found == null) {
      problems.add(locale.error("form", Conventions.unknown(locale.text())));
    }
    return found == null ? Conventions.NONE : found;
  }

  private void addRule(Definition.Rule rule) {
    if (rule.fields().isEmpty()) {
      problems.add(rule.macro().error("form", "a rule needs at least one field"));
      return;
    }
    List<Slot> fields = rule.fields().stream().map(layout::find).filter(Objects::nonNull).toList();
    Compiled compiled = compile(rule.macro(), ownerOf(rule));
    if (compiled == null || fields.isEmpty()) {
      return;
    }
    List<Slot> seen =
        fields.stream()
            .flatMap(field -> field.subtree().stream())
            .filter(slot -> !slot.type.hasFields())
            .toList();
    (seen.stream().anyMatch(Slot::isComputed) ? computedRules : typedRules)
        .add(
            new Plan.Rule(
                fields,
                new View(fields),
                rule.message().isBlank() ? Verdict.NOT_VALID : rule.message(),
                compiled.macro,
                seen.stream().mapToInt(slot -> slot.page).max().orElse(1),
                RowVariables.areExpectedBy(compiled.script) ? rowsOf(rule, fields) : null));
  }

  /** Returns a field in the innermost of the rows that a rule names. */
  private @Nullable Slot rowsOf(Definition.Rule rule, List<Slot> fields) {
    List<Slot> inRows = new ArrayList<>();
    for (Slot field : fields) {
      boolean namesRows = field.type == FieldType.ROWS && !field.children.isEmpty();
      inRows.add(namesRows ? field.children.values().iterator().next() : field);
    }
    Slot deepest =
        inRows.stream().max(Comparator.comparingInt(f -> f.enclosingRows.size())).orElseThrow();
    if (deepest.enclosingRows.isEmpty()) {
      return null;
    }
    if (!inRows.stream().allMatch(f -> deepest.enclosingRows.containsAll(f.enclosingRows))) {
      String message = "this rule uses $row, but its fields lie in different lists of rows";
      problems.add(
          rule.macro().error("form", message).withSuggestion("loop over them with foreach"));
    }
    return deepest;
  }

  private static Diagnostic hiddenCode(Comment comment, Script script) {
    String message = "YAML joins the next line to this comment, so it would never run";
    return Diagnostic.error("form", message, new Source(script.source()), comment.span())
        .withSuggestion("write the macro as a block, with a | after the colon");
  }

  private @Nullable Compiled compile(Written macro, String owner) {
    try {
      Script script = Parser.parse(macro.text(), config.limits());
      script.comments().stream()
          .filter(macro::hidesCode)
          .findFirst()
          .ifPresent(comment -> problems.add(macro.locate(hiddenCode(comment, script), owner)));
      return new Compiled(new FormMacro(macro, ProgramCompiler.compile(script, config)), script);
    } catch (MacroException e) {
      problems.add(macro.locate(e.diagnostic(), owner));
      return null;
    }
  }
}
