package dev.formacro.form;

import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.diagnostic.MacroException;
import dev.formacro.diagnostic.MacroLimitException;
import dev.formacro.diagnostic.Source;
import dev.formacro.diagnostic.Span;
import dev.formacro.form.typing.Unreadable;
import dev.formacro.interpreter.runtime.Outcome;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.limit.meter.Abort;
import dev.formacro.limit.meter.Budget;
import dev.formacro.limit.meter.LimitExceeded;
import dev.formacro.value.Context;
import dev.formacro.value.DottedPath;
import dev.formacro.value.PhpArray;
import dev.formacro.value.Spelling;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One submission on its way: reading, rules, computing, and the rules on what was computed. */
final class Submitting {
  private static final int RUN_STEPS = 8;
  private static final int WARNING_STEPS = 30;

  /** The price of the exception with which a macro fails. */
  private static final int FAILURE_STEPS = 400;

  /** A macro left no result that can be trusted. */
  private static final class Failure extends Abort {
    private static final long serialVersionUID = 1;

    final transient Diagnostic diagnostic;

    Failure(Diagnostic diagnostic) {
      super(diagnostic.message(), null);
      this.diagnostic = diagnostic;
    }
  }

  /** A finished run, with the fields that it rejected and the messages of {@code fail()}. */
  private record Ran(Outcome outcome, Map<String, @Nullable String> rejected) {}

  private final Plan plan;
  private final int page;
  private final Launcher launcher;
  private final Budget budget;
  private final Verdict verdict;
  private final FieldText texts;
  private Map<String, @Nullable Object> values = Map.of();

  /** What the first macro to ask for the time was told. All later ones are told the same. */
  private @Nullable Instant now;

  /** The macro at work, its fields and its row, on which its failure or a limit is reported. */
  private Written macro = Written.inCode("");

  private List<Slot> fields = List.of();
  private List<Integer> rows = List.of();
  private String failureMessage = Verdict.NOT_CHECKED;

  Submitting(Plan plan, int page, Launcher launcher) {
    this.launcher = launcher;
    this.plan = plan;
    this.page = page;
    this.budget = new Budget(plan.limits());
    this.verdict = new Verdict(budget);
    this.texts = new FieldText(plan.conventions(), budget);
  }

  Submission submit(Map<String, ?> posted) {
    PostReader reader = new PostReader(plan, page, budget, verdict);
    try {
      values = reader.read(posted);
    } catch (LimitExceeded exceeded) {
      Slot slot = plan.root().children.get(reader.current());
      Written key = slot == null ? macro : slot.field.key;
      verdict.rejectAtLimit(reader.current(), Verdict.TOO_LARGE, reached(exceeded, key));
      return verdict.of(PostReader.blank(plan));
    }
    try {
      plan.typedRules().forEach(this::apply);
      if (verdict.isValid()) {
        plan.computations().forEach(this::compute);
        plan.computedRules().forEach(this::apply);
      }
    } catch (MacroLimitException exceeded) {
      blame(macro.locate(exceeded.diagnostic()));
    } catch (LimitExceeded exceeded) {
      blame(reached(exceeded, macro));
    }
    reader.restoreUnread();
    return verdict.of(values);
  }

  private void apply(Plan.Rule rule) {
    if (rule.page() > page) {
      return;
    }
    begin(rule.macro(), rule.fields(), Verdict.NOT_CHECKED);
    Map<String, ?> seen = rule.view().of(values, budget);
    if (rule.eachRowOf() == null) {
      apply(rule, seen, List.of());
    } else {
      Values.forEachHolder(rule.eachRowOf(), values, budget, (row, at) -> apply(rule, seen, at));
    }
  }

  private void apply(Plan.Rule rule, Map<String, ?> seen, List<Integer> at) {
    rows = at;
    if (verdict.areUsable(fields, rows)) {
      try {
        reject(run(rule.macro(), seen, true).rejected, rule.message());
      } catch (Failure failure) {
        blame(failure.diagnostic);
        Values.payForFields(fields.size(), budget);
      }
    }
  }

  private void compute(Plan.Computation computation) {
    begin(computation.macro(), List.of(computation.slot()), Verdict.NOT_COMPUTED);
    if (verdict.areUsable(computation.inputs(), List.of())) {
      Values.forEachHolder(
          computation.slot(), values, budget, (holder, at) -> compute(computation, holder, at));
    } else {
      verdict.markUnusable(computation.slot(), List.of());
      // Its error may be waiting on a later page, but this field has none to wait for.
      if (computation.neededFrom() <= page && verdict.isValid()) {
        blame(macro.error("computed-value", "a field that this macro reads has no usable value"));
      }
    }
  }

  private void compute(
      Plan.Computation computation, Map<String, @Nullable Object> holder, List<Integer> at) {
    rows = at;
    Slot slot = computation.slot();
    if (slot.field.editable && !Values.isBlank(holder.get(slot.key))) {
      return;
    }
    boolean judged = computation.neededFrom() <= page;
    try {
      Ran ran = run(computation.macro(), values, false);
      holder.put(slot.key, stored(slot, ran.outcome.get(slot.phpKeys(rows))));
      if (judged) {
        reject(ran.rejected, Verdict.NOT_VALID);
      }
    } catch (Failure failure) {
      if (judged) {
        blame(failure.diagnostic);
      } else {
        verdict.warn(slot.path(rows), failure.diagnostic);
      }
      verdict.markUnusable(slot, rows);
    }
  }

  private Object stored(Slot slot, @Nullable Object result) {
    try {
      return slot.type == FieldType.CHOICES
          ? texts.choices(result instanceof Map<?, ?> map ? map.values() : result, true)
          : Values.stored(texts.computed(slot, texts.single(appended(result))), plan.lists());
    } catch (Unreadable e) {
      budget.spend(FAILURE_STEPS);
      throw new Failure(macro.error("computed-value", Misfit.describe(slot, result)));
    }
  }

  /** A field starts as one blank, so {@code $values['total'][] = 5} leaves two values. */
  private static @Nullable Object appended(@Nullable Object result) {
    return result instanceof List<?> list && list.size() == 2 && "".equals(list.get(0))
        ? list.subList(1, 2)
        : result;
  }

  private void begin(FormMacro next, List<Slot> itsFields, String message) {
    macro = next.written();
    fields = itsFields;
    rows = List.of();
    failureMessage = message;
  }

  /** Runs a macro for the current row. This is the one place where a form does so. */
  private Ran run(FormMacro compiled, Map<String, ?> seen, boolean validating) {
    budget.spend(RUN_STEPS + macro.text().length() / 256);
    Run run = launcher.start(compiled, seen, fields.get(0), rows, validating);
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
    try {
      Outcome outcome = validating ? run.validate() : run.execute();
      run.spend((long) WARNING_STEPS * outcome.warnings().size());
      for (Diagnostic warning : outcome.warnings()) {
        if (warning.code().equals(Context.HALF_NUMERIC)) {
          run.spend(FAILURE_STEPS);
          throw new Failure(macro.locate(asError(warning)));
        }
      }
      return new Ran(outcome, run.invalidFields());
    } catch (MacroLimitException exceeded) {
      throw exceeded;
    } catch (MacroException failure) {
      run.spend(FAILURE_STEPS);
      throw new Failure(macro.locate(failure.diagnostic()));
    } finally {
      budget.continueFrom(run);
      now = run.nowIfKnown();
      for (Diagnostic warning : run.warnings()) {
        if (!warning.code().equals(Context.HALF_NUMERIC)) {
          verdict.warn(fields.get(0).path(rows), macro.locate(warning));
        }
      }
    }
  }

  /** A rejection of something that is no field still counts, on the macro's own first field. */
  private void reject(Map<String, @Nullable String> rejected, String usualMessage) {
    for (Map.Entry<String, @Nullable String> entry : rejected.entrySet()) {
      String message = entry.getValue() == null ? usualMessage : entry.getValue();
      String field = fieldAt(entry.getKey());
      if (field != null) {
        verdict.reject(field, message, null);
      } else {
        String fault =
            "the macro rejects \"" + Spelling.clip(entry.getKey()) + "\", which is no field";
        verdict.reject(fields.get(0).path(rows), message, macro.error("unknown-field", fault));
      }
    }
  }

  /** Returns the path of the field that a path leads to or into, or null. */
  private @Nullable String fieldAt(String path) {
    budget.spend(path.length());
    List<String> keys = DottedPath.split(path);
    Slot slot = plan.root();
    Object value = values;
    List<Integer> at = List.of();
    for (int i = 0; i < keys.size() && slot.type.hasFields(); i++) {
      if (value instanceof List<?> list) {
        int index = Shapes.smallIndex(keys.get(i));
        if (index < 0 || index >= list.size()) {
          return null;
        }
        at = Values.plus(at, index);
        value = list.get(index);
      } else {
        slot = slot.children.get(keys.get(i));
        if (slot == null) {
          return null;
        }
        value = Values.fieldset(value).get(slot.key);
      }
    }
    return slot.path(at);
  }

  private void blame(Diagnostic diagnostic) {
    for (Slot field : fields) {
      verdict.rejectAtLimit(field.path(rows), failureMessage, diagnostic);
    }
  }

  private static Diagnostic asError(Diagnostic warning) {
    String message = warning.message().replace("; only its start is used", "");
    return Diagnostic.error(warning.code(), message, warning.source(), warning.span());
  }

  private static Diagnostic reached(LimitExceeded exceeded, Written place) {
    Source source = new Source(place.text());
    Diagnostic limit = exceeded.at(source, Span.NONE, List.of()).diagnostic();
    return place
        .error(limit.code(), limit.message().replace("the macro", "the submission"))
        .withSuggestion(limit.suggestion().orElse(null));
  }
}
