package dev.formacro.regex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formacro.diagnostic.Limit;
import dev.formacro.limit.Limits;
import dev.formacro.limit.meter.Budget;
import dev.formacro.limit.meter.LimitExceeded;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What the matcher costs and guarantees. Its answers are in the data tests. */
class RegexTest {
  private static Regex compile(String pattern) throws PatternException {
    return Regex.compile(pattern, new Budget(Limits.DEFAULT));
  }

  @Test
  void aSimpleLoopPaysAStepForSixteenBytesAndNoMemory() throws PatternException {
    Budget budget = new Budget(Limits.DEFAULT);
    assertThat(compile("/^[a-z ]*$/").matcher("lorem ipsum ".repeat(8000), 0, budget).find())
        .isTrue();
    assertThat(budget.stepsSpent()).isBetween(6000L, 6020L);
    assertThat(budget.memorySpent()).isZero();
  }

  @Test
  void aRepeatedGroupWithNothingToGoBackToNeedsNoMemory() throws PatternException {
    Budget budget = new Budget(Limits.DEFAULT);
    assertThat(compile("/^(a|b)*$/").matcher("ab".repeat(20_000), 0, budget).find()).isTrue();
    assertThat(budget.memorySpent()).isZero();
  }

  @Test
  void theBacktrackingStackIsChargedAsMemory() throws PatternException {
    Budget budget = new Budget(Limits.DEFAULT.withMemory(100_000));
    Matcher matcher = compile("/^(a|a)*$/").matcher("a".repeat(20_000), 0, budget);
    assertThatThrownBy(matcher::find)
        .isInstanceOfSatisfying(
            LimitExceeded.class, stop -> assertThat(stop.limit()).isEqualTo(Limit.MEMORY));
  }

  @Test
  void theCostOfCompilingDoesNotDependOnCounts() throws PatternException {
    Budget small = new Budget(Limits.DEFAULT);
    Budget large = new Budget(Limits.DEFAULT);
    Regex.compile("/((ab){00002}c){00002}/", small);
    Regex.compile("/((ab){65535}c){65535}/", large);
    assertThat(large.stepsSpent()).isPositive().isEqualTo(small.stepsSpent());
    assertThat(large.memorySpent()).isPositive().isEqualTo(small.memorySpent());
  }

  @Test
  void aChainOfCallsInALookbehindCountsAsNesting() {
    String chain = "((?+1))".repeat(5000);
    assertThatThrownBy(() -> compile("/(?<=(?1))" + chain + "(a)/"))
        .isInstanceOfSatisfying(
            LimitExceeded.class, stop -> assertThat(stop.limit()).isEqualTo(Limit.NESTING));
  }

  @Test
  void threadsCanShareAPattern() throws PatternException {
    Regex regex = compile("/^(?:(a)|b)+\\((?:[^()]|(?1))*\\)/");
    assertThat(
            IntStream.range(1, 400)
                .parallel()
                .filter(
                    n -> {
                      Matcher matcher =
                          regex.matcher("ba".repeat(n) + "(a)", 0, new Budget(Limits.DEFAULT));
                      return matcher.find() && matcher.end(1) == 2 * n;
                    }))
        .hasSize(399);
  }

  @Test
  void anyPatternIsRejectedOrGivesMatchesInsideItsSubject() {
    String[] parts =
        ("( ) ) (? (?: (?= (?<! (?> (?( (?| (?1) (?R) [ ] [^ - \\ \\1 \\K \\X \\b \\Q \\E \\g \\p"
                + " { } {2} * + ? | ^ $ . a a b 1 < > : (* (*SKIP) \u00c3\u00a9 \u00ff")
            .split(" ", -1);
    Random random = new Random(1);
    String subject = "aab\u00c3\u00a9 1\n";
    int matches = 0;
    int rejected = 0;
    for (int i = 0; i < 20_000; i++) {
      StringBuilder pattern = new StringBuilder("/");
      random.ints(1 + i % 8, 0, parts.length).forEach(part -> pattern.append(parts[part]));
      pattern.append(random.nextBoolean() ? "/" : "/iu");
      try {
        Matcher matcher =
            compile(pattern.toString()).matcher(subject, 0, new Budget(Limits.DEFAULT));
        for (; matcher.find() && !matcher.wentBackwards(); matches++) {
          assertThat(matcher.end(0))
              .as("%s", pattern)
              .isBetween(matcher.start(0), subject.length());
        }
      } catch (PatternException problem) {
        rejected++;
      }
    }
    assertThat(matches).isGreaterThan(1000);
    assertThat(rejected).isGreaterThan(1000);
  }
}
