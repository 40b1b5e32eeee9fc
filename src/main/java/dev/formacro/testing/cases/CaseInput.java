package dev.formacro.testing.cases;

import dev.formacro.MacroEngine;
import dev.formacro.internal.Internals;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that goes into a case. What is null stays as the engine or the form has it.
 *
 * @param locale a tag, or "none"
 */
public record CaseInput(
    Map<String, ?> values,
    @Nullable Instant now,
    @Nullable ZoneId zone,
    Map<String, ?> constants,
    @Nullable Integer page,
    @Nullable String locale) {
  static final CaseInput NONE = new CaseInput(Map.of(), null, null, Map.of(), null, null);

  MacroEngine applyTo(MacroEngine engine) {
    Clock clock = Internals.config(engine).clock();
    clock = zone == null ? clock : clock.withZone(zone);
    clock = now == null ? clock : Clock.fixed(now, clock.getZone());
    return engine.toBuilder().clock(clock).constants(constants).build();
  }
}
