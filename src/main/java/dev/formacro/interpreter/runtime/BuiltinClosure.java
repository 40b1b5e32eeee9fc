package dev.formacro.interpreter.runtime;

import dev.formacro.builtin.registry.Builtin;
import dev.formacro.builtin.registry.Parameter;
import dev.formacro.value.Fault;
import dev.formacro.value.ObjectValue;
import dev.formacro.value.PhpArray;
import dev.formacro.value.Ref;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function of the whitelist as a value. */
public final class BuiltinClosure extends FunctionValue {
  private static final Object[] NOTHING = {};

  private final Builtin builtin;

  public BuiltinClosure(Builtin builtin, Run run) {
    super(run);
    this.builtin = builtin;
  }

  @Override
  public Object invoke(Object[] arguments, boolean strict, int height) {
    Builtin outer = run.calledByValue;
    run.calledByValue = builtin;
    int site = run.site;
    Object[] held = new Object[arguments.length];
    Object result = null;
    run.enterBuiltin(height);
    try {
      bind(arguments, held);
      result = builtin.call(held, strict, run);
    } finally {
      run.leaveBuiltin(height);
      releaseAllBeside(held, 0, held.length, result);
    }
    run.site = site;
    run.calledByValue = outer;
    return result;
  }

  /** Moves each argument into a slot: as a reference or as a value, as its parameter takes it. */
  private void bind(Object[] arguments, Object[] slots) {
    try {
      String problem = builtin.countProblem(arguments.length);
      if (problem != null) {
        throw new Fault(problem);
      }
      for (int i = 0; i < arguments.length; i++) {
        Ref.replace(slots, i, pass(arguments[i], i));
      }
    } finally {
      releaseAllBeside(arguments, 0, arguments.length, null);
    }
  }

  private Object pass(Object argument, int position) {
    if (!takesReference(position)) {
      return Expr.toTransient(argument);
    } else if (argument instanceof Ref) {
      return argument;
    }
    run.warn("argument " + (position + 1) + " is passed by reference, but got a value");
    return new Ref(argument);
  }

  @Override
  String name() {
    return builtin.name();
  }

  @Override
  public List<Formal> formals() {
    run.spend(builtin.parameters().size());
    List<Formal> formals = new ArrayList<>();
    for (Parameter<?> parameter : builtin.parameters()) {
      formals.add(new Formal(parameter.name(), parameter.isRequired(), parameter.isVariadic()));
    }
    return formals;
  }

  @Override
  public @Nullable Object fallback(int position) {
    return builtin.parameters().get(position).fallbackArgument();
  }

  @Override
  PhpArray variables() {
    return PhpArray.EMPTY;
  }

  @Override
  protected boolean isSameFunction(ObjectValue other) {
    return other instanceof BuiltinClosure that && builtin.name().equals(that.builtin.name());
  }

  @Override
  public boolean takesReference(int position) {
    Parameter<?> parameter = builtin.parameterAt(position);
    return parameter != null && parameter.isByReference();
  }

  @Override
  protected @Nullable Object[] contents() {
    return NOTHING;
  }
}
