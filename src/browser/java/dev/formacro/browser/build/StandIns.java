package dev.formacro.browser.build;

import dev.formacro.browser.runtime.Characters;
import dev.formacro.browser.runtime.Exact;
import dev.formacro.browser.runtime.Floats;
import dev.formacro.browser.runtime.Formats;
import dev.formacro.browser.runtime.StandIn;
import dev.formacro.browser.runtime.Streams;
import dev.formacro.browser.runtime.Strings;
import dev.formacro.browser.runtime.Zones;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.teavm.model.ClassHierarchy;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.ElementModifier;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.ValueType;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.model.emit.ValueEmitter;

/**
 * Puts each {@link StandIn} into TeaVM's class library. It replaces bodies and not calls, so that
 * method references, concatenations and virtual calls reach it too.
 */
public final class StandIns implements ClassHolderTransformer {
  private final Map<String, List<Method>> byTarget =
      Stream.of(
              Characters.class,
              Exact.class,
              Floats.class,
              Formats.class,
              Streams.class,
              Strings.class,
              Zones.class)
          .flatMap(owner -> Arrays.stream(owner.getMethods()))
          .filter(method -> method.isAnnotationPresent(StandIn.class))
          .collect(Collectors.groupingBy(method -> method.getAnnotation(StandIn.class).value()));

  /** TeaVM calls this. */
  public StandIns() {}

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    for (Method standIn : byTarget.getOrDefault(type.getName(), List.of())) {
      List<MethodHolder> replaced =
          type.getMethods().stream().filter(method -> fits(standIn, method)).toList();
      if (replaced.isEmpty()) {
        throw new IllegalStateException(type.getName() + " has no method for " + standIn);
      }
      replaced.forEach(method -> delegate(method, standIn, context.getHierarchy()));
    }
    if (type.getName().equals(Zones.PROVIDER)) {
      // It would load TeaVM's own time zones.
      List.copyOf(type.getMethods()).stream()
          .filter(method -> method.getName().equals("<clinit>"))
          .forEach(type::removeMethod);
    }
  }

  private static boolean fits(Method standIn, MethodHolder method) {
    return method.getName().equals(standIn.getName())
        && Arrays.stream(standIn.getParameterTypes())
            .skip(firstVariable(method) == 0 ? 1 : 0)
            .map(ValueType::parse)
            .toList()
            .equals(List.of(method.getParameterTypes()));
  }

  private static void delegate(MethodHolder method, Method standIn, ClassHierarchy hierarchy) {
    ProgramEmitter body = ProgramEmitter.create(method, hierarchy);
    Class<?>[] types = standIn.getParameterTypes();
    ValueEmitter[] arguments = new ValueEmitter[types.length];
    Arrays.setAll(arguments, i -> body.var(firstVariable(method) + i, types[i]));
    Class<?>[] signature = Arrays.copyOf(types, types.length + 1);
    signature[types.length] = standIn.getReturnType();
    body.invoke(
            new MethodReference(standIn.getDeclaringClass(), standIn.getName(), signature),
            arguments)
        .returnValue();
  }

  /** Variable 0 is the receiver, and is unused in a static method. */
  private static int firstVariable(MethodHolder method) {
    return method.hasModifier(ElementModifier.STATIC) ? 1 : 0;
  }
}
