package dev.formacro.cli;

import dev.formacro.MacroEngine;
import dev.formacro.files.FileException;
import picocli.CommandLine.Mixin;

/** The options of every command that runs macros. */
final class EngineOptions {
  @Mixin private final ClockOptions clock = new ClockOptions();
  @Mixin private final LimitOptions limits = new LimitOptions();
  @Mixin private final ConstantsOption constants = new ConstantsOption();

  MacroEngine engine(Terminal terminal) throws FileException {
    return MacroEngine.builder()
        .clock(clock.clock())
        .limits(limits.limits())
        .constants(constants.constants(terminal))
        .build();
  }
}
