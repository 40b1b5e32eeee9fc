package dev.formacro.browser;

import dev.formacro.diagnostic.MacroException;
import dev.formacro.form.FormException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSBoolean;
import org.teavm.jso.core.JSNumber;
import org.teavm.jso.core.JSObjects;
import org.teavm.jso.core.JSString;

/** Copies Java objects into JavaScript values. */
final class ToScript {
  private static final int EXACT_BITS = 53;

  @JSFunctor
  private interface Callable extends JSObject {
    JSObject call(JSArray<JSObject> arguments);
  }

  private ToScript() {}

  static JSObject convert(@Nullable Object value) {
    if (value == null) {
      return nothing();
    } else if (value instanceof String text) {
      return JSString.valueOf(text);
    } else if (value instanceof Boolean truth) {
      return JSBoolean.valueOf(truth);
    } else if (value instanceof Number number) {
      return number(number);
    } else if (value instanceof Operation operation) {
      return function(operation);
    } else if (value instanceof Map<?, ?> map) {
      JSObject object = JSObjects.create();
      map.forEach((key, element) -> define(object, String.valueOf(key), convert(element)));
      return object;
    }
    JSArray<JSObject> array = new JSArray<>();
    for (Object element : (Collection<?>) value) {
      array.push(convert(element));
    }
    return array;
  }

  /**
   * Returns a function that takes its arguments as one array. It answers with an object whose only
   * key says how the call ended: {@code value}, {@code macroError}, {@code formError} or {@code
   * wrongCall}.
   */
  static JSObject function(Operation operation) {
    return expose(arguments -> convert(answer(operation, arguments)));
  }

  private static Map<String, ?> answer(Operation operation, JSArray<JSObject> arguments) {
    try {
      List<@Nullable Object> given = new ArrayList<>();
      for (int i = 0; i < arguments.getLength(); i++) {
        given.add(FromScript.convert(arguments.get(i)));
      }
      return Collections.singletonMap("value", operation.apply(given));
    } catch (MacroException failure) {
      return Map.of("macroError", Findings.of(failure));
    } catch (FormException refusal) {
      return Map.of("formError", Findings.of(refusal));
    } catch (IllegalArgumentException wrong) {
      return Collections.singletonMap("wrongCall", wrong.getMessage());
    }
  }

  private static JSObject number(Number number) {
    double real = number.doubleValue();
    if (number instanceof BigInteger
        || (number instanceof Long && Math.abs(real) >= (double) (1L << EXACT_BITS))) {
      return bigInt(number.toString());
    } else if (Double.isFinite(real)) {
      return JSNumber.valueOf(real);
    }
    // As on the command line, so that the result can be sent on as JSON.
    return JSString.valueOf(Double.isNaN(real) ? "NAN" : real > 0 ? "INF" : "-INF");
  }

  @JSBody(script = "return null;")
  private static native JSObject nothing();

  @JSBody(params = "digits", script = "return BigInt(digits);")
  private static native JSObject bigInt(String digits);

  @JSBody(params = "callable", script = "return callable;")
  private static native JSObject expose(Callable callable);

  /** An assignment would let the key {@code __proto__} change the object's prototype. */
  @JSBody(
      params = {"object", "key", "value"},
      script =
          """
          Object.defineProperty(
              object, key, {value: value, enumerable: true, writable: true, configurable: true});""")
  private static native void define(JSObject object, String key, JSObject value);
}
