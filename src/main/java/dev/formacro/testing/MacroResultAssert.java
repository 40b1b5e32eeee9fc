package dev.formacro.testing;

import dev.formacro.MacroResult;
import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.testing.cases.ValueMatcher;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Assertions on a macro's result. Values are compared as in a case file. */
public final class MacroResultAssert extends RunAssert<MacroResultAssert, MacroResult> {
  MacroResultAssert(MacroResult actual) {
    super(actual, MacroResultAssert.class);
  }

  /** Asserts the value at a path such as {@code total.0}; null asserts that there is none. */
  @SuppressWarnings("exports")
  public MacroResultAssert hasValue(String path, @Nullable Object expected) {
    return check(ValueMatcher.ofField(path, expected, subject().get(path)));
  }

  /** Asserts what a top-level {@code return} gave. */
  @SuppressWarnings("exports")
  public MacroResultAssert hasReturned(@Nullable Object expected) {
    return check(ValueMatcher.ofValue("returned", expected, subject().returned()));
  }

  /** Asserts all that the macro printed. */
  public MacroResultAssert hasOutput(String expected) {
    return check(ValueMatcher.ofValue("output", expected, subject().output()));
  }

  @Override
  List<Diagnostic> warnings() {
    return subject().warnings();
  }

  @Override
  long steps() {
    return subject().steps();
  }
}
