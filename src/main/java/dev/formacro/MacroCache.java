package dev.formacro;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Compiled macros by their text, bounded in number and in size. A hit takes no lock and no write.
 */
final class MacroCache {
  private static final int MOST_CHARACTERS = 512 << 10;

  /** What a macro counts for beside its text, which bounds the number of short ones. */
  private static final int OVERHEAD = 256;

  private final MacroEngine engine;
  private final Map<String, Macro> macros = new ConcurrentHashMap<>();
  private final Deque<String> oldestFirst = new ArrayDeque<>();
  private int characters;

  MacroCache(MacroEngine engine) {
    this.engine = engine;
  }

  Macro get(String script) {
    Macro macro = macros.get(Objects.requireNonNull(script, "script"));
    if (macro == null) {
      macro = engine.compile(script);
      add(script, macro);
    }
    return macro;
  }

  int size() {
    return macros.size();
  }

  private synchronized void add(String script, Macro macro) {
    if (macros.putIfAbsent(script, macro) == null) {
      oldestFirst.add(script);
      characters += weight(macro);
    }
    while (characters > MOST_CHARACTERS) {
      characters -= weight(Objects.requireNonNull(macros.remove(oldestFirst.remove())));
    }
  }

  /** A short pattern can compile to much, so its bytes count too, as if they came from text. */
  private static int weight(Macro macro) {
    return OVERHEAD + macro.source().length() + (int) (macro.program().preparedBytes() / 32);
  }
}
