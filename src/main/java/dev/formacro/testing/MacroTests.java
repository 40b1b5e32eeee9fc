package dev.formacro.testing;

import dev.formacro.MacroEngine;
import dev.formacro.files.FileException;
import dev.formacro.optional.OptionalLibrary;
import dev.formacro.testing.cases.Case;
import dev.formacro.testing.cases.CaseFile;
import dev.formacro.testing.cases.UniqueNames;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;

/**
 * Runs case files in JUnit, each case as a test of its own. It needs {@code
 * org.junit.jupiter:junit-jupiter} and {@code org.snakeyaml:snakeyaml-engine}.
 *
 * <pre>{@code
 * @TestFactory
 * Stream<DynamicNode> macros() {
 *   return MacroTests.in("src/main/macros");
 * }
 * }</pre>
 */
public final class MacroTests {
  private MacroTests() {}

  /** As {@link #in(Path)}. */
  @SuppressWarnings("exports")
  public static Stream<DynamicNode> in(String path) {
    return in(Path.of(path));
  }

  /** As {@link #in(Path, MacroEngine)}. */
  @SuppressWarnings("exports")
  public static Stream<DynamicNode> in(String path, MacroEngine engine) {
    return in(Path.of(path), engine);
  }

  /** Returns the cases of a file, or of each {@code *.test.yaml} under a folder. */
  @SuppressWarnings("exports")
  public static Stream<DynamicNode> in(Path path) {
    return in(path, MacroEngine.standard());
  }

  /**
   * Returns the cases for the host's own functions, constants and limits. A path without any case,
   * and a file that cannot be read, each give a test that fails.
   */
  @SuppressWarnings("exports")
  public static Stream<DynamicNode> in(Path path, MacroEngine engine) {
    return OptionalLibrary.JUNIT.use(() -> Nodes.in(path, engine));
  }

  /** Is loaded only once it is needed, so that a missing library can be named. */
  private static final class Nodes {
    static Stream<DynamicNode> in(Path path, MacroEngine engine) {
      try {
        return CaseFile.find(path).stream().map(file -> ofFile(file, engine)).toList().stream();
      } catch (FileException e) {
        return Stream.of(unreadable(path, e));
      }
    }

    private static DynamicNode ofFile(Path file, MacroEngine engine) {
      UniqueNames names = UniqueNames.forCases();
      try {
        return DynamicContainer.dynamicContainer(
            file.toString(),
            file.toUri(),
            CaseFile.read(file, engine).stream()
                .map(each -> ofCase(file, each, names.claim(each.name()))));
      } catch (FileException e) {
        return unreadable(file, e);
      }
    }

    private static DynamicNode ofCase(Path file, Case each, String name) {
      return DynamicTest.dynamicTest(
          name,
          URI.create(file.toUri() + "?line=" + each.line()),
          () -> {
            List<String> problems = each.run(null);
            if (!problems.isEmpty()) {
              throw failure(each.name() + "\n" + String.join("\n", problems), file, each.line());
            }
          });
    }

    private static DynamicNode unreadable(Path path, FileException cause) {
      return DynamicTest.dynamicTest(
          "reading " + path,
          path.toUri(),
          () -> {
            throw failure(String.valueOf(cause.getMessage()), path, 1);
          });
    }

    /** Its one frame is the place that matters. */
    private static AssertionError failure(String message, Path file, int line) {
      AssertionError failure = new AssertionError(message);
      failure.setStackTrace(
          new StackTraceElement[] {new StackTraceElement("macros", "case", file.toString(), line)});
      return failure;
    }
  }
}
