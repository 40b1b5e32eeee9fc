package dev.formacro.interpreter.node;

import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.interpreter.runtime.FunctionValue;
import dev.formacro.interpreter.runtime.MacroFunction;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.limit.meter.Abort;
import dev.formacro.value.Fault;
import dev.formacro.value.Ref;
import dev.formacro.value.Shared;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A call that is not a {@link BuiltinCall}. */
public abstract class Call extends Expr {
  /** The Java frames between the calling function and the called one. */
  final int height;

  Call(int site, int height) {
    super(site);
    this.height = height;
  }

  /** The usual call of one of the macro's functions: by value, straight into the new frame. */
  public static final class Direct extends Call {
    private final MacroFunction function;
    private final Expr[] arguments;

    public Direct(int site, int height, MacroFunction function, Expr[] arguments) {
      super(site, height);
      this.function = function;
      this.arguments = arguments;
    }

    @Override
    public Object compute(Run run, @Nullable Object[] frame) {
      Object first = arguments.length == 0 ? null : argument(0, run, frame);
      run.pay(function.price, site);
      // An array of a fixed size is made in a few instructions.
      @Nullable Object[] inner =
          function.slotCount <= 4 ? new Object[] {first, null, null, null} : largeFrame(first);
      try {
        for (int i = 1; i < arguments.length; i++) {
          inner[i] = argument(i, run, frame);
          run.site = site;
        }
      } catch (Abort abort) {
        Shared.releaseAllBeside(inner, 0, inner.length, null);
        throw abort;
      }
      return function.run(run, inner, arguments.length, run.program.strictTypes, height);
    }

    private Object argument(int position, Run run, @Nullable Object[] frame) {
      Expr argument = arguments[position];
      Object raw = Arithmetic.evalRawOfOffset(argument, run, frame);
      if (raw instanceof Long) {
        return raw;
      }
      Object content = toStorable(argument.rawToTransient(raw, run, frame));
      Shared.retain(content);
      return content;
    }

    private @Nullable Object[] largeFrame(@Nullable Object first) {
      @Nullable Object[] inner = new Object[function.slotCount];
      inner[0] = first;
      return inner;
    }
  }

  /**
   * An argument of a call that learns only when it runs what is passed by reference.
   *
   * @param value reads it; after the place is prepared, if there is one
   * @param place null unless it is a variable or an element
   * @param referable whether its value can be a reference, though it is no place
   */
  public record Argument(Expr value, @Nullable Place place, boolean referable, boolean spread) {}

  /** Any call of any function. */
  public static final class General extends Call {
    private final Expr callee;
    private final Argument[] arguments;

    /** The {@code ...$arrays}, which come after all others. */
    private final Argument[] spreads;

    public General(int site, int height, Expr callee, Argument[] arguments) {
      super(site, height);
      this.callee = callee;
      int plain = 0;
      while (plain < arguments.length && !arguments[plain].spread) {
        plain++;
      }
      this.arguments = Arrays.copyOf(arguments, plain);
      this.spreads = Arrays.copyOfRange(arguments, plain, arguments.length);
    }

    @Override
    public Object compute(Run run, @Nullable Object[] frame) {
      return dereference(evalReferable(run, frame));
    }

    @Override
    public Object evalReferable(Run run, @Nullable Object[] frame) {
      Object value = callee.evalValue(run, frame);
      Object result = null;
      Shared.retain(value);
      try {
        run.site = site;
        FunctionValue function = FunctionValue.of(value, run);
        Object[] held = holdArguments(function, run, frame);
        if (spreads.length > 0) {
          held = new Spread(function, held, run).addAll(spreads, site, frame);
        }
        result = function.invoke(held, run.program.strictTypes, height);
        return result;
      } finally {
        Shared.releaseBeside(value, result);
      }
    }

    /** Returns the arguments' contents, each retained. */
    private Object[] holdArguments(FunctionValue function, Run run, @Nullable Object[] frame) {
      Object[] held = new Object[arguments.length];
      try {
        for (int i = 0; i < held.length; i++) {
          Argument argument = arguments[i];
          if (argument.place != null) {
            argument.place.prepare(run, frame);
          }
          held[i] =
              function.takesReference(i)
                  ? reference(argument, run, frame)
                  : argument.value.evalStorable(run, frame);
          Shared.retain(held[i]);
        }
      } catch (Abort abort) {
        Shared.releaseAllBeside(held, 0, held.length, null);
        throw abort;
      }
      run.site = site;
      return held;
    }

    private static Ref reference(Argument argument, Run run, @Nullable Object[] frame) {
      if (argument.place != null) {
        return argument.place.reference(run, frame);
      } else if (argument.referable) {
        return new Assignments.ReferenceTo(argument.value.site, null, argument.value)
            .compute(run, frame);
      }
      run.site = argument.value.site;
      throw new Fault("this argument is passed by reference, so it must be a variable");
    }
  }
}
