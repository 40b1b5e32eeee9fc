package dev.formacro.form.submission;

import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.diagnostic.MacroException;
import dev.formacro.diagnostic.MacroLimitException;
import dev.formacro.form.definition.LocatedText;
import dev.formacro.form.plan.FormMacro;
import dev.formacro.interpreter.runtime.Outcome;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.limit.meter.Budget;
import dev.formacro.value.Context;
import dev.formacro.value.PhpArray;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs a submission's macros, on one budget and at one instant. No other class of a form does. */
final class MacroRunner {
  private static final int RUN_STEPS = 8;
  private static final int WARNING_STEPS = 30;

  /** A finished run, with the fields that it rejected and the messages of {@code fail()}. */
  record Finished(Outcome outcome, Map<String, @Nullable String> rejected) {}

  private final RunFactory runs;
  private final Budget budget;
  private final Verdict verdict;

  /** What the first macro to ask for the time was told. All later ones are told the same. */
  private @Nullable Instant now;

  private @Nullable MacroTask current;

  MacroRunner(RunFactory runs, Budget budget, Verdict verdict) {
    this.runs = runs;
    this.budget = budget;
    this.verdict = verdict;
  }

  /** Notes that the work from here on is for a task, which is to blame if a limit is reached. */
  MacroTask begin(MacroTask task) {
    current = task;
    return task;
  }

  MacroTask current() {
    return Objects.requireNonNull(current);
  }

  /** Runs a macro on the values that it may see, or throws {@link MacroFailure}. */
  Finished run(MacroTask task, Map<String, ?> seen) {
    LocatedText macro = task.source();
    budget.spend(RUN_STEPS + macro.text().length() / 256);
    Run run = start(task, seen);
    try {
      Outcome outcome = task.isRule() ? run.validate() : run.execute();
      run.spend((long) WARNING_STEPS * outcome.warnings().size());
      for (Diagnostic warning : outcome.warnings()) {
        if (warning.code().equals(Context.HALF_NUMERIC)) {
          run.spend(MacroFailure.STEPS);
          throw new MacroFailure(macro.locate(asError(warning)));
        }
      }
      return new Finished(outcome, run.invalidFields());
    } catch (MacroLimitException exceeded) {
      throw exceeded;
    } catch (MacroException failure) {
      run.spend(MacroFailure.STEPS);
      throw new MacroFailure(macro.locate(failure.diagnostic()));
    } finally {
      budget.continueFrom(run);
      now = run.nowIfKnown();
      for (Diagnostic warning : run.warnings()) {
        if (!warning.code().equals(Context.HALF_NUMERIC)) {
          verdict.warn(task, macro.locate(warning));
        }
      }
    }
  }

  private Run start(MacroTask task, Map<String, ?> seen) {
    Run run = runs.start(task, seen);
    List<Integer> rows = task.rows();
    if (!rows.isEmpty()) {
      PhpArray indexes = new PhpArray();
      rows.forEach(index -> indexes.append(Long.valueOf(index), budget));
      run.set(FormMacro.ROWS, indexes);
      run.set(FormMacro.ROW, Long.valueOf(rows.get(rows.size() - 1)));
    }
    run.beWaryOfText();
    if (now != null) {
      run.setNow(now);
    }
    run.continueFrom(budget);
    return run;
  }

  private static Diagnostic asError(Diagnostic warning) {
    String message = warning.message().replace("; only its start is used", "");
    return Diagnostic.error(warning.code(), message, warning.source(), warning.span());
  }
}
