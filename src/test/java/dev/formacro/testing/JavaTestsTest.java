package dev.formacro.testing;

import static dev.formacro.testing.MacroAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formacro.MacroEngine;
import dev.formacro.MacroResult;
import dev.formacro.Validation;
import dev.formacro.form.FormLoader;
import dev.formacro.form.Submission;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Covers what a host's own tests use: the JUnit factory and the assertions. */
class JavaTestsTest {
  private static void assertFails(ThrowingCallable assertion, String message) {
    assertThatThrownBy(assertion).isInstanceOf(AssertionError.class).hasMessageContaining(message);
  }

  @Test
  void eachCaseIsATestWithItsSourceOnTheHostsEngine(@TempDir Path path) throws Throwable {
    new Folder(path)
        .cases("return stock();", "{name: right, returned: 5}", "{name: wrong, returned: 6}");
    MacroEngine engine = MacroEngine.builder().function("stock", arguments -> 5).build();
    DynamicContainer file =
        (DynamicContainer) MacroTests.in(path, engine).findFirst().orElseThrow();
    List<DynamicTest> tests = file.getChildren().map(DynamicTest.class::cast).toList();
    assertThat(tests).extracting(DynamicTest::getDisplayName).containsExactly("right", "wrong");
    assertThat(tests.get(1).getTestSourceUri().orElseThrow().toString())
        .endsWith("m.test.yaml?line=4");
    tests.get(0).getExecutable().execute();
    assertFails(tests.get(1).getExecutable()::execute, "returned: expected 6 but got 5");
  }

  @Test
  void casesOfOneNameAreNumbered(@TempDir Path path) {
    new Folder(path).cases("return 1;", "{name: a, returned: 1}", "{name: a, returned: 1}");
    DynamicContainer file = (DynamicContainer) MacroTests.in(path).findFirst().orElseThrow();
    assertThat(file.getChildren().map(test -> test.getDisplayName())).containsExactly("a", "a (2)");
  }

  @Test
  void aFolderWithoutCasesIsAFailingTest(@TempDir Path path) {
    DynamicTest only = (DynamicTest) MacroTests.in(path).findFirst().orElseThrow();
    assertFails(only.getExecutable()::execute, "there is no case file");
  }

  @Test
  void assertsOnAResult() {
    MacroResult result =
        MacroEngine.run("$values['t'][0] = 90.0; echo $x, '5%'; return 2;", Map.of());
    assertThat(result)
        .hasValue("t.0", 90)
        .hasValue("t", List.of(new BigDecimal("90.00")))
        .hasReturned(2)
        .hasOutput("5%")
        .hasWarning("undefined")
        .hasStepsAtMost(result.steps());
    assertFails(() -> assertThat(result).hasValue("t.0", 91), "t.0: expected 91 but got 90.0");
    assertFails(() -> assertThat(result).hasReturned(null), "but got 2");
    assertFails(
        () -> assertThat(result).as("mine").hasOutput(""),
        "[mine] output: expected \"\" but got \"5%\"");
    assertFails(() -> assertThat(result).hasNoWarnings(), "undefined variable $x");
    assertFails(() -> assertThat(result).hasWarning("other"), "undefined variable $x");
    assertFails(() -> assertThat(result).hasStepsAtMost(result.steps() - 1), "at most");
    assertFails(() -> assertThat((MacroResult) null).hasOutput(""), "not to be null");
  }

  @Test
  void assertsOnAValidationAndASubmission() throws Exception {
    Validation validation =
        MacroEngine.standard().compile("fail('a', 'Too big');").validate(Map.of());
    assertThat(validation).hasInvalidFields("a").hasError("a", "big").hasNoWarnings();
    assertFails(() -> assertThat(validation).isValid(), "a: Too big");
    assertFails(() -> assertThat(validation).hasInvalidFields("a", "b"), "a: Too big");
    assertFails(() -> assertThat(validation).hasError("b", "big"), "a: Too big");

    Submission submission =
        FormLoader.load(Path.of("examples/forms/questionnaire.form.yaml"))
            .submit(Map.of("ratings", Map.of("easy", 3, "fast", 3, "recommend", 3)));
    assertThat(submission).isValid().hasValue("score", 50).hasNoWarnings();
    assertFails(() -> assertThat(submission).hasValue("score", 51), "but got [\"50\"]");
  }

  @Test
  void aMissingLibraryIsNamed() throws Exception {
    URL[] library = {MacroTests.class.getProtectionDomain().getCodeSource().getLocation()};
    try (URLClassLoader bare = new URLClassLoader(library, ClassLoader.getPlatformClassLoader())) {
      Class<?> tests = bare.loadClass(MacroTests.class.getName());
      assertThatThrownBy(() -> tests.getMethod("in", Path.class).invoke(null, Path.of("examples")))
          .cause()
          .hasMessageContaining("org.junit.jupiter:junit-jupiter");
    }
  }
}
