package dev.formacro.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.formacro.builtin.StandardLibrary;
import dev.formacro.cases.CaseFiles;
import dev.formacro.cases.DataCase;
import dev.formacro.diagnostic.MacroException;
import dev.formacro.interpreter.runtime.EngineConfig;
import dev.formacro.jail.Programs;
import dev.formacro.limit.Limits;
import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Holds the invariants of {@link Shared}, on the data tests and on -Dprograms=N generated macros.
 */
class HolderCountsTest {
  private static final Map<String, ?> VALUES = Map.of("k", List.of("1", 2, List.of(3)));

  @TestFactory
  Stream<DynamicTest> dataCases() throws IOException {
    return CaseFiles.matching(System.getProperty("cases", "")).stream()
        .map(
            file ->
                dynamicTest(
                    file.getFileName().toString(),
                    () -> {
                      List<String> faults = new ArrayList<>();
                      for (DataCase data : CaseFiles.read(file)) {
                        try {
                          audit(data.macro(), Map.of(), Limits.DEFAULT, faults);
                        } catch (MacroException nothingToRun) {
                          assertThat(data.status()).isIn("error", "limit");
                        }
                      }
                      assertThat(faults).isEmpty();
                    }));
  }

  @Test
  void generatedPrograms() {
    int programs = Integer.getInteger("programs", 3_000);
    List<String> faults = new ArrayList<>();
    int checks = 0;
    for (int seed = 0; seed < programs; seed++) {
      checks += audit(Programs.of(seed), VALUES, Limits.DEFAULT.withSteps(5_000), faults);
    }
    faults.sort(Comparator.comparing(String::length));
    assertThat(faults).isEmpty();
    assertThat(checks).isGreaterThan(5 * programs);
  }

  /** A large list is pinned, and the run keeps it. The census finds it through $pinned. */
  @Test
  void generatedProgramsOnTheHostsLists() {
    Map<String, ?> values =
        Map.of(
            "k",
            Collections.nCopies(70, List.of("1", Map.of("k", "2"))),
            "small",
            List.of("3", List.of("4"), Map.of("k", List.of(5))));
    String start = "$pinned = $values['k']; $a = $values['small']; $b = &$values['k'];";
    List<String> faults = new ArrayList<>();
    for (int seed = 0; seed < Integer.getInteger("programs", 1_000); seed++) {
      audit(Programs.of(seed, start), values, Limits.DEFAULT.withSteps(5_000), faults);
    }
    faults.sort(Comparator.comparing(String::length));
    assertThat(faults).isEmpty();
  }

  @Test
  void theCensusFindsACountThatIsOff() {
    PhpArray array = new PhpArray();
    Shared.retain(array);
    new HolderCensus().check(List.of(array), true);
    assertThatThrownBy(() -> new HolderCensus().check(List.of(array, array), false))
        .hasMessage("a PhpArray counts 1 holders, but has 2");
    Shared.retain(array);
    assertThatThrownBy(() -> new HolderCensus().check(List.of(array), true))
        .hasMessage("a PhpArray counts 2 holders, but has 1");
  }

  private static int audit(
      String macro, Map<String, ?> values, Limits limits, List<String> faults) {
    try {
      return HolderAudit.run(
          macro,
          values,
          new EngineConfig(
              StandardLibrary.ALL, limits, Clock.fixed(Instant.EPOCH, ZoneOffset.UTC)));
    } catch (AssertionError fault) {
      faults.add("\n" + fault.getMessage() + " in: " + macro);
      return 0;
    }
  }
}
