package dev.formacro.form.typing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.text.NumberFormat;
import java.util.Locale;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each line has a locale, what is typed, and what is stored; nothing there means an error. */
class TypingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
                | ` +1234.50 `      | 1234.50
                | 007               | 7
                | .5                | 0.5
                | 5.                | 5
                | -0.0              | 0.0
                | \u2212 5          | -5
                | 1 234\u00a0567.5  | 1234567.5
                | \uff11\uff12      | 12
                | ` `               | ``
                | 1,50              |
                | 1,500             |
                | 1,500.5           |
                | 1 50              |
                | 1e3               |
                | 12 kg             |
                | -                 |
                | .                 |
                | --1               |
                | 1.2.3             |
          en-US | 1,234,567.80      | 1234567.80
          en-US | 1,50              |
          en-US | 0,500             |
          en-US | 1234,567          |
          en-US | 1,234 567         |
          en-US | 1.234,5           |
          en-US | 1,2,3,456         |
          en-IN | 12,34,567.5       | 1234567.5
          de-DE | 1.234             | 1234
          de-DE | 1,234             | 1.234
          de_de | -1'234,50         | -1234.50
          de-DE | 1.50              |
          de-DE | 1.234.5           |
          de-DE | 1,234.5           |
          de-CH | 1\u2019234.5      | 1234.5
          fr-FR | 1\u202f234,5      | 1234.5
          fr-FR | 1.234,5           | 1234.5
          fr-FR | 1.234             |
          ar-EG | \u0661\u066b\u0665 | 1.5
          """)
  void readsNumbers(String locale, String typed, String stored) {
    check(TypedNumbers::read, locale, typed, stored);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
                     | ` 2024-2-9 `  | 2024-02-09
                     | 2024-02-29    | 2024-02-29
                     | 2023-02-29    |
                     | 31.12.2024    |
                     | 2024/12/31    |
                     | 2024-12       |
                     | 2024-12-31T10 |
                     | 0000-01-01    |
          de-DE      | 1. 2. 2024    | 2024-02-01
          de-DE      | 2024-12-31    | 2024-12-31
          de-DE      | 31/12/2024    | 2024-12-31
          de-DE      | 1/2/2024      |
          de-DE      | 1.2.24        |
          de-DE      | 1.2.          |
          de-DE      | 1.2-2024      |
          en-GB      | 1/2/2024      | 2024-02-01
          en-US      | 1/2/2024      | 2024-01-02
          en-US      | 31/12/2024    |
          en-US      | 1.2.2024      |
          en-CA      | 1/2/2024      |
          hu-HU      | 2024. 2. 1.   | 2024-02-01
          zh-Hant-TW | 2024/2/1      | 2024-02-01
          """)
  void readsDates(String locale, String typed, String stored) {
    check(TypedDates::read, locale, typed, stored);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ar-EG", "cs-CZ", "da-DK", "de-AT", "de-CH", "en-IN", "es-ES", "es-MX", "fi-FI", "fr-CA",
        "he-IL", "hi-IN", "it-IT", "ja-JP", "nb-NO", "nl-NL", "pl-PL", "pt-BR", "sv-SE", "tr-TR"
      })
  void readsWhatJavaPrintsForALocale(String tag) {
    String typed = NumberFormat.getInstance(Locale.forLanguageTag(tag)).format(-1234567.25);

    check(TypedNumbers::read, tag, typed, "-1234567.25");
  }

  @Test
  void anUnknownCountryIsNotGuessed() {
    assertThat(Conventions.find("en-UK")).isNull();
  }

  private static void check(
      BiFunction<String, Conventions, String> reader, String locale, String typed, String stored) {
    Conventions conventions = locale == null ? Conventions.NONE : Conventions.find(locale);
    if (stored == null) {
      assertThatThrownBy(() -> reader.apply(typed, conventions))
          .isInstanceOf(Unreadable.class)
          .hasMessageContaining("such as");
    } else {
      assertThat(reader.apply(typed, conventions)).isEqualTo(stored);
    }
  }
}
