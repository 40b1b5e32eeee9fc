package dev.formacro.form.submission;

import dev.formacro.form.definition.LocatedText;
import dev.formacro.form.plan.FieldNode;
import dev.formacro.form.plan.FormMacro;
import java.util.List;

/**
 * A macro at work.
 *
 * @param fields the computed field or the rule's fields, on which a failure or a limit is reported
 * @param rows the indexes of the row that it runs for
 */
public record MacroTask(
    FormMacro macro, List<FieldNode> fields, List<Integer> rows, boolean isRule) {
  MacroTask inRow(List<Integer> indexes) {
    return new MacroTask(macro, fields, indexes, isRule);
  }

  /** Returns the path of the computed field, or of the rule's first field. */
  String path() {
    return fields.get(0).path(rows);
  }

  LocatedText source() {
    return macro.source();
  }

  /** Returns what the person who fills in the form is told if the macro fails. */
  String failureMessage() {
    return isRule ? Verdict.NOT_CHECKED : Verdict.NOT_COMPUTED;
  }
}
