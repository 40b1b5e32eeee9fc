package dev.formacro.jail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.formacro.builtin.StandardLibrary;
import dev.formacro.interpreter.resolve.ProgramCompiler;
import dev.formacro.interpreter.runtime.EngineConfig;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.limit.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Work that is linear in PHP costs ten times as much, not a hundred, at ten times the size. */
class LinearityTest {
  private static final int SIZE = 400;

  /** Tenfold, with room for capacities that double. */
  private static final int MOST_GROWTH = 22;

  private static final EngineConfig SETTINGS =
      new EngineConfig(
          StandardLibrary.ALL,
          Limits.DEFAULT.withSteps(100_000_000).withMemory(1 << 30),
          Clock.systemUTC());

  @TestFactory
  Stream<DynamicTest> inTheSizeOfTheData() throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/dialect/runaway/linear.txt")).stream()
        .filter(line -> !line.isBlank() && !line.startsWith("//"))
        .map(line -> dynamicTest(line, () -> assertLinear(size -> inFull(line, size))));
  }

  @Test
  void inTheSizeOfTheSource() {
    assertLinear(size -> "$s = ''; " + "$a[] = $s .= 'some text';".repeat(size));
    assertLinear(size -> "$s = 'some text'; $t = $s" + " . $s".repeat(size) + ";");
    assertLinear(size -> "$values['text'] .= 'some text'; $values['list'][] = 1;".repeat(size));
  }

  private static String inFull(String line, int size) {
    return "$n = "
        + size
        + "; $a = []; $s = ''; "
        + line.replace("LOOP", "for ($i = 0; $i < $n; $i++)");
  }

  private static void assertLinear(IntFunction<String> macro) {
    Run small = run(macro.apply(SIZE), SIZE);
    Run large = run(macro.apply(10 * SIZE), 10 * SIZE);
    assertThat(large.stepsSpent()).as("steps").isLessThan(MOST_GROWTH * small.stepsSpent());
    assertThat(large.memorySpent()).as("memory").isLessThan(MOST_GROWTH * small.memorySpent());
  }

  private static Run run(String macro, int size) {
    Run run = new Run(ProgramCompiler.compile(macro, SETTINGS), form(size));
    run.execute();
    return run;
  }

  private static Map<String, Object> form(int size) {
    List<Object> rows = new ArrayList<>();
    Map<String, Object> form = new LinkedHashMap<>();
    for (int i = 0; i < size; i++) {
      rows.add(new HashMap<>(Map.of("price", List.of(i), "name", "row " + i)));
      form.put("f" + i, List.of("é" + i));
    }
    form.put("rows", rows);
    form.put("numbers", new int[size]);
    form.put("keys", Map.copyOf(form).keySet());
    form.put("text", "é".repeat(10 * size));
    form.put("list", List.of());
    return form;
  }
}
