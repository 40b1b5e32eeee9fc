package dev.formacro.form.plan;

import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.document.DocumentException;
import dev.formacro.document.Item;
import dev.formacro.form.definition.DefinitionReader;
import dev.formacro.form.definition.FormDefinition;
import dev.formacro.form.definition.Problems;
import dev.formacro.interpreter.runtime.EngineConfig;
import dev.formacro.limit.meter.FormBudget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Takes one definition to its plan, within the limit on forms. Neither a mistake nor the limit
 * makes it throw.
 */
public final class Loading {
  /** A file's text stays, for the excerpts of messages. */
  private static final int KEPT_CHARACTER_BYTES = 2;

  /**
   * What came of it.
   *
   * @param plan null if the text was unreadable or too large; not to be run if there are problems
   * @param problems in the order of the file, if there is one; but a limit comes first
   */
  public record Result(@Nullable Plan plan, List<Diagnostic> problems) {}

  private final EngineConfig config;
  private final FormBudget budget;
  private final Problems problems;
  private final boolean isFile;

  private Loading(EngineConfig config, boolean isFile) {
    this.config = config;
    this.budget = new FormBudget(config.limits());
    this.problems = new Problems(budget);
    this.isFile = isFile;
  }

  /** Loads a definition that was built in code. */
  public static Result of(FormDefinition definition, EngineConfig config) {
    return new Loading(config, false).plan(() -> definition);
  }

  /**
   * Loads a document.
   *
   * @param document reads it, and pays for that
   * @param isFile whether its author can open it, so that positions should lie in it
   */
  public static Result of(
      Function<FormBudget, Item> document, boolean isFile, EngineConfig config) {
    Loading loading = new Loading(config, isFile);
    return loading.plan(() -> loading.read(document));
  }

  private FormDefinition read(Function<FormBudget, Item> document) {
    Item root = document.apply(budget);
    long price = budget.spent();
    FormDefinition definition = new DefinitionReader(isFile, problems).read(root);
    budget.refund(price);
    budget.pay(isFile ? (long) KEPT_CHARACTER_BYTES * root.source().text().length() : 0, root);
    return definition;
  }

  private Result plan(Supplier<FormDefinition> definition) {
    try {
      Plan plan = Planner.plan(definition.get(), config, problems, budget);
      return new Result(plan, found());
    } catch (DocumentException unreadable) {
      return new Result(null, List.of(unreadable.diagnostic()));
    } catch (FormBudget.Exceeded tooLarge) {
      List<Diagnostic> all = found();
      all.add(0, tooLarge.diagnostic());
      return new Result(null, all);
    }
  }

  private List<Diagnostic> found() {
    List<Diagnostic> all = new ArrayList<>(problems.toList());
    if (isFile) {
      all.sort(Comparator.comparingInt(problem -> problem.span().start()));
    }
    return all;
  }
}
