package dev.formacro.builtin.filter;

import static dev.formacro.builtin.registry.Parameter.integer;
import static dev.formacro.builtin.registry.Parameter.mixed;
import static dev.formacro.builtin.registry.Parameter.oneOf;

import dev.formacro.builtin.registry.Environment;
import dev.formacro.builtin.registry.Family;
import dev.formacro.value.Convert;
import dev.formacro.value.Null;
import dev.formacro.value.PhpArray;
import dev.formacro.value.Type;

/** Checking and cleaning what was typed. */
public final class FilterFunctions {
  private FilterFunctions() {}

  public static void declare(Family family) {
    family.add(
        "filter_var",
        "Checks that a value is a number, an email address or the like, or cleans it.",
        mixed("value"),
        integer("filter").or((long) Filter.UNSAFE_RAW.id(), "FILTER_DEFAULT"),
        oneOf("options", Type.ARRAY.or(Type.INT)).or(0L),
        FilterFunctions::filterVar);

    for (Filter filter : Filter.values()) {
      family.constant("FILTER_" + filter.name(), filter.id());
    }
    family.constant("FILTER_DEFAULT", Filter.UNSAFE_RAW.id());
    family.constant("FILTER_VALIDATE_BOOLEAN", Filter.VALIDATE_BOOL.id());
    family.constant("FILTER_SANITIZE_STRIPPED", Filter.SANITIZE_STRING.id());
    for (FilterFlag flag : FilterFlag.values()) {
      family.constant("FILTER_" + flag.name(), flag.bit());
    }
  }

  private static Object filterVar(Environment env, Object value, long id, Object options) {
    Filter filter = Filter.withId(id);
    if (filter == null) {
      env.warn("there is no filter " + id + "; use a constant such as FILTER_VALIDATE_INT");
      return false;
    }
    if (options instanceof PhpArray entries) {
      return filterAsListed(env, value, filter, entries);
    }
    FilterSettings settings = new FilterSettings(withShape((Long) options), Null.NULL, env);
    return new Filtering(env, filter, settings).apply(value);
  }

  /** Follows an array with the entries "filter", "flags" and "options", each of them optional. */
  private static Object filterAsListed(
      Environment env, Object value, Filter given, PhpArray entries) {
    Object id = entries.get("filter", env);
    Filter listed = id == null ? given : Filter.withId(Convert.toInt(id, env));
    Filter filter = listed == null ? Filter.UNSAFE_RAW : listed;
    Object options = entries.get("options", env);
    Object flags = entries.get("flags", env);
    long usualFlags = filter == Filter.CALLBACK && options != null ? 0 : withShape(0);
    long bits = flags == null ? usualFlags : withShape(Convert.toInt(flags, env));
    FilterSettings settings = new FilterSettings(bits, Convert.orNull(options), env);
    return new Filtering(env, filter, settings).apply(value);
  }

  /** Makes flags that say nothing of arrays refuse them. */
  private static long withShape(long flags) {
    boolean takesArrays =
        FilterFlag.REQUIRE_ARRAY.isIn(flags) || FilterFlag.FORCE_ARRAY.isIn(flags);
    return takesArrays ? flags : flags | FilterFlag.REQUIRE_SCALAR.bit();
  }
}
