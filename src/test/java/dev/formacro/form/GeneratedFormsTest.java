package dev.formacro.form;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formacro.MacroEngine;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What holds for every form and post, tried on seeded random ones. */
class GeneratedFormsTest {
  private static final MacroEngine ENGINE = MacroEngine.standard();
  private static final int SEEDS = 200;

  @Test
  void aFlatPostInAnySpellingIsTheNestedOne() {
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomForm sample = new RandomForm(seed, 1);
      Form form = Form.fromJson(sample.json(), ENGINE);
      Submission nested = form.submit(sample.nestedPost());
      Submission flat = form.submit(sample.flatPost());
      assertThat(flat.values()).as("seed %d", seed).isEqualTo(nested.values());
      assertThat(flat.errors()).as("seed %d", seed).isEqualTo(nested.errors());
    }
  }

  @Test
  void whatIsStoredIsTakenAgainAlsoWhereNothingIsComputed() {
    int valid = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomForm sample = new RandomForm(seed, 1);
      Submission first = Form.fromJson(sample.json(), ENGINE).submit(sample.nestedPost());
      if (first.valid()) {
        valid++;
        String typed = sample.json().replaceAll(",\"compute\":\"[^\"]*\"", "");
        for (String json : List.of(sample.json(), typed)) {
          Submission again = Form.fromJson(json, ENGINE).submit(first.values());
          assertThat(again.errors()).as("seed %d", seed).isEmpty();
          assertThat(again.values()).as("seed %d", seed).isEqualTo(first.values());
        }
      }
    }
    assertThat(valid).isGreaterThan(SEEDS / 4);
  }

  @Test
  void anyPostEndsInAResultWithAllOfTheFormsFields() {
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomForm sample = new RandomForm(seed, 1);
      assertThat(FormWorkout.run(sample.json(), sample.wildPost(), ENGINE).values().keySet())
          .as("seed %d", seed)
          .containsAll(sample.nestedPost().keySet());
    }
  }

  @Test
  void aDamagedDefinitionLoadsOrIsRefusedAsItsCheckSays() {
    int refused = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      RandomForm sample = new RandomForm(seed, 1);
      refused += FormWorkout.run(sample.damagedJson(), sample.nestedPost(), ENGINE) == null ? 1 : 0;
    }
    assertThat(refused).isBetween(SEEDS / 2, SEEDS - 1);
  }

  /** {@link FormLimitsTest} calls it on a small heap. */
  static void exerciseCostlyOnes() {
    int stopped = 0;
    for (int seed = 0; seed < 12; seed++) {
      System.out.println("seed " + seed);
      RandomForm sample = new RandomForm(seed, 3000);
      Submission result = FormWorkout.run(sample.json(), sample.nestedPost(), ENGINE);
      stopped +=
          result != null && result.errors().stream().anyMatch(GeneratedFormsTest::isLimit) ? 1 : 0;
    }
    assertThat(stopped).isPositive();
  }

  private static boolean isLimit(FormError error) {
    return error.diagnostic().filter(cause -> cause.code().equals("limit")).isPresent();
  }
}
