package dev.formacro.interpreter.runtime;

import dev.formacro.builtin.registry.Registry;
import dev.formacro.limit.Limits;
import java.time.Clock;

/**
 * All that an engine fixes for its macros.
 *
 * @param registry the functions and constants
 * @param limits for compiling, and for each run
 * @param clock the time and the zone
 */
public record EngineConfig(Registry registry, Limits limits, Clock clock) {}
