package dev.formacro.browser;

import dev.formacro.json.JsonReader;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSObjects;

/** Copies a JavaScript value into the Java objects that the engine reads. */
final class FromScript {
  private static final int KEYS_SHOWN = 8;

  /** The keys that lead to the value in hand. */
  private final List<String> path = new ArrayList<>();

  private FromScript() {}

  /**
   * Returns the copy.
   *
   * @throws IllegalArgumentException if a part has no meaning for a macro, or holds itself
   */
  static @Nullable Object convert(JSObject value) {
    return new FromScript().value(value);
  }

  private @Nullable Object value(JSObject value) {
    String kind = kindOf(value);
    return switch (kind) {
      case "Null", "Undefined" -> null;
      case "Boolean" -> isTrue(value);
      case "String" -> textOf(value);
      case "Whole" -> (long) numberOf(value);
      case "Number" -> numberOf(value);
      case "BigInt" -> narrow(new BigInteger(textOf(value)));
      case "Date" -> isoText(value);
      case "Array" -> list(value);
      case "Object" -> map(value);
      case "Function" -> (Operation) arguments -> convert(call(value, ToScript.convert(arguments)));
      default -> throw refusal("is of the type " + kind + ", which a macro cannot read");
    };
  }

  private List<@Nullable Object> list(JSObject array) {
    List<@Nullable Object> list = new ArrayList<>();
    for (int i = 0; i < lengthOf(array); i++) {
      list.add(child(array, Integer.toString(i)));
    }
    return list;
  }

  private Map<String, @Nullable Object> map(JSObject object) {
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    for (String key : JSObjects.keys(object)) {
      if (!JSObjects.isUndefined(get(object, key))) {
        map.put(key, child(object, key));
      }
    }
    return map;
  }

  private @Nullable Object child(JSObject parent, String key) {
    path.add(key);
    if (path.size() > JsonReader.MAX_DEPTH) {
      throw refusal("holds itself, or nests more than " + JsonReader.MAX_DEPTH + " deep");
    }
    Object child = value(get(parent, key));
    path.remove(path.size() - 1);
    return child;
  }

  private IllegalArgumentException refusal(String problem) {
    String keys = String.join(".", path.subList(0, Math.min(KEYS_SHOWN, path.size())));
    return new IllegalArgumentException(
        (path.isEmpty() ? "an argument" : "the value at " + keys) + " " + problem);
  }

  private static Number narrow(BigInteger number) {
    return number.bitLength() < Long.SIZE ? Long.valueOf(number.longValue()) : number;
  }

  @JSBody(
      params = "value",
      script =
          """
          if (Number.isSafeInteger(value) && !Object.is(value, -0)) return 'Whole';
          var kind = Object.prototype.toString.call(value).slice(8, -1);
          return kind === 'Date' && isNaN(value) ? 'Invalid Date' : kind;""")
  private static native String kindOf(JSObject value);

  @JSBody(params = "value", script = "return value.valueOf();")
  private static native boolean isTrue(JSObject value);

  @JSBody(params = "value", script = "return String(value);")
  private static native String textOf(JSObject value);

  @JSBody(params = "value", script = "return Number(value);")
  private static native double numberOf(JSObject value);

  @JSBody(params = "date", script = "return date.toISOString().replace('.000Z', 'Z');")
  private static native String isoText(JSObject date);

  @JSBody(params = "array", script = "return array.length;")
  private static native int lengthOf(JSObject array);

  @JSBody(
      params = {"object", "key"},
      script = "return object[key];")
  private static native JSObject get(JSObject object, String key);

  @JSBody(
      params = {"callee", "values"},
      script = "return callee.apply(null, values);")
  private static native JSObject call(JSObject callee, JSObject values);
}
