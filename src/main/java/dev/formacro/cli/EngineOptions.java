package dev.formacro.cli;

import dev.formacro.MacroEngine;
import picocli.CommandLine.Mixin;

/** The options of every command that runs macros. */
final class EngineOptions {
  @Mixin private final ClockOptions clock = new ClockOptions();
  @Mixin private final LimitOptions limits = new LimitOptions();

  MacroEngine engine() {
    return MacroEngine.builder().clock(clock.clock()).limits(limits.limits()).build();
  }
}
