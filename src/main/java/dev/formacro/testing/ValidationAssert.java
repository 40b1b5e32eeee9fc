package dev.formacro.testing;

import dev.formacro.FieldError;
import dev.formacro.Validation;
import dev.formacro.diagnostic.Diagnostic;
import java.util.List;

/** Assertions on a macro's verdict. */
public final class ValidationAssert extends VerdictAssert<ValidationAssert, Validation> {
  ValidationAssert(Validation actual) {
    super(actual, ValidationAssert.class);
  }

  @Override
  List<FieldError> errors() {
    return subject().errors();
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
