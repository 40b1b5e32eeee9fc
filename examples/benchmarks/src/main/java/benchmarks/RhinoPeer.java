package benchmarks;

import java.util.List;
import java.util.Map;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.ContextFactory;
import org.mozilla.javascript.Function;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;

/**
 * Rhino, compiling to bytecode. A script defines main(values) once, in a sealed scope; the input is
 * copied into JavaScript objects.
 */
final class RhinoPeer implements Engine {
  private static final long TIME_LIMIT_NS = 5_000_000_000L;

  private static final class TimedContext extends Context {
    final long start = System.nanoTime();

    TimedContext(ContextFactory factory) {
      super(factory);
    }
  }

  private final ContextFactory factory;
  private final ScriptableObject standardObjects;

  RhinoPeer() {
    factory =
        new ContextFactory() {
          @Override
          protected Context makeContext() {
            Context context = new TimedContext(this);
            context.setLanguageVersion(Context.VERSION_ES6);
            context.setInterpretedMode(false);
            context.setClassShutter(className -> false);
            context.setInstructionObserverThreshold(10_000);
            context.setGenerateObserverCount(true);
            return context;
          }

          @Override
          protected void observeInstructionCount(Context context, int count) {
            if (System.nanoTime() - ((TimedContext) context).start > TIME_LIMIT_NS) {
              throw new Error("time limit");
            }
          }
        };
    standardObjects = factory.call(context -> context.initSafeStandardObjects(null, true));
  }

  @Override
  public String language() {
    return "js";
  }

  @Override
  public Program compile(String source) {
    ScriptableObject scope =
        factory.call(
            context -> {
              ScriptableObject fresh = (ScriptableObject) context.newObject(standardObjects);
              fresh.setPrototype(standardObjects);
              fresh.setParentScope(null);
              context.evaluateString(fresh, source, "script", 1, null);
              fresh.sealObject();
              return fresh;
            });
    Function main = (Function) scope.get("main", scope);
    return values -> {
      try (Context context = factory.enterContext()) {
        Object result = main.call(context, scope, scope, new Object[] {toJs(context, values)});
        return result instanceof CharSequence text ? text.toString() : result;
      }
    };
  }

  private Object toJs(Context context, Object value) {
    if (value instanceof String) {
      return value;
    }
    if (value instanceof Long number) {
      return number == number.intValue()
          ? (Object) number.intValue()
          : (Object) number.doubleValue();
    }
    if (value instanceof Double || value instanceof Boolean) {
      return value;
    }
    if (value instanceof List<?> list) {
      Object[] items = new Object[list.size()];
      for (int i = 0; i < items.length; i++) {
        items[i] = toJs(context, list.get(i));
      }
      return context.newArray(standardObjects, items);
    }
    Scriptable object = context.newObject(standardObjects);
    for (Map.Entry<?, ?> entry : ((Map<?, ?>) value).entrySet()) {
      object.put((String) entry.getKey(), object, toJs(context, entry.getValue()));
    }
    return object;
  }
}
