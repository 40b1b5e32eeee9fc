package dev.formacro.interpreter;

import dev.formacro.value.Cell;
import dev.formacro.value.Closure;
import dev.formacro.value.Describe;
import dev.formacro.value.Fault;

/** A function as a value: one of the macro's own, or one of the whitelist. */
abstract class Callee extends Closure {
  /** The Java frames that a builtin may put between itself and its callback. */
  private static final int CALLBACK_HEIGHT = 10;

  final Run run;

  Callee(Run run) {
    this.run = run;
  }

  /** Calls it with contents, and returns a content. */
  abstract Object invoke(Object[] arguments, boolean strict, int height);

  @Override
  public final Object call(Object... arguments) {
    run.spend(1);
    return Cell.valueOf(invoke(arguments, false, CALLBACK_HEIGHT));
  }

  @Override
  public final Object callForContent(Object... arguments) {
    run.spend(1);
    return Expr.keep(Expr.open(invoke(arguments, false, CALLBACK_HEIGHT)));
  }

  /** Returns the function that a value is or names. */
  static Callee of(Object value, Run run) {
    Object callee = value instanceof String name ? run.function(name) : value;
    if (callee instanceof Callee function) {
      return function;
    }
    throw new Fault(
        value instanceof String name
            ? "there is no function " + Describe.quote(name)
            : Describe.typed(value) + " cannot be called");
  }
}
