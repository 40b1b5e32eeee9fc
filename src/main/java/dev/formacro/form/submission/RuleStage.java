package dev.formacro.form.submission;

import dev.formacro.form.definition.FieldType;
import dev.formacro.form.plan.FieldNode;
import dev.formacro.form.plan.Plan;
import dev.formacro.form.plan.RuleView;
import dev.formacro.limit.meter.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Applies rules. Each sees its own fields only, and changes none. */
final class RuleStage {
  private final int page;
  private final Map<String, @Nullable Object> values;
  private final Budget budget;
  private final Verdict verdict;
  private final MacroRunner runner;
  private final Rejections rejections;

  RuleStage(SubmissionState state) {
    this.page = state.page();
    this.values = state.values();
    this.budget = state.budget();
    this.verdict = state.verdict();
    this.runner = state.runner();
    this.rejections = new Rejections(state);
  }

  void apply(Plan.Rule rule) {
    if (rule.page() > page) {
      return;
    }
    MacroTask task = runner.begin(new MacroTask(rule.macro(), rule.fields(), List.of(), true));
    Map<String, ?> seen = visible(rule.view(), values);
    String message = rule.message().isBlank() ? Verdict.NOT_VALID : rule.message();
    if (rule.eachRowOf() == null) {
      run(task, seen, message);
    } else {
      FormValues.forEachHolder(
          rule.eachRowOf(),
          values,
          budget,
          (row, at) -> run(runner.begin(task.inRow(at)), seen, message));
    }
  }

  private void run(MacroTask task, Map<String, ?> seen, String message) {
    if (verdict.areUsable(task.fields(), task.rows())) {
      try {
        rejections.add(task, runner.run(task, seen).rejected(), message);
      } catch (MacroFailure failure) {
        verdict.blame(task, failure.diagnostic());
      }
    }
  }

  /** Returns a view's part of a fieldset's values. The fields themselves are not copied. */
  private Map<String, @Nullable Object> visible(RuleView view, Map<String, @Nullable Object> all) {
    Map<String, @Nullable Object> seen = FormValues.newFieldset(view.parts().size(), budget);
    view.parts()
        .forEach((node, part) -> seen.put(node.key(), visible(part, node, all.get(node.key()))));
    return seen;
  }

  private @Nullable Object visible(RuleView view, FieldNode node, @Nullable Object value) {
    if (view.isWhole()) {
      return value;
    } else if (node.type() == FieldType.FIELDSET) {
      return visible(view, FormValues.fieldset(value));
    }
    List<Object> rows = new ArrayList<>();
    for (Object row : FormValues.rows(value)) {
      rows.add(visible(view, FormValues.fieldset(row)));
    }
    return rows;
  }
}
