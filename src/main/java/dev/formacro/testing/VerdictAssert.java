package dev.formacro.testing;

import dev.formacro.FieldError;
import java.util.List;
import java.util.Set;

/**
 * Assertions on which fields are invalid.
 *
 * @param <S> the class of these assertions
 * @param <A> what they are about
 */
public abstract class VerdictAssert<S extends VerdictAssert<S, A>, A> extends RunAssert<S, A> {
  VerdictAssert(A actual, Class<?> selfType) {
    super(actual, selfType);
  }

  /** Asserts that no field is invalid. */
  public S isValid() {
    return hasInvalidFields();
  }

  /** Asserts that these fields are invalid, in any order, and no others. */
  public S hasInvalidFields(String... fields) {
    List<String> invalid = errors().stream().map(FieldError::field).toList();
    return check(
        Set.copyOf(invalid).equals(Set.copyOf(List.of(fields))),
        "expected invalid: " + List.of(fields) + " but got " + shown());
  }

  /** Asserts that a field has an error whose message contains a text. */
  public S hasError(String field, String text) {
    return check(
        errors().stream().anyMatch(e -> e.field().equals(field) && e.message().contains(text)),
        "expected an error on " + field + " with \"" + text + "\" but got " + shown());
  }

  abstract List<FieldError> errors();

  private List<String> shown() {
    return errors().stream().map(error -> error.field() + ": " + error.message()).toList();
  }
}
