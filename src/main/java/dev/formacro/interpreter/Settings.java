package dev.formacro.interpreter;

import dev.formacro.builtin.Library;
import dev.formacro.limit.Limits;
import java.time.Clock;

/**
 * All that an engine fixes for its macros.
 *
 * @param library the functions and constants
 * @param limits for compiling, and for each run
 * @param clock the time and the zone
 */
public record Settings(Library library, Limits limits, Clock clock) {}
