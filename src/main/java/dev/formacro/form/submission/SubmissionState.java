package dev.formacro.form.submission;

import dev.formacro.form.plan.Plan;
import dev.formacro.limit.meter.Budget;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the stages after reading share.
 *
 * @param page the last page that is judged
 * @param values in the form's shape; only computing changes them
 */
record SubmissionState(
    Plan plan,
    int page,
    Map<String, @Nullable Object> values,
    Budget budget,
    Verdict verdict,
    MacroRunner runner) {}
