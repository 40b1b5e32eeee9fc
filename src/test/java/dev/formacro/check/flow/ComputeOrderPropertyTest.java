package dev.formacro.check.flow;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formacro.form.Field;
import dev.formacro.form.Form;
import dev.formacro.form.Submission;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Shuffles fields that read each other by detours, and holds their values against plain sums. */
class ComputeOrderPropertyTest {
  private static final int FORMS = Integer.getInteger("forms", 150);

  private enum Place {
    TOP("", "", List.of()),
    FIELDSET("g.", "['g']", List.of("'g'")),
    ROWS("l.0.", "['l'][$row]", List.of("'l'", "0"));

    private final String path;
    private final String target;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> keys;

    Place(String path, String target, List<String> keys) {
      this.path = path;
      this.target = target;
      this.keys = keys;
    }
  }

  private record Sum(Place place, String key, String macro, long value) {}

  @Test
  void eachFieldIsComputedAfterAllThatItReads() {
    for (int seed = 0; seed < FORMS; seed++) {
      Random random = new Random(seed);
      List<Sum> sums = new ArrayList<>();
      for (int i = 0; i < 5; i++) {
        sums.add(sumOfSome(sums, random));
      }
      Collections.shuffle(sums, random);

      Submission result = form(sums, random).submit(Map.of("l", List.of(Map.of("typed", "1"))));

      assertThat(result.errors()).as("seed %d: %s", seed, sums).isEmpty();
      for (Sum sum : sums) {
        assertThat(stored(result.values(), sum.place.path + sum.key))
            .as("%s with seed %d: %s", sum.key, seed, sums)
            .isEqualTo(Long.toString(sum.value));
      }
    }
  }

  @Test
  void aFormLoadsThoughAThousandPatternsEachMatchAThousandFields() {
    Form.Builder builder = Form.builder().plainValues();
    for (int i = 0; i < 1000; i++) {
      String macro = "$i = @; $values['sum@'] = $values[\"part$i\"] + 1;";
      builder.field(Field.number("sum" + i).compute(macro.replace("@", "" + i)));
      builder.field(Field.number("part" + i).compute("$values['part" + i + "'] = " + i + ";"));
    }

    Submission result = builder.build().submit(Map.of());

    for (int i = 0; i < 1000; i++) {
      assertThat(stored(result.values(), "sum" + i)).isEqualTo("" + (i + 1));
    }
  }

  private static Sum sumOfSome(List<Sum> inputs, Random random) {
    Place place = Place.values()[random.nextInt(Place.values().length)];
    String key = "sum" + inputs.size();
    Detours detours = new Detours(random);
    StringBuilder terms = new StringBuilder("1");
    long value = 1;
    for (Sum input : inputs) {
      if (random.nextBoolean()) {
        List<String> keys = new ArrayList<>(input.place.keys);
        keys.add("'" + input.key + "'");
        terms.append(" + (int) ").append(detours.read(keys));
        value += input.value;
      }
    }
    String store = "$values" + place.target + "['" + key + "'] = " + terms + ";\n";
    return new Sum(place, key, detours.statements() + store, value);
  }

  private static Form form(List<Sum> sums, Random random) {
    List<Field> top = new ArrayList<>(fields(sums, Place.TOP));
    Field fieldset = Field.fieldset("g", fields(sums, Place.FIELDSET).toArray(Field[]::new));
    top.add(random.nextInt(top.size()), fieldset);
    Field rows = Field.rows("l", fields(sums, Place.ROWS).toArray(Field[]::new));
    top.add(random.nextInt(top.size()), rows);
    Form.Builder builder = Form.builder().plainValues();
    top.forEach(builder::field);
    return builder.build();
  }

  private static List<Field> fields(List<Sum> sums, Place place) {
    List<Field> fields = new ArrayList<>();
    sums.stream()
        .filter(sum -> sum.place == place)
        .forEach(sum -> fields.add(Field.number(sum.key).compute(sum.macro)));
    fields.add(Field.text("typed"));
    return fields;
  }

  private static Object stored(Object values, String path) {
    Object value = values;
    for (String key : path.split("\\.", -1)) {
      value = value instanceof List<?> rows ? rows.get(0) : ((Map<?, ?>) value).get(key);
      assertThat(value).as(path).isNotNull();
    }
    return value;
  }
}
