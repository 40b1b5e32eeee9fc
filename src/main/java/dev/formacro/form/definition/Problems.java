package dev.formacro.form.definition;

import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.limit.meter.FormBudget;
import java.util.ArrayList;
import java.util.List;

/** The mistakes that keep a form from loading. Each is paid for, as a file can hold any number. */
public final class Problems {
  /** A mistake, with its place in a report. */
  private static final int PROBLEM_BYTES = 2048;

  private static final int CHARACTER_BYTES = 8;

  private final FormBudget budget;
  private final List<Diagnostic> all = new ArrayList<>();

  public Problems(FormBudget budget) {
    this.budget = budget;
  }

  public void add(Diagnostic problem) {
    long characters = (long) problem.message().length() + problem.suggestion().orElse("").length();
    budget.pay(
        PROBLEM_BYTES + CHARACTER_BYTES * characters,
        (code, message) -> Diagnostic.error(code, message, problem.source(), problem.span()));
    all.add(problem);
  }

  /** Returns them in the order in which they were found. */
  public List<Diagnostic> toList() {
    return List.copyOf(all);
  }
}
