package dev.formacro.docs;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import dev.formacro.builtin.StandardLibrary;
import dev.formacro.builtin.registry.Builtin;
import dev.formacro.builtin.registry.Registry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Generates docs/functions.md from the registry, and fails when the page is stale. */
class FunctionsPageTest {
  private static final Path PAGE = Path.of("docs/functions.md");
  private static final String REGENERATE = "mvn test -Dtest=FunctionsPageTest -Ddocs.record=true";
  private static final String INTRODUCTION =
      """
      <!-- Generated from the registry by: %s -->

      # Functions

      A macro may call these functions, unless its host has removed some or added its own. They answer as in PHP 8.2, but for
      the [differences](differences.md). In a signature, `&` marks a variable that the function changes, `...` any number of
      arguments, and `= ?` an optional argument that has no default.

      """
          .formatted(REGENERATE);

  @Test
  void thePageShowsTheRegistry() throws IOException {
    String page = page(StandardLibrary.ALL);
    if (Boolean.getBoolean("docs.record")) {
      Files.writeString(PAGE, page);
    }
    assertThat(Files.readString(PAGE).lines())
        .withFailMessage("%s is stale; regenerate it with: %s", PAGE, REGENERATE)
        .containsExactlyElementsOf(page.lines().toList());
  }

  private static String page(Registry library) {
    Map<String, List<Builtin>> families =
        library.functions().values().stream()
            .collect(groupingBy(Builtin::family, LinkedHashMap::new, toList()));
    StringBuilder page = new StringBuilder(INTRODUCTION);
    families.keySet().forEach(title -> page.append(link(title)).append(" ·\n"));
    page.append(link("Constants")).append('\n');
    families.forEach(
        (title, functions) -> {
          page.append(table(title, "function", "does"));
          functions.forEach(function -> page.append(row("`" + function + "`", function.doc())));
        });
    page.append(table("Constants", "group", "names"));
    library.constants().keySet().stream()
        .collect(groupingBy(FunctionsPageTest::group, TreeMap::new, joining("`, `", "`", "`")))
        .forEach((group, names) -> page.append(row(group, names)));
    return page.toString();
  }

  private static String group(String constant) {
    int end = constant.indexOf('_');
    return end < 0 ? "others" : "`" + constant.substring(0, end) + "_*`";
  }

  private static String link(String title) {
    return "[" + title + "](#" + title.toLowerCase(Locale.ROOT).replace(' ', '-') + ")";
  }

  private static String table(String title, String left, String right) {
    return "\n## " + title + "\n\n" + row(left, right) + "|---|---|\n";
  }

  private static String row(String left, String right) {
    return "| " + left.replace("|", "\\|") + " | " + right.replace("|", "\\|") + " |\n";
  }
}
