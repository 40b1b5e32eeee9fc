package dev.formacro.value;

import dev.formacro.limit.Limits;
import dev.formacro.limit.meter.Budget;

/** What conversions and operators need of a run: its budget, and a place for warnings. */
public abstract class Context extends Budget {
  /** The code of the warning about arithmetic on text such as {@code 12 kg}. */
  public static final String HALF_NUMERIC = "half-numeric";

  protected Context(Limits limits) {
    super(limits);
  }

  /** Reports what PHP reports as a warning or a notice, and goes on. The code names its kind. */
  public abstract void warn(String code, String message);

  /** Warns that only the start of a text, such as {@code 12 kg}, counts as a number. */
  public final void warnHalfNumeric(String text) {
    warn(HALF_NUMERIC, Describe.quote(text) + " is not a number; only its start is used");
  }

  /** Reports a warning of no particular kind. */
  public final void warn(String message) {
    warn("warning", message);
  }
}
