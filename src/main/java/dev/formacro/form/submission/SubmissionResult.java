package dev.formacro.form.submission;

import dev.formacro.form.FormError;
import dev.formacro.form.FormWarning;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the stages made of a post. Hosts see it as a {@code Submission}. */
public record SubmissionResult(
    Map<String, @Nullable Object> values,
    List<FormError> errors,
    List<FormWarning> warnings,
    long steps) {}
