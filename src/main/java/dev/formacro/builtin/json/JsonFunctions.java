package dev.formacro.builtin.json;

import static dev.formacro.builtin.registry.Parameter.bool;
import static dev.formacro.builtin.registry.Parameter.integer;
import static dev.formacro.builtin.registry.Parameter.mixed;
import static dev.formacro.builtin.registry.Parameter.string;

import dev.formacro.builtin.registry.Environment;
import dev.formacro.builtin.registry.Family;
import dev.formacro.builtin.registry.Parameter;
import dev.formacro.value.Fault;

/** Values to JSON and back. */
public final class JsonFunctions {
  private static final Parameter<Long> FLAGS = integer("flags").or(0L);
  private static final Parameter<Long> DEPTH = integer("depth").or(512L);

  private JsonFunctions() {}

  public static void declare(Family family) {
    family.add(
        "json_encode",
        "Writes a value as JSON, or returns false if it cannot be.",
        mixed("value"),
        FLAGS,
        DEPTH,
        (env, value, flags, depth) -> JsonEncoder.encode(value, flags, depth.intValue(), env));
    family.add(
        "json_decode",
        "Reads JSON, always with arrays for its objects, or returns null if it is not JSON.",
        string("json"),
        bool("associative").orNull(),
        DEPTH,
        FLAGS,
        (env, json, associative, depth, flags) -> decode(env, json, depth, flags));

    for (JsonFlag flag : JsonFlag.values()) {
      family.constant("JSON_" + flag.name(), flag.bit());
    }
  }

  private static Object decode(Environment env, String json, long depth, long flags) {
    // PHP turns an empty text down before it looks at the depth.
    if (!json.isEmpty() && (depth < 1 || depth > Integer.MAX_VALUE)) {
      throw new Fault("$depth must be from 1 to " + Integer.MAX_VALUE + ", but got " + depth);
    }
    return JsonDecoder.decode(json, flags, (int) depth, env);
  }
}
