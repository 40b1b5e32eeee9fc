package dev.formacro.interpreter.runtime;

import dev.formacro.builtin.registry.Builtin;
import dev.formacro.text.Utf8;
import dev.formacro.value.Cell;
import dev.formacro.value.ObjectValue;
import dev.formacro.value.PhpArray;
import dev.formacro.value.Ref;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One of the macro's functions, with the variables that it captured. */
public final class MacroClosure extends FunctionValue {
  private static final Object[] NO_CAPTURES = {};
  private static final int STATICS_BYTES = 128;

  private final MacroFunction function;
  private final @Nullable Object[] captured;
  private @Nullable Map<Integer, Ref> statics;

  MacroClosure(MacroFunction function, Run run) {
    this(function, NO_CAPTURES, run);
  }

  public MacroClosure(MacroFunction function, @Nullable Object[] captured, Run run) {
    super(run);
    this.function = function;
    this.captured = captured;
  }

  @Override
  public Object invoke(Object[] arguments, boolean strict, int height) {
    Builtin outer = run.calledByValue;
    Object result = null;
    retain(this);
    try {
      @Nullable Object[] frame = function.frameFor(arguments, strict, run);
      for (int i = 0; i < captured.length; i++) {
        Ref.replace(frame, function.captureSlots[i], captured[i]);
      }
      if (function.closureSlot >= 0) {
        Ref.replace(frame, function.closureSlot, this);
      }
      run.calledByValue = null;
      result = function.run(run, frame, arguments.length, strict, height);
      run.calledByValue = outer;
      return result;
    } finally {
      if (arguments.length > function.parameters.length && !function.variadic) {
        releaseAllBeside(arguments, function.parameters.length, arguments.length, result);
      }
      handOver(this);
    }
  }

  @Override
  protected boolean isSameFunction(ObjectValue other) {
    return isAnonymous()
        ? equals(other)
        : other instanceof MacroClosure that && function.equals(that.function);
  }

  @Override
  public boolean takesReference(int position) {
    return function.takesReference(position);
  }

  private boolean isAnonymous() {
    return function.name.equals(MacroFunction.CLOSURE);
  }

  @Override
  @Nullable String name() {
    return isAnonymous() ? null : bytes(function.name);
  }

  /** As in PHP, a default does not count before a parameter that has none. */
  @Override
  public List<Formal> formals() {
    Formal[] formals = new Formal[function.parameters.length];
    boolean required = false;
    for (int i = formals.length - 1; i >= 0; i--) {
      boolean variadic = function.variadic && i == formals.length - 1;
      required |= !variadic && function.parameters[i].fallback() == null;
      formals[i] = new Formal(bytes(function.parameters[i].name()), required, variadic);
    }
    return Arrays.asList(formals);
  }

  @Override
  public @Nullable Object fallback(int position) {
    Expr fallback = function.parameters[position].fallback();
    run.spend(function.price);
    return fallback == null ? null : fallback.evalStorable(run, new Object[function.slotCount]);
  }

  @Override
  PhpArray variables() {
    PhpArray variables = new PhpArray();
    run.spend(captured.length);
    for (int i = 0; i < captured.length; i++) {
      Object content = captured[i];
      if (content != null) {
        show(function.captureNames[i], content, variables);
      }
    }
    for (Map.Entry<String, StaticVariable> each : function.statics.entrySet()) {
      Map<Integer, Ref> home = isAnonymous() ? statics() : run.runState().statics;
      show(each.getKey(), each.getValue().shownIn(home), variables);
    }
    return variables;
  }

  private void show(String name, Object content, PhpArray variables) {
    boolean isReference = content instanceof Ref ref && ref.isShared();
    variables.put(bytes(name), isReference ? content : Cell.valueOf(content), run);
  }

  private String bytes(String name) {
    run.spend(1 + name.length() / 4);
    run.allocateString(name.length());
    return Utf8.encode(name);
  }

  public Map<Integer, Ref> statics() {
    if (statics == null) {
      run.allocate(STATICS_BYTES);
      statics = new LinkedHashMap<>(2);
    }
    return statics;
  }

  @Override
  protected @Nullable Object[] contents() {
    if (statics == null) {
      return captured;
    }
    @Nullable Object[] all = Arrays.copyOf(captured, captured.length + statics.size());
    int at = captured.length;
    for (Ref variable : statics.values()) {
      all[at++] = variable;
    }
    return all;
  }
}
