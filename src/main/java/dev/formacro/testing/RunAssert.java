package dev.formacro.testing;

import dev.formacro.diagnostic.Diagnostic;
import java.util.List;
import java.util.Optional;
import org.assertj.core.api.AbstractAssert;

/**
 * Assertions on what every run reports: its warnings and its steps.
 *
 * @param <S> the class of these assertions
 * @param <A> what they are about
 */
@SuppressWarnings("exports")
public abstract class RunAssert<S extends RunAssert<S, A>, A> extends AbstractAssert<S, A> {
  RunAssert(A actual, Class<?> selfType) {
    super(actual, selfType);
  }

  /** Asserts that there is no warning. */
  public S hasNoWarnings() {
    return check(warnings().isEmpty(), "expected no warning but got " + warnings());
  }

  /** Asserts that a warning's message contains a text. */
  public S hasWarning(String text) {
    return check(
        warnings().stream().anyMatch(warning -> warning.message().contains(text)),
        "expected a warning with \"" + text + "\" but got " + warnings());
  }

  /** Asserts that it spent no more than so many steps. */
  public S hasStepsAtMost(long most) {
    return check(steps() <= most, "expected at most " + most + " steps but got " + steps());
  }

  abstract List<Diagnostic> warnings();

  abstract long steps();

  final A subject() {
    isNotNull();
    return actual;
  }

  final S check(boolean holds, String otherwise) {
    return check(holds ? Optional.empty() : Optional.of(otherwise));
  }

  final S check(Optional<String> difference) {
    difference.ifPresent(message -> failWithMessage("%s", message));
    return myself;
  }
}
