package dev.formacro.form;

import dev.formacro.trace.Trace;
import java.util.List;

/**
 * A submission with the traces of its macros. Their lines are those of the form's file, or of each
 * macro if the form was built in code. Its size is bounded.
 *
 * @param submission what {@link Form#submit} would have returned
 * @param runs in their order; of a macro in rows, the first ten and up to ten that rejected or
 *     failed
 * @param omittedRuns how many more there were
 */
public record FormExplanation(Submission submission, List<MacroRun> runs, long omittedRuns) {
  /**
   * One run of one of a form's macros.
   *
   * @param field the path of the computed field, or of the rule's first field
   * @param isRule whether the macro validates rather than computes
   * @param trace what it did; of its writes, the form keeps only that to a computed field itself
   */
  public record MacroRun(String field, boolean isRule, Trace trace) {}

  /** Copies the runs. */
  public FormExplanation {
    runs = List.copyOf(runs);
  }

  /** Returns each trace as text under a heading, and then the errors. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (MacroRun run : runs) {
      text.append(run.isRule ? "The rule on " : "Computing ").append(run.field).append(":\n");
      text.append(run.trace).append('\n');
    }
    if (omittedRuns > 0) {
      text.append("(" + omittedRuns + " more runs are left out)\n");
    }
    for (FormError error : submission.errors()) {
      text.append(error.field() + " is not valid: " + error.message() + "\n");
    }
    return submission.valid() ? text + "The submission is valid.\n" : text.toString();
  }
}
