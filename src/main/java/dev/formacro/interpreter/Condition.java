package dev.formacro.interpreter;

import org.jspecify.annotations.Nullable;

/** An expression whose value is a boolean. */
abstract class Condition extends Expr {
  Condition(int site) {
    super(site);
  }

  @Override
  abstract boolean test(Run run, @Nullable Object[] frame);

  @Override
  final Object compute(Run run, @Nullable Object[] frame) {
    return test(run, frame);
  }
}
