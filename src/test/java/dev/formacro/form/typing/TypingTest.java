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
          km    | 1,234             | 1234
          km    | 1,5               |
          ja-JP | \u30fc\uff15      | -5
          ja-JP | \uff11\u3001\uff12\uff13\uff14\u3002\uff15 | 1234.5
          ja-JP | \uff15\u30fc      |
                | \u2066-12\u2069   | -12
                | \u202e12          |
                | 5\u00b2           |
                | \u00bd            |
          kk-Arab-KZ | 1,234        | 1234
          kk-Cyrl-CN | 1,234        | 1.234
          en-Latn-ZA | 1,234        | 1.234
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
          en-PH      | 3/4/2024      | 2024-03-04
          en-PH      | 31/12/2024    | 2024-12-31
          mt         | 3/4/2024      | 2024-03-04
          mt         | 03/04/2024    | 2024-04-03
          mt         | 25/4/2024     | 2024-04-25
          mt         | 04/25/2024    | 2024-04-25
          mt         | 10/11/2024    |
          mt         | 3/04/2024     |
          mt         | 3.4.2024      | 2024-04-03
          zh-Hant-SG | 3/4/2024      | 2024-04-03
          en-GB      | 3 4 2024      | 2024-04-03
                     | 2024 04 03    |
          th         | 29/2/2567     | 2024-02-29
          th         | 29/2/2568     |
          th         | 1/1/2400      | 1857-01-01
          th         | 1/1/2399      | 2399-01-01
          th         | 2567/4/3      | 2024-04-03
          th         | 2567-04-03    | 2567-04-03
          en-GB      | 3/4/2567      | 2567-04-03
          fa-IR      | 1403/12/30    | 2025-03-20
          fa-IR      | 1402/12/30    |
          fa-IR      | 2024/4/3      | 2024-04-03
          fa-IR      | 1403-01-15    |
          ps         | AP 2024/4/3   |
          kk-Arab    | 2024-3-4      | 2024-04-03
          kk-Arab    | 2024-03-04    | 2024-03-04
          kk-Arab    | 2024-3-25     | 2024-03-25
          ru         | 3.4.2024г     | 2024-04-03
          pl         | 3.04.2024 r.  | 2024-04-03
          sr         | 3. 4. 2024. године | 2024-04-03
          bg         | 3.04.2024 x.  |
          bg         | 2024.04.03 г. |
          bg         | 3.г.          |
          ja         | ２０２４年４月３日 | 2024-04-03
          ja         | ２０２４ー４ー３ | 2024-04-03
          ko         | 2024년 4월 3일 | 2024-04-03
          ja         | 4月3年2024日  |
          ja         | 6年4月3日     |
          en-US      | 3年4月2024日  |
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
