package dev.formacro.form;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formacro.HostFunction;
import dev.formacro.MacroEngine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds the order of computing against the manual's rules, followed one link at a time. */
class ComputeOrderTest {
  private static final int FIELDS = 9;
  private static final int IN_A_FIELDSET = 3;

  @Test
  void randomFormsAreComputedInTheOrderOfTheRules() {
    for (int seed = 0; seed < 600; seed++) {
      new Trial(new Random(seed * 0x9E3779B97F4A7C15L)).check("seed " + seed);
    }
  }

  /** Three fieldsets of computed fields, which name and browse each other. */
  private static final class Trial {
    private final boolean[][] waits = new boolean[FIELDS][FIELDS];
    private final boolean[] browsesAll = new boolean[FIELDS];
    private final int[] browsedSet = new int[FIELDS];
    private final List<Integer> ran = new ArrayList<>();
    private final Form.Builder form = Form.builder().plainValues();
    private final int failing;

    Trial(Random random) {
      failing = random.nextInt(2 * FIELDS);
      List<Integer> ranks = new ArrayList<>(IntStream.range(0, FIELDS).boxed().toList());
      Collections.shuffle(ranks, random);
      Field[] fields = new Field[FIELDS];
      for (int i = 0; i < FIELDS; i++) {
        StringBuilder macro = new StringBuilder("ran(" + i + ");");
        int named = random.nextInt(FIELDS);
        if (ranks.get(named) < ranks.get(i)) {
          waits[i][named] = true;
          macro.append("echo $values['s" + named / IN_A_FIELDSET + "']['f" + named + "'];");
        }
        browsesAll[i] = random.nextInt(4) == 0;
        browsedSet[i] = random.nextInt(3) == 0 ? random.nextInt(FIELDS / IN_A_FIELDSET) : -1;
        macro.append(browsesAll[i] ? "json_encode($values);" : "");
        macro.append(browsedSet[i] < 0 ? "" : "json_encode($values['s" + browsedSet[i] + "']);");
        fields[i] = Field.text("f" + i).compute(macro + (i == failing ? "intdiv(1, 0);" : ""));
      }
      for (int i = 0; i < FIELDS; i += IN_A_FIELDSET) {
        form.field(
            Field.fieldset(
                "s" + i / IN_A_FIELDSET, Arrays.copyOfRange(fields, i, i + IN_A_FIELDSET)));
      }
    }

    void check(String name) {
      HostFunction note = given -> ran.add(((Number) given.get(0)).intValue());
      form.engine(MacroEngine.builder().function("ran", note).build()).build().submit(Map.of());
      grant((reader, input) -> browsesAll[reader] && input < reader);
      grant((reader, input) -> browses(reader, input) && input < reader);
      grant((reader, input) -> browses(reader, input) && !browses(reader, reader));
      List<Integer> expected = new ArrayList<>();
      while (expected.size() < FIELDS) {
        expected.add(all().filter(i -> isReady(i, expected)).findFirst().orElseThrow());
      }
      expected.removeIf(i -> i != failing && reaches(i, failing));
      assertThat(ran).as(name).isEqualTo(expected);
    }

    private boolean browses(int reader, int input) {
      return browsedSet[reader] == input / IN_A_FIELDSET;
    }

    private void grant(BiPredicate<Integer, Integer> wished) {
      for (int reader = 0; reader < FIELDS; reader++) {
        for (int input = 0; input < FIELDS; input++) {
          waits[reader][input] |= wished.test(reader, input) && !reaches(input, reader);
        }
      }
    }

    private boolean reaches(int from, int to) {
      return from == to || all().anyMatch(next -> waits[from][next] && reaches(next, to));
    }

    private boolean isReady(int field, List<Integer> done) {
      return !done.contains(field) && all().allMatch(i -> !waits[field][i] || done.contains(i));
    }

    private static IntStream all() {
      return IntStream.range(0, FIELDS);
    }
  }
}
