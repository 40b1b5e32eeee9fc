package dev.formacro.browser;

import static dev.formacro.browser.Expect.object;
import static dev.formacro.browser.Expect.small;
import static dev.formacro.browser.Expect.text;
import static dev.formacro.browser.Expect.whole;

import dev.formacro.HostFunction;
import dev.formacro.MacroEngine;
import dev.formacro.limit.Limits;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes an engine from the options of a call. An unknown or wrong option is refused. */
final class Options {
  private static final List<String> NAMES =
      List.of("now", "zone", "constants", "functions", "limits");

  private Options() {}

  static MacroEngine engine(@Nullable Object given) {
    Map<String, @Nullable Object> options = object(given, "the options");
    for (String name : options.keySet()) {
      if (!NAMES.contains(name)) {
        throw new IllegalArgumentException("there is no option " + name + "; there are " + NAMES);
      }
    }
    MacroEngine.Builder builder =
        MacroEngine.builder()
            .clock(clock(options.get("now"), zone(options.getOrDefault("zone", "UTC"))))
            .limits(limits(section(options, "limits")))
            .constants(section(options, "constants"));
    section(options, "functions")
        .forEach((name, function) -> builder.function(name, function(name, function)));
    return builder.build();
  }

  private static Map<String, @Nullable Object> section(
      Map<String, @Nullable Object> options, String name) {
    return object(options.getOrDefault(name, Map.of()), name);
  }

  private static Clock clock(@Nullable Object millis, ZoneId zone) {
    return millis == null
        ? Clock.system(zone)
        : Clock.fixed(Instant.ofEpochMilli(whole(millis, "now")), zone);
  }

  private static ZoneId zone(@Nullable Object id) {
    try {
      return ZoneId.of(text(id, "zone"));
    } catch (DateTimeException unknown) {
      throw new IllegalArgumentException(
          "zone must be a time zone such as Europe/Berlin or +02:00, not " + id, unknown);
    }
  }

  private static Limits limits(Map<String, @Nullable Object> given) {
    Limits limits = Limits.DEFAULT;
    for (Map.Entry<String, @Nullable Object> entry : given.entrySet()) {
      String what = "limits." + entry.getKey();
      Object value = entry.getValue();
      limits =
          switch (entry.getKey()) {
            case "steps" -> limits.withSteps(whole(value, what));
            case "memory" -> limits.withMemory(whole(value, what));
            case "callDepth" -> limits.withCallDepth(small(value, what));
            case "nesting" -> limits.withNesting(small(value, what));
            case "source" -> limits.withSource(small(value, what));
            case "output" -> limits.withOutput(small(value, what));
            case "formMemory" -> limits.withFormMemory(whole(value, what));
            case "timeout" -> limits.withTimeout(Duration.ofMillis(whole(value, what)));
            default ->
                throw new IllegalArgumentException(
                    "there is no "
                        + what
                        + "; there are steps, memory, callDepth, nesting, source, output, timeout,"
                        + " formMemory");
          };
    }
    return limits;
  }

  private static HostFunction function(String name, @Nullable Object given) {
    if (!(given instanceof Operation function)) {
      throw new IllegalArgumentException("functions." + name + " must be a function");
    }
    return arguments -> {
      List<@Nullable Object> values = new ArrayList<>();
      for (int i = 0; i < arguments.count(); i++) {
        values.add(arguments.get(i));
      }
      return function.apply(values);
    };
  }
}
