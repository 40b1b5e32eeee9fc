package dev.formacro.interpreter;

import dev.formacro.builtin.Builtin;
import dev.formacro.value.Convert;
import dev.formacro.value.Ref;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One of the macro's functions, with the variables that it captured. */
final class MacroClosure extends Callee {
  private static final Object[] NO_CAPTURES = {};
  private static final int STATICS_BYTES = 128;

  private final MacroFunction function;
  private final @Nullable Object[] captured;
  private @Nullable Map<Integer, Ref> statics;

  MacroClosure(MacroFunction function, Run run) {
    this(function, NO_CAPTURES, run);
  }

  private MacroClosure(MacroFunction function, @Nullable Object[] captured, Run run) {
    super(run);
    this.function = function;
    this.captured = captured;
  }

  @Override
  Object invoke(Object[] arguments, boolean strict, int height) {
    @Nullable Object[] frame = function.frameFor(arguments, strict, run);
    for (int i = 0; i < captured.length; i++) {
      Ref.replace(frame, function.captureSlots[i], captured[i]);
    }
    if (function.closureSlot >= 0) {
      Ref.replace(frame, function.closureSlot, this);
    }
    retain(this);
    Builtin outer = run.calledByValue;
    run.calledByValue = null;
    Object result = function.run(run, frame, arguments.length, strict, height);
    run.calledByValue = outer;
    handOver(this);
    return result;
  }

  @Override
  public boolean isSameFunction(Object other) {
    return function.name.equals(FunctionResolver.CLOSURE)
        ? equals(other)
        : other instanceof MacroClosure that && function.equals(that.function);
  }

  @Override
  public boolean takesReference(int position) {
    return function.takesReference(position);
  }

  Map<Integer, Ref> statics() {
    if (statics == null) {
      run.allocate(STATICS_BYTES);
      statics = new HashMap<>(2);
    }
    return statics;
  }

  @Override
  protected @Nullable Object[] contents() {
    return captured;
  }

  /** A closure or an arrow function in the source. */
  static final class Maker extends Expr {
    private static final int CLOSURE_BYTES = 64;

    /** A captured variable. An arrow function takes an unset one quietly, and leaves it unset. */
    record Capture(VariablePlace variable, boolean byReference, boolean implicit) {}

    private final MacroFunction function;
    private final Capture[] captures;

    Maker(int site, MacroFunction function, Capture[] captures) {
      super(site);
      this.function = function;
      this.captures = captures;
    }

    @Override
    Object compute(Run run, @Nullable Object[] frame) {
      run.allocate(CLOSURE_BYTES + 8L * captures.length);
      @Nullable Object[] captured = new Object[captures.length];
      for (int i = 0; i < captures.length; i++) {
        VariablePlace variable = captures[i].variable;
        if (captures[i].byReference) {
          Ref.replace(captured, i, variable.reference(run, frame));
        } else if (!captures[i].implicit || frame[variable.slot] != null) {
          Ref.replace(captured, i, keep(open(Convert.orNull(variable.existing(run, frame)))));
        }
      }
      return new MacroClosure(function, captured, run);
    }
  }
}
