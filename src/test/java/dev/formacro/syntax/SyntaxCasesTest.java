package dev.formacro.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.diagnostic.MacroSyntaxException;
import dev.formacro.limit.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the files under src/test/resources/syntax. A case is a line {@code ###}, a source, a line
 * {@code ---} and the result, which {@code -Dsyntax.record=true} writes anew for you to review.
 */
class SyntaxCasesTest {
  private static final Path FOLDER = Path.of("src/test/resources/syntax");

  @TestFactory
  Stream<DynamicTest> trees() throws IOException {
    return cases("trees.txt", source -> Trees.dump(Parser.parse(source)));
  }

  @TestFactory
  Stream<DynamicTest> formatting() throws IOException {
    return cases(
        "formatting.txt",
        source -> {
          Printer printer = Printer.DEFAULT.withWidth(70);
          String tidy = printer.format(source);
          assertThat(Trees.dump(Parser.parse(tidy))).isEqualTo(Trees.dump(Parser.parse(source)));
          assertThat(printer.format(tidy)).isEqualTo(tidy);
          return tidy;
        });
  }

  @TestFactory
  Stream<DynamicTest> errors() throws IOException {
    return cases(
        "errors.txt",
        source -> {
          Throwable failure = catchThrowable(() -> Parser.parse(source));
          assertThat(failure).as(source).isInstanceOf(MacroSyntaxException.class);
          return describe(((MacroSyntaxException) failure).diagnostic());
        });
  }

  @TestFactory
  Stream<DynamicTest> recovery() throws IOException {
    return cases(
        "recovery.txt",
        source -> {
          ParseResult result = Parser.parseLeniently(source, Limits.DEFAULT);
          String errors =
              result.errors().stream().map(SyntaxCasesTest::describe).collect(Collectors.joining());
          return errors + Printer.DEFAULT.print(result.script());
        });
  }

  private static String describe(Diagnostic error) {
    return error.code() + " " + error + "\n";
  }

  private static Stream<DynamicTest> cases(String name, Function<String, String> action)
      throws IOException {
    Path file = FOLDER.resolve(name);
    List<String[]> cases =
        Arrays.stream(Files.readString(file).split("(?m)^###\n", -1))
            .skip(1)
            .map(text -> text.split("\n---\n", 2))
            .toList();
    assertThat(cases).isNotEmpty();
    if (Boolean.getBoolean("syntax.record")) {
      StringBuilder recorded = new StringBuilder();
      for (String[] parts : cases) {
        recorded.append(
            "###\n" + parts[0] + "\n---\n" + action.apply(parts[0]).stripTrailing() + "\n");
      }
      Files.writeString(file, recorded);
      return Stream.empty();
    }
    return cases.stream()
        .map(
            parts ->
                dynamicTest(
                    parts[0],
                    () ->
                        assertThat(action.apply(parts[0]).stripTrailing())
                            .isEqualTo(parts[1].stripTrailing())));
  }
}
