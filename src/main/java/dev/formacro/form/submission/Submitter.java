package dev.formacro.form.submission;

import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.diagnostic.MacroLimitException;
import dev.formacro.diagnostic.Source;
import dev.formacro.diagnostic.Span;
import dev.formacro.form.definition.LocatedText;
import dev.formacro.form.plan.FieldNode;
import dev.formacro.form.plan.Plan;
import dev.formacro.limit.meter.Budget;
import dev.formacro.limit.meter.LimitExceeded;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes a post through the stages: reading, rules, computing, and rules on what was computed. */
public final class Submitter {
  private Submitter() {}

  /** Submits under a budget of its own. Later pages than the given one are not judged. */
  public static SubmissionResult submit(
      Plan plan, Map<String, ?> posted, int page, RunFactory runs) {
    Budget budget = new Budget(plan.limits());
    Verdict verdict = new Verdict(budget);
    PostReader reader = new PostReader(plan, page, budget, verdict);
    Map<String, @Nullable Object> values;
    try {
      values = reader.read(posted);
    } catch (LimitExceeded exceeded) {
      FieldNode field = plan.root().children().get(reader.current());
      LocatedText key = field == null ? LocatedText.inCode("") : field.definition().key();
      verdict.rejectAtLimit(reader.current(), Verdict.TOO_LARGE, reached(exceeded, key));
      return verdict.of(PostReader.blank(plan));
    }
    MacroRunner runner = new MacroRunner(runs, budget, verdict);
    try {
      runMacros(new SubmissionState(plan, page, values, budget, verdict, runner));
    } catch (MacroLimitException exceeded) {
      verdict.blameAtLimit(
          runner.current(), runner.current().source().locate(exceeded.diagnostic()));
    } catch (LimitExceeded exceeded) {
      verdict.blameAtLimit(runner.current(), reached(exceeded, runner.current().source()));
    }
    reader.restoreUnread();
    return verdict.of(values);
  }

  private static void runMacros(SubmissionState state) {
    RuleStage rules = new RuleStage(state);
    state.plan().typedRules().forEach(rules::apply);
    if (state.verdict().isValid()) {
      state.plan().computations().forEach(new ComputeStage(state)::compute);
      state.plan().computedRules().forEach(rules::apply);
    }
  }

  private static Diagnostic reached(LimitExceeded exceeded, LocatedText place) {
    Source source = new Source(place.text());
    Diagnostic limit = exceeded.at(source, Span.NONE, List.of()).diagnostic();
    return place
        .error(limit.code(), limit.message().replace("the macro", "the submission"))
        .withSuggestion(limit.suggestion().orElse(null));
  }
}
