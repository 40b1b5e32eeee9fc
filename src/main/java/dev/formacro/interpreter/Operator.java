package dev.formacro.interpreter;

import dev.formacro.value.Context;

/** A binary operator on values. */
interface Operator {
  Object apply(Object left, Object right, Context context);
}
