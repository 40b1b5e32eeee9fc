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
    String problem = builtin.countProblem(arguments.length);
    if (problem != null) {
      throw new Fault(problem);
    }
    int site = run.site;
    run.enterBuiltin(height);
    for (int i = 0; i < arguments.length; i++) {
      retain(arguments[i]);
      if (takesReference(i) && !(arguments[i] instanceof Ref)) {
        run.warn("argument " + (i + 1) + " is passed by reference, but got a value");
      }
    }
    Object result = builtin.call(arguments, strict, run);
    for (Object argument : arguments) {
      handOver(argument);
    }
    run.leaveBuiltin(height, site);
    run.calledByValue = outer;
    return result;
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
