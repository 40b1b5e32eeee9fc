package dev.formacro.release;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.formacro.edit.TreeJson;
import dev.formacro.json.JsonReader;
import dev.formacro.syntax.Parser;
import dev.formacro.syntax.Printer;
import dev.formacro.syntax.Script;
import dev.formacro.syntax.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Opens the files that were stored with each release, and expects the answers of that release. */
class StoredFilesTest {
  @TestFactory
  List<DynamicTest> theCommandLineAnswersAsItDid() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path transcript : stored("calls.txt")) {
      if (Release.RECORDING) {
        recordNewCalls(transcript);
      }
      for (Call call : Call.readAll(transcript)) {
        tests.add(dynamicTest(call.arguments(), () -> assertSameAnswer(call, call.repeat())));
      }
    }
    return tests;
  }

  static List<Path> trees() throws IOException {
    return stored(".tree.json");
  }

  @ParameterizedTest
  @MethodSource("trees")
  void aTreeIsReadWhole(Path file) throws IOException {
    String json = Files.readString(file);
    Script stored = TreeJson.read(json);
    Script parsed = Parser.parse((String) JsonReader.readObject(json).get("source"));

    assertThat(Trees.dump(stored)).isEqualTo(Trees.dump(parsed));
    assertThat(Printer.DEFAULT.print(stored)).isEqualTo(Printer.DEFAULT.print(parsed));
    for (Script script : List.of(stored, parsed)) {
      assertThat(JsonGrowth.breaks(JsonReader.read(json), JsonReader.read(TreeJson.write(script))))
          .as(Release.ADVICE)
          .isEmpty();
    }
  }

  @Test
  void aReportMayGainKeysButItsDataMayNot() {
    Object released = Map.of("steps", 1L, "errors", List.of(Map.of("a", 1L)), "values", Map.of());
    Object grown =
        Map.of("steps", 2L, "errors", List.of(Map.of("a", 1L, "b", 2L)), "values", Map.of());
    Object broken = Map.of("errors", List.of(Map.of("a", "one")), "values", Map.of("b", 2L));

    assertThat(JsonGrowth.breaks(released, grown)).isEmpty();
    assertThat(JsonGrowth.breaks(released, broken))
        .containsExactlyInAnyOrder(
            "the key /steps is gone",
            "/errors/0/a was 1 and is one",
            "/values was {} and is {b=2}");
  }

  private static void assertSameAnswer(Call released, Call today) {
    String what = "formacro " + released.arguments() + ": " + Release.ADVICE;
    assertThat(today.status()).as("%s%n%s", what, today.out()).isEqualTo(released.status());
    if (!released.out().startsWith("{")) {
      assertThat(today.out()).as(what).isEqualTo(released.out());
      return;
    }
    List<Object> before = reports(released.out());
    List<Object> after = reports(today.out());
    assertThat(after).as(what).hasSameSizeAs(before);
    for (int i = 0; i < before.size(); i++) {
      assertThat(JsonGrowth.breaks(before.get(i), after.get(i))).as(what).isEmpty();
    }
  }

  /** Reads one indented object, or JSON Lines. */
  private static List<Object> reports(String out) {
    return Stream.of(out.split("\n(?=\\{)")).map(JsonReader::read).toList();
  }

  /** An answer that is there is never replaced. */
  private static void recordNewCalls(Path transcript) throws IOException {
    Files.writeString(
        transcript,
        Call.readAll(transcript).stream()
            .map(call -> call.status().isEmpty() ? call.repeat() : call)
            .map(Call::asTranscript)
            .collect(joining("\n")));
  }

  private static List<Path> stored(String ending) throws IOException {
    try (Stream<Path> files = Files.walk(Release.FOLDER)) {
      List<Path> found = files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
      assertThat(found).as(ending).isNotEmpty();
      return found;
    }
  }
}
