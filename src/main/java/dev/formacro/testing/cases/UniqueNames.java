package dev.formacro.testing.cases;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;

/** Tells apart tests of one name, which CI servers would take for one test. */
public final class UniqueNames {
  private final BiFunction<String, Integer, String> numbering;
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> lastNumbers = new HashMap<>();

  private UniqueNames(BiFunction<String, Integer, String> numbering) {
    this.numbering = numbering;
  }

  /** Gives {@code total}, {@code total (2)} and so on. */
  public static UniqueNames forCases() {
    return new UniqueNames((name, number) -> name + " (" + number + ")");
  }

  /** Gives {@code total}, {@code total_2} and so on. */
  public static UniqueNames forClasses() {
    return new UniqueNames((name, number) -> name + "_" + number);
  }

  /** Returns a name as it is the first time, and after that with a number. */
  public String claim(String name) {
    String unique = name;
    while (!taken.add(unique)) {
      unique = numbering.apply(name, lastNumbers.merge(name, 2, (last, unused) -> last + 1));
    }
    return unique;
  }
}
