package dev.formacro.builtin.pattern;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formacro.builtin.StandardLibrary;
import dev.formacro.builtin.registry.Builtin;
import dev.formacro.limit.Limits;
import dev.formacro.limit.meter.Budget;
import org.junit.jupiter.api.Test;

class PatternsTest {
  private static String problem(String function, int position, String literal) {
    Builtin builtin = StandardLibrary.ALL.functions().get(function);
    return Patterns.problem(builtin, position, literal, new Budget(Limits.DEFAULT));
  }

  @Test
  void saysWhyALiteralPatternIsBad() {
    assertThat(problem("preg_match", 0, "/(a/"))
        .isEqualTo("Compilation failed: missing closing parenthesis at offset 2");
    assertThat(problem("preg_replace", 0, "/a/g")).isEqualTo("Unknown modifier 'g'");
    assertThat(problem("preg_split", 0, "/(*COMMIT)/")).contains("(*COMMIT)", "not supported");
  }

  @Test
  void hasNothingToSayOfGoodPatternsAndOtherArguments() {
    assertThat(problem("preg_match", 0, "/a/")).isNull();
    assertThat(problem("preg_match", 1, "/(a/")).isNull();
    assertThat(problem("preg_quote", 0, "/(a/")).isNull();
  }
}
