package dev.formacro.builtin.registry;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A function of the whitelist.
 *
 * @param name in lower case
 * @param family the heading under which the reference lists it
 * @param doc one line for the reference
 * @param parameters in order
 * @param body takes as many arguments as there are parameters
 */
public record Builtin(
    String name, String family, String doc, List<Parameter<?>> parameters, Body body) {
  /** Returns the parameter that takes the argument at a position, or null if there is none. */
  public @Nullable Parameter<?> parameterAt(int position) {
    if (position < parameters.size()) {
      return parameters.get(position);
    }
    return isVariadic() ? parameters.get(parameters.size() - 1) : null;
  }

  public boolean isVariadic() {
    return !parameters.isEmpty() && parameters.get(parameters.size() - 1).isVariadic();
  }

  /** Says what is wrong with a number of arguments, or returns null if it is right. */
  public @Nullable String countProblem(int count) {
    if (count < parameters.size() && parameters.get(count).isRequired()) {
      return "$"
          + parameters.get(count).name()
          + " is missing: got "
          + arguments(count)
          + " for "
          + this;
    }
    return count > parameters.size() && !isVariadic()
        ? "got " + arguments(count) + ", too many for " + this
        : null;
  }

  /** Converts a right number of arguments, which are values or cells, and runs the body. */
  public Object call(Object[] arguments, boolean strict, Environment env) {
    @Nullable Object[] ready = new Object[parameters.size()];
    for (int i = 0; i < ready.length; i++) {
      Parameter<?> parameter = parameters.get(i);
      if (parameter.isVariadic()) {
        int from = Math.min(i, arguments.length);
        ready[i] =
            parameter.acceptAll(Arrays.copyOfRange(arguments, from, arguments.length), strict, env);
      } else {
        ready[i] =
            i < arguments.length
                ? parameter.accept(arguments[i], strict, env)
                : parameter.fallback();
      }
    }
    return asValue(apply(ready, env));
  }

  /** Returns a body's result as a value. */
  public static Object asValue(Object result) {
    return result instanceof Integer number ? Long.valueOf(number.longValue()) : result;
  }

  // Family matched the body's types with the parameters, whose results these are.
  @SuppressWarnings({"unchecked", "NullAway"})
  private Object apply(@Nullable Object[] a, Environment env) {
    return switch (a.length) {
      case 0 -> ((Body.Of0) body).apply(env);
      case 1 -> ((Body.Of1<Object>) body).apply(env, a[0]);
      case 2 -> ((Body.Of2<Object, Object>) body).apply(env, a[0], a[1]);
      case 3 -> ((Body.Of3<Object, Object, Object>) body).apply(env, a[0], a[1], a[2]);
      case 4 ->
          ((Body.Of4<Object, Object, Object, Object>) body).apply(env, a[0], a[1], a[2], a[3]);
      case 5 ->
          ((Body.Of5<Object, Object, Object, Object, Object>) body)
              .apply(env, a[0], a[1], a[2], a[3], a[4]);
      default ->
          ((Body.Of6<Object, Object, Object, Object, Object, Object>) body)
              .apply(env, a[0], a[1], a[2], a[3], a[4], a[5]);
    };
  }

  private static String arguments(int count) {
    return count == 1 ? "1 argument" : count + " arguments";
  }

  /** Returns its signature. */
  @Override
  public String toString() {
    StringJoiner signature = new StringJoiner(", ", name + "(", ")");
    for (Parameter<?> parameter : parameters) {
      signature.add(parameter.toString());
    }
    return signature.toString();
  }
}
