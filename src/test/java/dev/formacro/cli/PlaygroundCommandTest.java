package dev.formacro.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The classes under test have no playground; src/web/test tries the jar that has one. */
class PlaygroundCommandTest {
  @Test
  void aJarWithoutThePlaygroundSaysHowToBuildIt() {
    Invocation call = Invocation.of("playground", "--port", 0);
    assertThat(call.status()).isEqualTo(ExitStatus.WRONG_CALL);
    assertThat(call.err()).contains("mvn -Pbrowser");
  }

  @Test
  void refusesAPortThatCannotBe() {
    Invocation call = Invocation.of("playground", "--port", 70_000);
    assertThat(call.status()).isEqualTo(ExitStatus.WRONG_CALL);
    assertThat(call.err()).contains("--port must be from 0 to 65535");
  }
}
