package dev.formacro.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.formacro.MacroEngine;
import dev.formacro.MacroResult;
import dev.formacro.diagnostic.MacroException;
import dev.formacro.diagnostic.MacroLimitException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;

/** Runs the .cases files; with -Dcases=TEXT, those whose path contains the text. */
class DataCasesTest {
  private static final MacroEngine ENGINE =
      MacroEngine.builder()
          .clock(Clock.fixed(Instant.parse("2024-06-15T10:30:45Z"), ZoneId.of("Europe/Berlin")))
          .build();
  private static final int SHOWN = 300;

  private record Outcome(String status, String output, String messages) {}

  @TestFactory
  Stream<DynamicNode> cases() throws IOException {
    List<Path> files = CaseFiles.matching(System.getProperty("cases", ""));
    assertThat(files).as("the .cases files to run").isNotEmpty();
    return files.stream()
        .map(
            file ->
                dynamicContainer(
                    file.getFileName().toString(),
                    CaseFiles.read(file).stream().map(DataCasesTest::test)));
  }

  private static DynamicNode test(DataCase data) {
    return dynamicTest(data.line() + ": " + cut(data.name(), 0), () -> check(data));
  }

  static void check(DataCase data) {
    if (data.status().isEmpty()) {
      throw failure(data, "nothing is expected yet; run src/test/php/record.php");
    }
    Outcome got = run(data);
    if (!got.status().equals(data.status()) || !got.output().equals(data.output())) {
      int differsAt = Arrays.mismatch(data.output().toCharArray(), got.output().toCharArray());
      int from = Math.max(0, differsAt - SHOWN / 3);
      throw failure(
          data,
          "\n  expected %s: %s\n  but got  %s: %s %s"
              .formatted(
                  data.status(),
                  cut(data.output(), from),
                  got.status(),
                  cut(got.output(), from),
                  cut(got.messages(), 0)));
    }
    for (String mention : data.mentions()) {
      if (!got.messages().contains(mention)) {
        throw failure(data, "no \"" + mention + "\" in\n  " + cut(got.messages(), 0));
      }
    }
  }

  private static Outcome run(DataCase data) {
    try {
      MacroResult result = ENGINE.compile(data.macro()).run(Map.of());
      result.values(); // A host walks what it gets back, and that must be safe too.
      return result.warnings().isEmpty()
          ? new Outcome("ok", result.output(), "")
          : new Outcome("warns", result.output(), result.warnings().toString());
    } catch (MacroException e) {
      return new Outcome(e instanceof MacroLimitException ? "limit" : "error", "", e.getMessage());
    } catch (RuntimeException e) {
      throw new AssertionError(data.file() + ":" + data.line() + ": the engine crashed", e);
    }
  }

  private static AssertionError failure(DataCase data, String what) {
    AssertionError failure = new AssertionError(data.file() + ":" + data.line() + ": " + what);
    failure.setStackTrace(new StackTraceElement[0]); // The place that matters is in the message.
    return failure;
  }

  private static String cut(String text, int from) {
    int to = Math.min(text.length(), from + SHOWN);
    String shown = text.substring(from, to).replace("\n", "\\n");
    return (from > 0 ? "..." : "") + shown + (to < text.length() ? "..." : "");
  }
}
