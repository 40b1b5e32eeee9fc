package dev.formacro.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formacro.cli.Invocation;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExampleCasesTest {
  @TestFactory
  Stream<DynamicNode> macros() {
    return MacroTests.in("examples");
  }

  @ParameterizedTest
  @ValueSource(strings = {"macros", "forms", "spark-recompute", "spring-boot-form"})
  void everyLineAndBranchHasACase(String example) {
    Invocation done = Invocation.of("test", "examples/" + example, "--min-coverage", 100);
    assertThat(done.status()).as(done.out()).isZero();
  }
}
