package dev.formacro.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formacro.limit.Limits;
import dev.formacro.syntax.grammar.MacroParser;
import java.util.Arrays;
import org.antlr.v4.runtime.dfa.DFA;
import org.antlr.v4.runtime.dfa.DFAState;
import org.junit.jupiter.api.Test;

/** ANTLR keeps what it learns for good. That is finite only while every look ahead is short. */
class PredictionCacheTest {
  @Test
  void noDecisionLooksPastThreeTokens() {
    for (long seed = 0; seed < 500; seed++) {
      Parser.parse(RandomPrograms.plain(seed));
      Parser.parseLeniently(SyntaxPropertiesTest.damaged(seed), Limits.DEFAULT);
    }
    int longest = 0;
    for (DFA decision : new MacroParser(null).getInterpreter().decisionToDFA) {
      longest = Math.max(longest, lookAhead(decision.s0, 10));
    }
    assertThat(longest).isEqualTo(3);
  }

  private static int lookAhead(DFAState state, int most) {
    if (state == null || state.edges == null || most == 0) {
      return 0;
    }
    return 1
        + Arrays.stream(state.edges).mapToInt(next -> lookAhead(next, most - 1)).max().orElse(0);
  }
}
