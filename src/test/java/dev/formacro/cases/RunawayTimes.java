package dev.formacro.cases;

import dev.formacro.Macro;
import dev.formacro.MacroEngine;
import dev.formacro.diagnostic.MacroException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/**
 * A benchmark: how long the runaways hold a warm thread. It prints the slowest, and judges nothing.
 */
public final class RunawayTimes {
  private static final int PASSES = 5;

  private record Times(String name, long compile, long run) {
    Times orLess(Times other) {
      return new Times(name, Math.min(compile, other.compile), Math.min(run, other.run));
    }
  }

  private RunawayTimes() {}

  public static void main(String[] arguments) throws IOException {
    Map<DataCase, Times> best = new HashMap<>();
    for (int pass = 0; pass < PASSES; pass++) {
      for (Path file : CaseFiles.runaways()) {
        CaseFiles.read(file).forEach(data -> best.merge(data, time(data), Times::orLess));
      }
    }
    List<Times> all = List.copyOf(best.values());
    System.out.println(all.size() + " macros, each the best of " + PASSES);
    printSlowest("compile", all, Times::compile);
    printSlowest("run", all, Times::run);
  }

  private static Times time(DataCase data) {
    long start = System.nanoTime();
    Macro macro = attempt(() -> MacroEngine.standard().compile(data.macro()));
    long compiled = System.nanoTime();
    if (macro != null) {
      attempt(() -> macro.run(Map.of()).values());
    }
    return new Times(data.name(), compiled - start, System.nanoTime() - compiled);
  }

  private static <T> T attempt(Supplier<T> work) {
    try {
      return work.get();
    } catch (MacroException stopped) {
      return null;
    }
  }

  private static void printSlowest(String phase, List<Times> all, ToLongFunction<Times> nanos) {
    all.stream()
        .sorted(Comparator.comparingLong(nanos).reversed())
        .limit(5)
        .forEach(
            each ->
                System.out.println(
                    phase + " " + nanos.applyAsLong(each) / 1_000_000 + " ms: " + each.name()));
  }
}
