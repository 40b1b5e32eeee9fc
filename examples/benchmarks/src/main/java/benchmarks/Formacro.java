package benchmarks;

import dev.formacro.Macro;
import dev.formacro.MacroEngine;

/** The library with its default limits. Unlike a peer's script, a macro also writes its output. */
record Formacro(String outputPath) implements Engine {
  @Override
  public String language() {
    return "macro";
  }

  @Override
  public Program compile(String source) {
    Macro macro = MacroEngine.standard().compile(source);
    return values -> macro.run(values).get(outputPath);
  }
}
