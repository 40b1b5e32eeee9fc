package dev.formacro.form.plan;

import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.diagnostic.MacroException;
import dev.formacro.diagnostic.Source;
import dev.formacro.form.definition.FieldType;
import dev.formacro.form.definition.FormDefinition;
import dev.formacro.form.definition.LocatedText;
import dev.formacro.form.definition.Problems;
import dev.formacro.form.definition.RuleDefinition;
import dev.formacro.form.typing.Conventions;
import dev.formacro.interpreter.resolve.ProgramCompiler;
import dev.formacro.interpreter.runtime.EngineConfig;
import dev.formacro.interpreter.runtime.Program;
import dev.formacro.limit.meter.FormBudget;
import dev.formacro.syntax.Comment;
import dev.formacro.syntax.Parser;
import dev.formacro.syntax.Script;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks and compiles a definition. It notes each mistake, and goes on without that part. */
public final class Planner {
  private record Compiled(FormMacro macro, Script script) {}

  private final FormDefinition definition;
  private final EngineConfig config;
  private final Problems problems;
  private final FormBudget budget;
  private final Prices prices;
  private final FieldTree tree;
  private final List<Plan.Rule> typedRules = new ArrayList<>();
  private final List<Plan.Rule> computedRules = new ArrayList<>();

  private Planner(
      FormDefinition definition, EngineConfig config, Problems problems, FormBudget budget) {
    this.definition = definition;
    this.config = config;
    this.problems = problems;
    this.budget = budget;
    this.prices = new Prices(budget);
    this.tree = new FieldTree(definition.fields(), problems, prices);
  }

  /** Returns a plan, which must not be run if there are problems. */
  static Plan plan(
      FormDefinition definition, EngineConfig config, Problems problems, FormBudget budget) {
    return new Planner(definition, config, problems, budget).plan();
  }

  public static String ownerOf(FieldNode computed) {
    return "the macro of " + computed.shortName();
  }

  public static String ownerOf(RuleDefinition rule) {
    return "the rule on " + rule.fields().get(0).text();
  }

  private Plan plan() {
    payForTexts();
    ComputeOrder order = new ComputeOrder(tree.root(), config.registry(), budget);
    for (FieldNode node : tree.root().subtree()) {
      LocatedText macro = node.definition().compute();
      Compiled compiled = macro == null ? null : compile(macro, ownerOf(node));
      if (compiled != null) {
        order.add(node, compiled.macro, compiled.script);
      }
    }
    definition.rules().forEach(this::addRule);
    return new Plan(
        definition,
        tree.root(),
        conventions(),
        config.limits(),
        typedRules,
        order.computations(problems),
        computedRules);
  }

  /** Comes before any macro is parsed, so that a form that is far too large is refused at once. */
  private void payForTexts() {
    int sourceLimit = config.limits().source();
    for (FieldNode node : tree.root().subtree()) {
      LocatedText macro = node.definition().compute();
      if (macro != null) {
        prices.payForParsing(macro, sourceLimit);
      }
    }
    definition.rules().forEach(rule -> prices.payForParsing(rule.macro(), sourceLimit));
  }

  private Conventions conventions() {
    LocatedText locale = definition.locale();
    Conventions found = locale == null ? null : Conventions.find(locale.text());
    if (locale != null && found == null) {
      problems.add(locale.error("form", Conventions.unknown(locale.text())));
    }
    return found == null ? Conventions.NONE : found;
  }

  private void addRule(RuleDefinition rule) {
    prices.payForRule(rule);
    if (rule.fields().isEmpty()) {
      problems.add(rule.macro().error("form", "a rule needs at least one field"));
      return;
    }
    List<FieldNode> fields =
        rule.fields().stream().map(tree::find).filter(Objects::nonNull).distinct().toList();
    Compiled compiled = compile(rule.macro(), ownerOf(rule));
    if (compiled == null || fields.isEmpty()) {
      return;
    }
    (fields.stream().anyMatch(FieldNode::hasComputed) ? computedRules : typedRules)
        .add(
            new Plan.Rule(
                fields,
                new RuleView(fields),
                rule.message(),
                compiled.macro,
                fields.stream().mapToInt(FieldNode::lastPage).max().orElse(1),
                RowVariables.areExpectedBy(compiled.script) ? rowsOf(rule, fields) : null));
  }

  /** Returns a field in the innermost of the rows that a rule names. */
  private @Nullable FieldNode rowsOf(RuleDefinition rule, List<FieldNode> fields) {
    List<FieldNode> inRows = new ArrayList<>();
    for (FieldNode field : fields) {
      boolean namesRows = field.type() == FieldType.ROWS && !field.children().isEmpty();
      inRows.add(namesRows ? field.children().values().iterator().next() : field);
    }
    FieldNode deepest =
        inRows.stream().max(Comparator.comparingInt(f -> f.enclosingRows().size())).orElseThrow();
    if (deepest.enclosingRows().isEmpty()) {
      return null;
    }
    if (!inRows.stream().allMatch(f -> deepest.enclosingRows().containsAll(f.enclosingRows()))) {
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

  private @Nullable Compiled compile(LocatedText macro, String owner) {

    Script script = null;
    try {
      script = Parser.parse(macro.text(), config.limits());
      prices.payForTree(macro, script);
      Comment hiding = macro.firstThatHidesCode(script.comments());
      if (hiding != null) {
        problems.add(macro.locate(hiddenCode(hiding, script), owner));
      }
      Program program = ProgramCompiler.compile(script, config);
      prices.payForPatterns(macro, program);
      return new Compiled(new FormMacro(macro, program), script);
    } catch (MacroException e) {
      problems.add(macro.locate(e.diagnostic(), owner));
      if (script == null) {
        prices.payForUnparsed(macro, config.limits().source());
      }
      return null;
    }
  }
}
