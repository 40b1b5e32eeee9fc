package dev.formacro.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Runs the macros under dialect/runaway on the smallest heap and stack that we promise. */
public final class RunawayTest {
  private static final String FILTER = "runaways";

  @Test
  void allEndAsTheirCasesSay() throws Exception {
    assertThat(SmallJvm.run(RunawayTest.class)).endsWith("all hold");
  }

  /** C1's frames with profiling are the largest, and the interpreter's come next. */
  @Test
  void recursionFitsTheStackHoweverTheJvmRunsIt() throws Exception {
    String only = "-D" + FILTER + "=recursion";
    assertThat(SmallJvm.run(RunawayTest.class, only, "-XX:TieredStopAtLevel=3", "-Xbatch"))
        .endsWith("all hold");
  }

  /** Prints each case that fails, and lets an error of the JVM end the process. */
  public static void main(String[] arguments) throws IOException {
    int held = 0;
    int failed = 0;
    for (Path file : CaseFiles.runaways()) {
      if (file.toString().contains(System.getProperty(FILTER, ""))) {
        for (DataCase data : CaseFiles.read(file)) {
          boolean holds = holds(data);
          held += holds ? 1 : 0;
          failed += holds ? 0 : 1;
        }
      }
    }
    System.out.print(held > 0 && failed == 0 ? "all hold" : failed + " fail");
  }

  private static boolean holds(DataCase data) {
    try {
      DataCasesTest.check(data);
      return true;
    } catch (AssertionError failure) {
      System.out.println(data.name() + ": " + failure.getMessage());
      return false;
    } catch (VirtualMachineError crash) {
      throw new AssertionError(data.file() + ":" + data.line() + ": " + data.name(), crash);
    }
  }
}
