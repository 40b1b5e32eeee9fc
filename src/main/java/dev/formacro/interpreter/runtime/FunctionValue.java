package dev.formacro.interpreter.runtime;

import dev.formacro.value.Cell;
import dev.formacro.value.Closure;
import dev.formacro.value.Describe;
import dev.formacro.value.Fault;
import dev.formacro.value.PhpArray;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function as a value: one of the macro's own, or one of the whitelist. */
public abstract class FunctionValue extends Closure {
  /** A parameter, whose name is in bytes. */
  public record Formal(String name, boolean required, boolean variadic) {}

  /** The Java frames that a builtin may put between itself and its callback. */
  private static final int CALLBACK_HEIGHT = 10;

  final Run run;

  /** 0 for one that only serves a call by name, and that no macro sees. */
  private int id;

  FunctionValue(Run run) {
    this.run = run;
  }

  /** Calls it with contents, each retained, which it releases. The result is referable. */
  public abstract Object invoke(Object[] arguments, boolean strict, int height);

  /** Returns its name in bytes, or null if it has none. */
  abstract @Nullable String name();

  /** Returns its parameters, and pays for that. */
  public abstract List<Formal> formals();

  /** Returns the default of a parameter that is not required, or null if that cannot be passed. */
  public abstract @Nullable Object fallback(int position);

  /** Returns its captured and static variables, by name. */
  abstract PhpArray variables();

  /** Makes it a value that a macro can hold. */
  public final FunctionValue withId() {
    id = id == 0 ? run.objectIds().take() : id;
    return this;
  }

  @Override
  public final int id() {
    return id;
  }

  @Override
  protected final void dropped() {
    if (id > 0) {
      run.objectIds().giveBack(id);
    }
  }

  @Override
  public final PhpArray debugProperties() {
    PhpArray details = new PhpArray();
    String name = name();
    if (name != null) {
      details.put("function", name, run);
    }
    PhpArray variables = variables();
    if (!variables.isEmpty()) {
      details.put("static", variables, run);
    }
    PhpArray parameters = new PhpArray();
    for (Formal formal : formals()) {
      String key = (takesReference(parameters.size()) ? "&$" : "$") + formal.name;
      parameters.put(key, formal.required ? "<required>" : "<optional>", run);
    }
    if (!parameters.isEmpty()) {
      details.put("parameter", parameters, run);
    }
    return details;
  }

  @Override
  public final Object call(Object... arguments) {
    return Cell.valueOf(Expr.dereference(invoke(admit(arguments), false, CALLBACK_HEIGHT)));
  }

  @Override
  public final Object callForContent(Object... arguments) {
    return Expr.toStorable(Expr.dereference(invoke(admit(arguments), false, CALLBACK_HEIGHT)));
  }

  /** Pays for a callback, and retains its arguments. */
  private Object[] admit(Object[] arguments) {
    run.spend(1);
    for (Object argument : arguments) {
      retain(argument);
    }
    return arguments;
  }

  /** {@code f(...)} */
  public static Object asValue(Object value, Run run) {
    return of(value, run).withId();
  }

  /** Returns the function that a value is or names. */
  public static FunctionValue of(Object value, Run run) {
    Object callee = value instanceof String name ? run.function(name) : value;
    if (callee instanceof FunctionValue function) {
      return function;
    }
    throw new Fault(
        value instanceof String name
            ? "there is no function " + Describe.quote(name)
            : Describe.typed(value) + " cannot be called");
  }
}
