package dev.formacro.testing;

import java.util.function.Supplier;

/** Names an optional library that turns out to be missing. */
final class OptionalLibraries {
  private OptionalLibraries() {}

  /** Does work that needs an artifact, in whose classes' names a word occurs. */
  static <T> T using(String artifact, String word, Supplier<T> work) {
    try {
      return work.get();
    } catch (NoClassDefFoundError missing) {
      if (!String.valueOf(missing.getMessage()).contains(word)) {
        throw missing;
      }
      throw new IllegalStateException(
          "this needs the optional library " + artifact + "; add it to your test dependencies",
          missing);
    }
  }
}
