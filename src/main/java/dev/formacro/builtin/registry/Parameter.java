package dev.formacro.builtin.registry;

import dev.formacro.limit.meter.Budget;
import dev.formacro.value.Cell;
import dev.formacro.value.Closure;
import dev.formacro.value.Describe;
import dev.formacro.value.Fault;
import dev.formacro.value.GrowingText;
import dev.formacro.value.Null;
import dev.formacro.value.PhpArray;
import dev.formacro.value.Ref;
import dev.formacro.value.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A builtin's parameter. It checks and converts an argument as PHP does, so that the builtin's body
 * gets a ready T. The modifiers give changed copies.
 */
public final class Parameter<T> {
  private final String name;
  private Type type;

  /** Arguments of exactly this class need no further look. */
  private final Class<?> usual;

  private boolean byReference;
  private boolean variadic;
  private boolean takesGrowingText;
  private boolean nullIsAbsent;
  private @Nullable Object fallback;
  private @Nullable String fallbackSpelling;
  private @Nullable BiFunction<String, Budget, @Nullable Object> preparation;

  /** A literal argument that was worked on when the macro was compiled. */
  private record Prepared(Object value) {}

  private Parameter(String name, Type type, Class<?> usual) {
    this.name = name;
    this.type = type;
    this.usual = usual;
  }

  public static Parameter<String> string(String name) {
    return new Parameter<>(name, Type.STRING, String.class);
  }

  /** A string of which the body reads little, so that one built by appending need not be copied. */
  public static Parameter<CharSequence> view(String name) {
    Parameter<CharSequence> parameter = new Parameter<>(name, Type.STRING, String.class);
    parameter.takesGrowingText = true;
    return parameter;
  }

  public static Parameter<Long> integer(String name) {
    return new Parameter<>(name, Type.INT, Long.class);
  }

  public static Parameter<Double> real(String name) {
    return new Parameter<>(name, Type.FLOAT, Double.class);
  }

  /** A Long or a Double. */
  public static Parameter<Number> number(String name) {
    return new Parameter<>(name, Type.INT.or(Type.FLOAT), Double.class);
  }

  public static Parameter<Boolean> bool(String name) {
    return new Parameter<>(name, Type.BOOL, Boolean.class);
  }

  public static Parameter<PhpArray> array(String name) {
    return new Parameter<>(name, Type.ARRAY, PhpArray.class);
  }

  public static Parameter<Closure> callable(String name) {
    return new Parameter<>(name, Type.CALLABLE, Closure.class);
  }

  public static Parameter<Object> mixed(String name) {
    return oneOf(name, Type.MIXED);
  }

  /**
   * Any value, whose text the body does not read: one built by appending comes as a GrowingText.
   */
  public static Parameter<Object> unread(String name) {
    Parameter<Object> parameter = mixed(name);
    parameter.takesGrowingText = true;
    return parameter;
  }

  /** A value of a union type, such as {@code Type.ARRAY.or(Type.STRING)}. */
  public static Parameter<Object> oneOf(String name, Type type) {
    return new Parameter<>(name, type, type.includes(Type.STRING) ? String.class : Void.class);
  }

  /** A variable that the body may change. What it holds must fit the type as it is. */
  public static Parameter<Ref> reference(String name, Type type) {
    Parameter<Ref> parameter = new Parameter<>(name, type, Void.class);
    parameter.byReference = true;
    return parameter;
  }

  /** Makes it optional, with a default. */
  public Parameter<T> or(T fallback) {
    return or(fallback, Describe.value(fallback));
  }

  /** Makes it optional, with a default that the reference shows as a constant's name. */
  public Parameter<T> or(T fallback, String spelling) {
    Parameter<T> copy = copy();
    copy.fallback = fallback;
    copy.fallbackSpelling = spelling;
    return copy;
  }

  /** Admits null, which the body gets as Java's null. */
  public Parameter<T> nullable() {
    Parameter<T> copy = copy();
    copy.type = type.or(Type.NULL);
    copy.nullIsAbsent = true;
    return copy;
  }

  /** Makes it optional with no default: the body gets Java's null when it is left out. */
  public Parameter<T> optional() {
    Parameter<T> copy = copy();
    copy.fallbackSpelling = nullIsAbsent || byReference ? "null" : "?";
    return copy;
  }

  /** PHP's {@code ?type $name = null}. */
  public Parameter<T> orNull() {
    return nullable().optional();
  }

  /** Takes all further arguments, of which there may be none. It must come last. */
  public Parameter<List<T>> variadic() {
    Parameter<List<T>> copy = copy();
    copy.variadic = true;
    return copy;
  }

  /**
   * Lets a literal string be worked on once, when the macro is compiled. The body then gets the
   * result, which all threads share, in place of the string; or the string, if the result was null.
   */
  public Parameter<Object> prepared(BiFunction<String, Budget, @Nullable Object> preparation) {
    Parameter<Object> copy = copy();
    copy.preparation = preparation;
    return copy;
  }

  public String name() {
    return name;
  }

  public Type type() {
    return type;
  }

  public boolean isByReference() {
    return byReference;
  }

  public boolean isVariadic() {
    return variadic;
  }

  public boolean isRequired() {
    return !variadic && fallbackSpelling == null;
  }

  /** Returns what the body gets when the argument is left out. */
  public @Nullable Object fallback() {
    return fallback;
  }

  /** Returns the value that means the same as leaving it out, or null if none does. */
  public @Nullable Object fallbackArgument() {
    return fallback == null && "null".equals(fallbackSpelling) ? Null.NULL : fallback;
  }

  public boolean prepares() {
    return preparation != null;
  }

  /** Returns what to pass for a literal argument. */
  public Object prepare(Object literal, Budget budget) {
    Object result =
        preparation != null && literal instanceof String text
            ? preparation.apply(text, budget)
            : null;
    return result == null ? literal : new Prepared(result);
  }

  /** Tells whether an argument plainly needs no check and no conversion. */
  public boolean takesAsItIs(Object argument) {
    return argument.getClass() == usual || (argument instanceof GrowingText && takesGrowingText);
  }

  /** Returns what the body gets for the values or cells of a variadic parameter. */
  public List<@Nullable Object> acceptAll(
      Object[] arguments, boolean strict, Environment environment) {
    environment.spend(arguments.length);
    List<@Nullable Object> rest = new ArrayList<>(arguments.length);
    for (Object each : arguments) {
      rest.add(accept(each, strict, environment));
    }
    return rest;
  }

  /** Returns what the body gets for a value or a cell. */
  public @Nullable Object accept(Object argument, boolean strict, Environment environment) {
    return takesAsItIs(argument) ? argument : convert(argument, strict, environment);
  }

  /** As {@link #accept}, for an argument that it does not {@link #takesAsItIs take as it is}. */
  public @Nullable Object convert(Object argument, boolean strict, Environment environment) {
    if (argument instanceof Prepared prepared) {
      return prepared.value();
    }
    if (byReference) {
      return asReference(argument);
    }
    Object value = Cell.valueOf(argument);
    if (value == Null.NULL && nullIsAbsent) {
      return null;
    }
    if (value instanceof String function && type.includes(Type.CALLABLE)) {
      return asFunction(function, environment);
    }
    // PHP only deprecates null for a scalar parameter, and takes it as it takes false.
    boolean asFalse = value == Null.NULL && !strict && !type.includes(Type.NULL);
    Object converted = type.coerce(asFalse ? false : value, strict, environment);
    if (converted == null) {
      throw mismatch(value);
    }
    return converted;
  }

  private Ref asReference(Object argument) {
    if (!type.includes(Type.MIXED) && !type.admits(Cell.valueOf(argument))) {
      throw mismatch(Cell.valueOf(argument));
    }
    return argument instanceof Ref ref ? ref : new Ref(Cell.valueOf(argument));
  }

  private Closure asFunction(String function, Environment environment) {
    Closure closure = environment.function(function);
    if (closure == null) {
      throw new Fault(
          "$" + name + " must be callable, but there is no function " + Describe.quote(function));
    }
    return closure;
  }

  private Fault mismatch(Object value) {
    return new Fault(
        "$" + name + " must be of type " + type + ", but got " + Describe.typed(value));
  }

  private <U> Parameter<U> copy() {
    Parameter<U> copy = new Parameter<>(name, type, usual);
    copy.byReference = byReference;
    copy.variadic = variadic;
    copy.takesGrowingText = takesGrowingText;
    copy.nullIsAbsent = nullIsAbsent;
    copy.fallback = fallback;
    copy.fallbackSpelling = fallbackSpelling;
    copy.preparation = preparation;
    return copy;
  }

  /** Returns it as PHP declares it: {@code ?int $length = null}. */
  @Override
  public String toString() {
    String marks = (byReference ? "&" : "") + (variadic ? "..." : "");
    return type
        + " "
        + marks
        + "$"
        + name
        + (fallbackSpelling == null ? "" : " = " + fallbackSpelling);
  }
}
