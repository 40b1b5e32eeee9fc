package dev.formacro.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formacro.cli.Invocation;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class ExampleCasesTest {
  @TestFactory
  Stream<DynamicNode> macros() {
    return MacroTests.in("examples");
  }

  @Test
  void everyLineAndBranchOfEveryExampleHasACase() {
    Invocation done = Invocation.of("test", "examples", "--min-coverage", 100);
    assertThat(done.status()).as(done.out()).isZero();
  }
}
