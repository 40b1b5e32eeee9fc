package dev.formacro.internal;

import dev.formacro.Macro;
import dev.formacro.MacroEngine;
import dev.formacro.interpreter.runtime.EngineConfig;
import dev.formacro.interpreter.runtime.Program;

/**
 * Gives this library's later packages what is inside an engine and a macro, without a member that
 * hosts would see. {@link MacroEngine} installs the way in when it is loaded, and so before there
 * is anything to open.
 */
public abstract class Internals {
  private static final Installed<Internals> INSTALLED = new Installed<>();

  protected abstract EngineConfig open(MacroEngine engine);

  protected abstract Program open(Macro macro);

  public static void install(Internals internals) {
    INSTALLED.set(internals);
  }

  public static EngineConfig config(MacroEngine engine) {
    return INSTALLED.get().open(engine);
  }

  public static Program program(Macro macro) {
    return INSTALLED.get().open(macro);
  }
}
