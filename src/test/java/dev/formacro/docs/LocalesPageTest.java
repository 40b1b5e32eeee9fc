package dev.formacro.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formacro.form.typing.Conventions;
import dev.formacro.form.typing.TypedDates;
import dev.formacro.form.typing.TypedNumbers;
import dev.formacro.form.typing.Unreadable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Types the examples of the two tables in docs/locales.md. */
class LocalesPageTest {
  private static final Pattern CODE = Pattern.compile("`(.*?)`");

  @Test
  void whatIsListedAsReadIsReadAndTheRestRefused() throws IOException {
    for (String[] row : rows(3)) {
      assertThat(examples(row[1])).isNotEmpty().allMatch(typed -> isRead(typed, locale(row)));
      assertThat(examples(row[2])).isNotEmpty().noneMatch(typed -> isRead(typed, locale(row)));
    }
  }

  @Test
  void datesAreStoredAsListed() throws IOException {
    for (String[] row : rows(4)) {
      String typed = examples(row[1]).get(0);
      if (row[2].isBlank()) {
        assertThatThrownBy(() -> TypedDates.read(typed, locale(row)))
            .isInstanceOf(Unreadable.class);
      } else {
        assertThat(examples(row[2])).containsExactly(TypedDates.read(typed, locale(row)));
      }
    }
  }

  private static List<String[]> rows(int columns) throws IOException {
    List<String[]> rows =
        Files.readAllLines(Path.of("docs/locales.md")).stream()
            .filter(line -> line.startsWith("| ") && line.contains("`"))
            .map(line -> line.substring(1, line.length() - 1).split("\\|", -1))
            .filter(cells -> cells.length == columns)
            .toList();
    assertThat(rows).isNotEmpty();
    return rows;
  }

  private static List<String> examples(String cell) {
    return CODE.matcher(cell).results().map(code -> code.group(1)).toList();
  }

  private static Conventions locale(String[] row) {
    return row[0].contains("`") ? Conventions.find(examples(row[0]).get(0)) : Conventions.NONE;
  }

  private static boolean isRead(String typed, Conventions locale) {
    return succeeds(() -> TypedNumbers.read(typed, locale))
        || succeeds(() -> TypedDates.read(typed, locale));
  }

  private static boolean succeeds(Runnable reading) {
    try {
      reading.run();
      return true;
    } catch (Unreadable refusal) {
      return false;
    }
  }
}
