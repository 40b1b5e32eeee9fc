package dev.formacro.cli;

import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.form.FormError;
import dev.formacro.form.FormWarning;
import dev.formacro.form.Submission;
import java.util.ArrayList;
import java.util.List;

/** What a submission has to tell the form's author, as lines for standard error. */
final class SubmissionNotes {
  private SubmissionNotes() {}

  static List<String> of(Submission submission, String formFile) {
    List<String> notes = new ArrayList<>();
    for (FormError error : submission.errors()) {
      error.diagnostic().ifPresent(cause -> notes.add(note(formFile, cause, error.field())));
    }
    for (FormWarning warning : submission.warnings()) {
      notes.add(note(formFile, warning.diagnostic(), warning.field()));
    }
    return notes;
  }

  private static String note(String formFile, Diagnostic diagnostic, String field) {
    String note = formFile + ":" + LimitOptions.withOptionNames(diagnostic.toString());
    return field.isEmpty() ? note : note + " (" + field + ")";
  }
}
