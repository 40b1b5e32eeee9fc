package dev.formacro.form.typing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formacro.json.JsonReader;
import dev.formacro.text.UnicodeDigits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the locales against the samples that src/web/test/record-locales.js took from CLDR. */
class CldrTest {
  private static final String REFUSED = "refused";
  private static final Map<String, Map<String, ?>> SAMPLES = new HashMap<>();
  private static Map<String, ?> head;

  @BeforeAll
  static void readSamples() throws IOException {
    List<String> lines = Files.readAllLines(Path.of("src/test/resources/locales/cldr.jsonl"));
    head = JsonReader.readObject(lines.get(0));
    for (String line : lines.subList(1, lines.size())) {
      Map<String, ?> row = JsonReader.readObject(line);
      ((List<?>) row.get("tags")).forEach(tag -> SAMPLES.put((String) tag, row));
    }
  }

  @Test
  void everyKnownLocaleHasSamples() {
    assertThat(
            SAMPLES.keySet().stream()
                .map(tag -> tag.toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet()))
        .isEqualTo(LocaleTable.tags());
  }

  @Test
  void readsEachLocalesNumbers() {
    assertThat(misread("numbers", TypedNumbers::read)).isEmpty();
  }

  @Test
  void readsEachLocalesDates() {
    assertThat(misread("dates", TypedDates::read)).isEmpty();
  }

  @Test
  void readsShortDatesUnlessTheYearIsCut() {
    List<String> misread = new ArrayList<>();
    SAMPLES.forEach(
        (tag, samples) -> {
          String typed = (String) samples.get("shortDate");
          boolean hasWholeYear = Keystrokes.plain(typed).matches(".*\\d{4}.*");
          if (!read(TypedDates::read, tag, typed).equals(hasWholeYear ? "2024-04-03" : REFUSED)) {
            misread.add(tag);
          }
        });

    assertThat(misread).isEmpty();
  }

  @Test
  void readsBackWhatItWritesAndItsOwnExamples() {
    Set<Conventions> all =
        LocaleTable.tags().stream().map(Conventions::find).collect(Collectors.toSet());
    for (Conventions conventions : all) {
      assertThat(TypedNumbers.read(conventions.number(), conventions)).isEqualTo("1234.5");
      for (String example : conventions.dates()) {
        assertThat(TypedDates.read(example, conventions)).isEqualTo("2024-12-31");
      }
      for (String number : List.of("1.234", "-1234", "0.50")) {
        assertThat(TypedNumbers.read(TypedNumbers.write(number, conventions), conventions))
            .isEqualTo(number);
      }
      for (String date :
          List.of(
              "2024-04-03",
              "2024-02-29",
              "2024-10-11",
              "0987-01-02",
              "1800-05-06",
              "2500-01-02",
              "9999-12-31")) {
        assertThat(TypedDates.read(TypedDates.write(date, conventions), conventions))
            .isEqualTo(date);
      }
    }
  }

  @Test
  void countsEverySolarHijriDay() {
    Conventions persian = Conventions.find("fa-IR");
    List<?> newYears = (List<?>) head.get("solarHijriNewYears");
    for (int i = 0; i < newYears.size(); i++) {
      assertThat(TypedDates.read((1200 + i) + "/1/1", persian)).isEqualTo(newYears.get(i));
    }
    LocalDate day = LocalDate.parse("2023-03-21");
    for (int i = 0; i < 3 * 12 * 31; i++) {
      String typed = "%d/%02d/%02d".formatted(1402 + i / (12 * 31), 1 + i / 31 % 12, 1 + i % 31);
      if (!read(TypedDates::read, "fa-IR", typed).equals(REFUSED)) {
        assertThat(TypedDates.read(typed, persian)).isEqualTo(day.toString());
        assertThat(TypedDates.write(day.toString(), persian)).isEqualTo(typed);
        day = day.plusDays(1);
      }
    }
    assertThat(day).isEqualTo("2026-03-21");
  }

  @Test
  void readsEveryDecimalDigitAndNoOtherCharacter() {
    int[] digits = ((String) head.get("digits")).codePoints().toArray();
    for (int i = 0; i < digits.length; i++) {
      assertThat(TypedNumbers.read(Character.toString(digits[i]), Conventions.NONE))
          .isEqualTo(String.valueOf(i % 10));
    }
    assertThat(
            IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
                .filter(c -> UnicodeDigits.value(c) >= 0)
                .toArray())
        .isEqualTo(digits);
  }

  private static List<String> misread(String kind, BiFunction<String, Conventions, String> reader) {
    List<String> misread = new ArrayList<>();
    SAMPLES.forEach(
        (tag, samples) ->
            ((Map<?, ?>) samples.get(kind))
                .forEach(
                    (typed, stored) -> {
                      String result = read(reader, tag, (String) typed);
                      if (!result.equals(stored)) {
                        misread.add(tag + ": " + typed + " gave " + result);
                      }
                    }));
    return misread;
  }

  private static String read(
      BiFunction<String, Conventions, String> reader, String tag, String typed) {
    try {
      return reader.apply(typed, Conventions.find(tag));
    } catch (Unreadable refusal) {
      return REFUSED;
    }
  }
}
