package dev.formacro.interpreter.runtime;

import dev.formacro.limit.meter.Abort;
import dev.formacro.syntax.Clause;
import dev.formacro.value.Cell;
import dev.formacro.value.Convert;
import dev.formacro.value.Describe;
import dev.formacro.value.Fault;
import dev.formacro.value.GrowingText;
import dev.formacro.value.Null;
import dev.formacro.value.PhpArray;
import dev.formacro.value.Ref;
import dev.formacro.value.Shared;
import dev.formacro.value.Spelling;
import dev.formacro.value.Type;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A function or a closure's code. Calls refer to it before the resolver has filled it in. */
public final class MacroFunction {
  /**
   * A parameter, whose slot is its position.
   *
   * @param type null if any value will do
   * @param fallback null if it is required, or variadic
   */
  public record Parameter(String name, @Nullable Type type, @Nullable Expr fallback) {}

  /** A frame this small is checked without a loop. */
  public static final int LEAST_SLOTS = 2;

  /** The name of every closure and arrow function. */
  public static final String CLOSURE = "{closure}";

  private static final Parameter[] NO_PARAMETERS = {};

  public final String name;
  public final boolean[] byReference;
  public final boolean variadic;
  public final boolean returnsReference;

  public Parameter[] parameters = NO_PARAMETERS;
  public boolean hasTypes;
  public @Nullable Type returnType;
  public Stmt body = new Literal(0, Null.NULL);
  public int slotCount;
  public int price;

  /** The slots of a closure's captured variables. */
  public int[] captureSlots = {};

  public String[] captureNames = {};
  public Map<String, StaticVariable> statics = Map.of();

  /** The slot in which a closure with static variables finds itself, or -1. */
  public int closureSlot = -1;

  public MacroFunction(String name, Clause.Signature signature) {
    List<Clause.Parameter> declared = signature.parameters();
    this.name = name;
    this.returnsReference = signature.returnsReference();
    this.byReference = new boolean[declared.size()];
    for (int i = 0; i < byReference.length; i++) {
      byReference[i] = declared.get(i).byReference();
    }
    this.variadic = !declared.isEmpty() && declared.get(declared.size() - 1).variadic();
  }

  public boolean takesReference(int position) {
    return position < byReference.length
        ? byReference[position]
        : variadic && byReference[byReference.length - 1];
  }

  /**
   * Runs it on a frame that holds a number of arguments, already retained, and lets go of the
   * frame. Returns a content, which is a reference if the function returns one.
   */
  public Object run(Run run, @Nullable Object[] frame, int given, boolean strict, int height) {
    int caller = run.site;
    run.enter(height);
    Object result;
    try {
      if (given < parameters.length || hasTypes) {
        complete(run, frame, given, strict);
      }
      result = body.execute(run, frame);
      if (returnType != null) {
        result = checkResult(returnType, result, run);
      }
    } catch (Abort abort) {
      run.unwind(name, caller);
      run.leave(height);
      Shared.releaseAllBeside(frame, 0, frame.length, null);
      throw abort;
    }
    run.leave(height);
    run.site = caller;
    if (slotCount > LEAST_SLOTS || frame[0] instanceof Shared || frame[1] instanceof Shared) {
      Shared.releaseAllBeside(frame, 0, frame.length, result);
    }
    return Convert.orNull(result);
  }

  /**
   * Makes a frame for any arguments, which are retained contents, and takes over all but any
   * surplus.
   */
  @Nullable Object[] frameFor(Object[] arguments, boolean strict, Run run) {
    run.spend(price);
    @Nullable Object[] frame = new Object[slotCount];
    int fixed = parameters.length - (variadic ? 1 : 0);
    for (int i = 0; i < Math.min(fixed, arguments.length); i++) {
      Object passed = pass(arguments[i], i, run);
      frame[i] = passed;
      if (passed != arguments[i]) {
        Shared.retain(passed);
        Shared.release(arguments[i]);
      }
    }
    if (variadic) {
      collectRest(arguments, frame, strict, run);
    }
    return frame;
  }

  private void collectRest(Object[] arguments, @Nullable Object[] frame, boolean strict, Run run) {
    int fixed = parameters.length - 1;
    PhpArray rest = PhpArray.withRoom(Math.max(0, arguments.length - fixed), run);
    Ref.replace(frame, fixed, rest);
    try {
      for (int i = fixed; i < arguments.length; i++) {
        if (arguments[i] instanceof NamedArgument named) {
          rest.put(
              named.name,
              checked(pass(named.content, i, run), parameters[fixed], strict, run),
              run);
        } else {
          rest.append(checked(pass(arguments[i], i, run), parameters[fixed], strict, run), run);
        }
      }
    } catch (Abort abort) {
      Shared.releaseAllBeside(frame, 0, frame.length, null);
      throw abort;
    } finally {
      Shared.releaseAllBeside(arguments, fixed, arguments.length, null);
    }
  }

  private Object pass(Object argument, int position, Run run) {
    if (!takesReference(position)) {
      return Expr.toTransient(argument);
    } else if (argument instanceof Ref) {
      return argument;
    }
    run.warn(
        Spelling.clip(name)
            + "() takes argument "
            + (position + 1)
            + " by reference, but got a value");
    return new Ref(argument);
  }

  private void complete(Run run, @Nullable Object[] frame, int given, boolean strict) {
    int caller = run.site;
    for (int i = 0; i < parameters.length - (variadic ? 1 : 0); i++) {
      Parameter parameter = parameters[i];
      Object content = frame[i];
      if (content == null && parameter.fallback == null) {
        throw new Fault(
            name
                + "(): $"
                + Spelling.clip(parameter.name)
                + " is missing: got "
                + given
                + (given == 1 ? " argument" : " arguments"));
      }
      content =
          content != null
              ? content
              : Objects.requireNonNull(parameter.fallback).evalStorable(run, frame);
      run.site = caller;
      Ref.replace(frame, i, checked(content, parameter, strict, run));
    }
  }

  private Object checked(Object content, Parameter parameter, boolean strict, Run run) {
    Object fitting = parameter.type == null ? content : fit(content, parameter.type, strict, run);
    if (fitting == null) {
      throw new Fault(
          name
              + "(): $"
              + Spelling.clip(parameter.name)
              + " must be of type "
              + parameter.type
              + ", but got "
              + Describe.typed(Cell.valueOf(content)));
    }
    return fitting;
  }

  private Object checkResult(Type type, @Nullable Object result, Run run) {
    Object fitting = result == null ? null : fit(result, type, run.program.strictTypes, run);
    if (fitting == null) {
      String got = result == null ? "nothing" : Describe.typed(Cell.valueOf(result));
      Shared.discard(result);
      throw new Fault(name + "() must return " + type + ", but returned " + got);
    }
    return fitting;
  }

  /** Converts a content, within its reference if it has one; or returns null. */
  private static @Nullable Object fit(Object content, Type type, boolean strict, Run run) {
    if (Ref.skip(content) instanceof GrowingText && type.includes(Type.STRING)) {
      return content;
    }
    Object value = Cell.valueOf(content);
    if (type.admits(value)
        || (type.includes(Type.CALLABLE)
            && value instanceof String function
            && run.function(function) != null)) {
      return content;
    }
    Object converted = type.coerce(value, strict, run);
    if (converted != null && content instanceof Ref ref) {
      ref.set(converted);
      return ref;
    }
    return converted;
  }
}
