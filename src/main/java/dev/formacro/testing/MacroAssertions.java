package dev.formacro.testing;

import dev.formacro.MacroResult;
import dev.formacro.Validation;
import dev.formacro.form.Submission;
import dev.formacro.optional.OptionalLibrary;
import java.util.function.Supplier;

/**
 * The entry to the assertions, which need {@code org.assertj:assertj-core}.
 *
 * <pre>{@code
 * assertThat(macro.run(values)).hasValue("total.0", 90).hasNoWarnings();
 * }</pre>
 */
public final class MacroAssertions {
  private MacroAssertions() {}

  /** Starts assertions on a macro's result. */
  public static MacroResultAssert assertThat(MacroResult actual) {
    return (MacroResultAssert) withAssertJ(() -> new MacroResultAssert(actual));
  }

  /** Starts assertions on a macro's verdict. */
  public static ValidationAssert assertThat(Validation actual) {
    return (ValidationAssert) withAssertJ(() -> new ValidationAssert(actual));
  }

  /** Starts assertions on a form's result. */
  public static SubmissionAssert assertThat(Submission actual) {
    return (SubmissionAssert) withAssertJ(() -> new SubmissionAssert(actual));
  }

  /** With a narrower type, linking the caller's lambda would already load the missing classes. */
  private static Object withAssertJ(Supplier<Object> assertion) {
    return OptionalLibrary.ASSERTJ.use(assertion);
  }
}
