package dev.formacro.docs;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.formacro.MacroEngine;
import dev.formacro.cli.Invocation;
import dev.formacro.diagnostic.MacroException;
import dev.formacro.json.JsonReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs the examples in the README and docs/, as docs/contributing.md describes. */
class DocExamplesTest {
  private static final List<String> RUN = List.of("java", "php", "console");
  private static final Pattern LINK = Pattern.compile("]\\((?!\\w+:)([\\w./-]+)(#[\\w-]*)?\\)");
  private static final Pattern COMMAND =
      Pattern.compile("(?s)(?:formacro|java -jar target/formacro-cli.jar) (.*?)\n(.*)");

  @TempDir Path scratch;

  @TestFactory
  List<DynamicTest> examples() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : pages()) {
      List<CodeBlock> blocks = CodeBlock.in(page);
      for (CodeBlock block : blocks) {
        if (RUN.contains(block.language()) || block.tag().startsWith("file=")) {
          tests.add(dynamicTest(block.place(), () -> check(blocks, blocks.indexOf(block))));
        }
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  @Test
  void linksLeadToFiles() throws IOException {
    for (Path page : pages()) {
      LINK.matcher(Files.readString(page).replaceAll("(?s)```.*?```|`[^`\n]*`", ""))
          .results()
          .forEach(link -> assertThat(page.resolveSibling(link.group(1))).as("" + page).exists());
    }
  }

  @Test
  void theQuickStartComputesValidatesAndStops() throws Exception {
    assertThat(JavaSnippet.runProgram(Path.of("examples/quickstart/QuickStart.java"), scratch))
        .contains("total: 59.85\n", "age: You must be 18 or over.\n", "limit of 1000000 steps");
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.walk(Path.of("docs"))) {
      return Stream.concat(Stream.of(Path.of("README.md")), docs.sorted())
          .filter(path -> path.toString().endsWith(".md"))
          .filter(path -> path.toString().contains(System.getProperty("page", "")))
          .toList();
    }
  }

  private void check(List<CodeBlock> page, int index) throws Exception {
    CodeBlock block = page.get(index);
    if (block.tag().startsWith("file=")) {
      String file = Files.readString(Path.of(block.tag().substring("file=".length())));
      assertShows(block, "..." + unindented(block.text()) + "...", unindented(file));
    } else if (block.tag().equals("class")) {
      JavaSnippet.compile(
          Files.writeString(scratch.resolve("Example.java"), block.text()), scratch);
    } else if (block.language().equals("console")) {
      runCommands(block);
    } else {
      String printed =
          block.language().equals("java")
              ? JavaSnippet.runStatements(statements(page, index), scratch)
              : runMacro(page, index);
      if (index + 1 < page.size() && page.get(index + 1).tag().equals("output")) {
        assertShows(block, page.get(index + 1).text(), printed);
      }
    }
  }

  /** A continued block follows the Java block before it, whose output is not its own. */
  private static String statements(List<CodeBlock> page, int index) {
    CodeBlock block = page.get(index);
    if (!block.language().equals("java")) {
      return statements(page, index - 1);
    }
    return block.tag().equals("continued")
        ? statements(page, index - 1) + JavaSnippet.FORGET_OUTPUT + block.text()
        : block.text();
  }

  private static String runMacro(List<CodeBlock> page, int index) {
    CodeBlock block = page.get(index);
    boolean hasValues = index > 0 && page.get(index - 1).tag().equals("values");
    Map<String, ?> values =
        hasValues ? JsonReader.readObject(page.get(index - 1).text()) : Map.of();
    if (block.tag().equals("error")) {
      return assertThrows(MacroException.class, () -> MacroEngine.run(block.text(), values))
          .getMessage();
    }
    return MacroEngine.run(block.text(), values).output();
  }

  private static void runCommands(CodeBlock block) {
    for (String step : block.text().substring("$ ".length()).split("(?m)^\\$ ", -1)) {
      var command = COMMAND.matcher(step.replaceAll(" \\\\\n *", " "));
      assertThat(command.matches()).as("%s: a formacro command: %s", block.place(), step).isTrue();
      Invocation done = Invocation.of((Object[]) command.group(1).split(" +", -1));
      assertShows(block, command.group(2), done.err() + done.out());
    }
  }

  /** In the expected text, three dots stand for anything. */
  private static void assertShows(CodeBlock block, String expected, String actual) {
    String pattern =
        Arrays.stream(expected.strip().split("\\s*\\.\\.\\.\\s*", -1))
            .map(Pattern::quote)
            .collect(joining(".*?", "(?s)", ""));
    assertThat(actual.strip())
        .withFailMessage("%s shows%n%s%nbut the truth is%n%s", block.place(), expected, actual)
        .matches(pattern);
  }

  private static String unindented(String text) {
    return text.lines().map(String::strip).collect(joining("\n"));
  }
}
