package dev.formacro.form.submission;

import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.diagnostic.Severity;
import dev.formacro.form.FormError;
import dev.formacro.form.FormWarning;
import dev.formacro.form.definition.FieldType;
import dev.formacro.form.plan.FieldNode;
import dev.formacro.limit.meter.Budget;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is wrong with a submission so far, and which fields have no value to go on with. */
final class Verdict {
  static final String NOT_VALID = "This value is not valid.";
  static final String NOT_CHECKED = "This value could not be checked.";
  static final String NOT_COMPUTED = "This value could not be computed.";
  static final String TOO_LARGE = "There is too much here to process.";

  private static final int MOST_WARNINGS = 100;
  private static final int ERROR_FIELDS = 5;

  /** The room for the text of all warnings, and again for that of a limit's errors. */
  private static final int UNPAID_CHARACTERS = 500_000;

  /** A field, or all of it in the rows whose indexes start so. */
  private record Place(FieldNode node, List<Integer> rows) {}

  private final Budget budget;
  private final Set<FormError> errors = new LinkedHashSet<>();
  private final List<FormWarning> warnings = new ArrayList<>();
  private final Set<Place> unusable = new HashSet<>();
  private long roomForWarnings = UNPAID_CHARACTERS;

  Verdict(Budget budget) {
    this.budget = budget;
  }

  boolean isValid() {
    return errors.isEmpty();
  }

  /** Pays for an error, and adds it. */
  void reject(String field, String message, @Nullable Diagnostic diagnostic) {
    FormValues.payForFields(ERROR_FIELDS, budget);
    FormValues.payForRepeating(field, budget);
    FormValues.payForRepeating(message, budget);
    if (diagnostic != null) {
      FormValues.payForFields(ERROR_FIELDS, budget);
      FormValues.payForRepeating(diagnostic.message(), budget);
    }
    errors.add(new FormError(field, message, Optional.ofNullable(diagnostic)));
  }

  /** Adds an error on each field of a macro that failed. */
  void blame(MacroTask task, Diagnostic cause) {
    for (FieldNode field : task.fields()) {
      reject(field.path(task.rows()), task.failureMessage(), cause);
    }
  }

  /** Adds the error for a limit, when there is nothing left to pay with. */
  void rejectAtLimit(String field, String message, Diagnostic limit) {
    errors.add(new FormError(field, message, Optional.of(limit)));
  }

  /** Puts a limit on the fields of the macro at work: on the first, and on as many as have room. */
  void blameAtLimit(MacroTask task, Diagnostic limit) {
    long room = UNPAID_CHARACTERS;
    for (int i = 0; i < task.fields().size() && room > 0; i++) {
      String path = task.fields().get(i).path(task.rows());
      rejectAtLimit(path, task.failureMessage(), limit);
      room -= path.length() + limit.message().length();
    }
  }

  /** Keeps a warning while there is room. It costs nothing, as it may come after a limit. */
  void warn(MacroTask task, Diagnostic cause) {
    if (warnings.size() < MOST_WARNINGS && roomForWarnings > 0) {
      Diagnostic warning =
          cause.severity() == Severity.WARNING
              ? cause
              : Diagnostic.warning(cause.code(), cause.message(), cause.source(), cause.span())
                  .withSuggestion(cause.suggestion().orElse(null));
      String path = task.path();
      roomForWarnings -= path.length() + warning.message().length();
      warnings.add(new FormWarning(path, warning));
    }
  }

  /** Notes that a field could not be read or computed. That spoils what holds it or lies in it. */
  void markUnusable(FieldNode node, List<Integer> rows) {
    List<FieldNode> spoiled = new ArrayList<>(node.lineage());
    spoiled.addAll(node.subtree());
    for (FieldNode each : spoiled) {
      for (int count = Math.min(rows.size(), rowDepth(each)); count >= 0; count--) {
        FormValues.payForFields(1, budget);
        unusable.add(new Place(each, rows.subList(0, count)));
      }
    }
  }

  boolean areAllUsable() {
    return unusable.isEmpty();
  }

  boolean areUsable(List<FieldNode> nodes, List<Integer> rows) {
    if (unusable.isEmpty()) {
      return true;
    }
    budget.spend(2L * nodes.size());
    for (FieldNode node : nodes) {
      if (unusable.contains(
          new Place(node, rows.subList(0, Math.min(rows.size(), rowDepth(node)))))) {
        return false;
      }
    }
    return true;
  }

  SubmissionResult of(Map<String, @Nullable Object> values) {
    return new SubmissionResult(
        values, List.copyOf(errors), List.copyOf(warnings), budget.stepsSpent());
  }

  private static int rowDepth(FieldNode node) {
    return node.enclosingRows().size() + (node.type() == FieldType.ROWS ? 1 : 0);
  }
}
