package dev.formacro.interpreter.node;

import dev.formacro.value.Context;

/** A binary operator on values. */
public interface Operator {
  Object apply(Object left, Object right, Context context);
}
