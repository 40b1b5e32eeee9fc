package dev.formacro.form.submission;

import dev.formacro.form.definition.FieldType;
import dev.formacro.form.plan.FieldNode;
import dev.formacro.form.plan.Plan;
import dev.formacro.form.plan.Prerequisite;
import dev.formacro.form.typing.Unreadable;
import dev.formacro.limit.meter.Budget;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Computes fields. Each macro sees all values, and changes its own field only. */
final class ComputeStage {
  /** Fetching a macro's result goes through the keys that lead to its field. */
  private static final int KEY_CHARACTERS_FOR_A_STEP = 256;

  private final int page;
  private final boolean lists;
  private final Map<String, @Nullable Object> values;
  private final Budget budget;
  private final Verdict verdict;
  private final MacroRunner runner;
  private final Rejections rejections;
  private final FieldText texts;

  /** What is waited for has been computed by then, so the answer for it never changes. */
  private final Map<Prerequisite, Boolean> usable = new HashMap<>();

  ComputeStage(SubmissionState state) {
    this.page = state.page();
    this.lists = state.plan().lists();
    this.values = state.values();
    this.budget = state.budget();
    this.verdict = state.verdict();
    this.runner = state.runner();
    this.rejections = new Rejections(state);
    this.texts = new FieldText(state.plan().conventions(), budget);
  }

  void compute(Plan.Computation computation) {
    FieldNode field = computation.node();
    MacroTask task =
        runner.begin(new MacroTask(computation.macro(), List.of(field), List.of(), false));
    boolean judged = computation.neededFrom() <= page;
    if (verdict.areAllUsable() || areUsable(computation.inputs())) {
      FormValues.forEachHolder(
          field, values, budget, (holder, at) -> run(runner.begin(task.inRow(at)), holder, judged));
    } else {
      verdict.markUnusable(field, List.of());
      // Its error may be waiting on a later page, but this field has none to wait for.
      if (judged && verdict.isValid()) {
        String message = "a field that this macro reads has no usable value";
        verdict.blame(task, task.source().error("computed-value", message));
      }
    }
  }

  private boolean areUsable(List<Prerequisite> inputs) {
    budget.spend(inputs.size());
    for (Prerequisite input : inputs) {
      Boolean known = usable.get(input);
      if (known == null) {
        FieldNode field = input.field();
        known =
            field == null
                ? areUsable(input.halves())
                : verdict.areUsable(List.of(field), List.of());
        usable.put(input, known);
      }
      if (!known) {
        return false;
      }
    }
    return true;
  }

  private void run(MacroTask task, Map<String, @Nullable Object> holder, boolean judged) {
    FieldNode field = task.fields().get(0);
    if (field.definition().editable() && !FormValues.isBlank(holder.get(field.key()))) {
      return;
    }
    try {
      budget.spend(field.nameLength() / KEY_CHARACTERS_FOR_A_STEP);
      MacroRunner.Finished run = runner.run(task, values);
      holder.put(field.key(), stored(task, run.outcome().get(field.phpKeys(task.rows()))));
      if (judged) {
        rejections.add(task, run.rejected(), Verdict.NOT_VALID);
      }
    } catch (MacroFailure failure) {
      if (judged) {
        verdict.blame(task, failure.diagnostic());
      } else {
        verdict.warn(task, failure.diagnostic());
      }
      verdict.markUnusable(field, task.rows());
    }
  }

  private Object stored(MacroTask task, @Nullable Object result) {
    FieldNode field = task.fields().get(0);
    try {
      return field.type() == FieldType.CHOICES
          ? texts.choices(result instanceof Map<?, ?> map ? map.values() : result, true)
          : FormValues.stored(texts.computed(field, texts.single(appended(result))), lists);
    } catch (Unreadable e) {
      budget.spend(MacroFailure.STEPS);
      throw new MacroFailure(
          task.source().error("computed-value", WrongTypeMessage.describe(field, result, budget)));
    }
  }

  /** A field starts as one blank, so {@code $values['total'][] = 5} leaves two values. */
  private static @Nullable Object appended(@Nullable Object result) {
    return result instanceof List<?> list && list.size() == 2 && "".equals(list.get(0))
        ? list.subList(1, 2)
        : result;
  }
}
