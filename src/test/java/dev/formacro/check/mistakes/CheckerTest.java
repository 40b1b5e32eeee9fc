package dev.formacro.check.mistakes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.formacro.MacroEngine;
import dev.formacro.cases.CaseFiles;
import dev.formacro.cases.DataCase;
import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.diagnostic.MacroException;
import dev.formacro.diagnostic.Severity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CheckerTest {
  private static final MacroEngine ENGINE = MacroEngine.standard();

  static Stream<String> markedMacros() throws IOException {
    Path folder = Path.of("src/test/resources/check");
    return Stream.concat(
            Files.readAllLines(folder.resolve("mistakes.txt")).stream(),
            Files.readAllLines(folder.resolve("correct.txt")).stream())
        .filter(line -> !line.isEmpty() && !line.startsWith("//"));
  }

  @ParameterizedTest
  @MethodSource("markedMacros")
  void findsWhatIsMarkedAndNothingElse(String marked) {
    Marks.assertFinds(marked, ENGINE::check);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          strln(1); nope(); rund(1);                       | did you mean round()?
          function größe() {} echo gröse(), größa();       | did you mean größe()?
          const RATE = 1; echo RAET;                       | did you mean RATE?
          echo $valeus['a'];                               | did you mean $values?
          $n = 1; function f() { return $n; }              | pass it as an argument, or write 'global $n;' first
          $n = 1; $f = function () { return $n; };         | add 'use ($n)' after the parameters
          $f = function () { $values['a'] = 1; };          | add 'use (&$values)' after the parameters
          echo strpos('a', 'b') == true;                   | write !== false
          echo strpos('a', 'b') != false;                  | write !== false
          echo strpos('a', 'b') !== true;                  | write === false
          echo strpos('a', 'b') == -1;                     | write === false
          """)
  void suggestsTheFix(String macro, String suggestion) {
    assertThat(ENGINE.check(macro))
        .last()
        .satisfies(finding -> assertThat(finding.suggestion()).hasValue(suggestion));
  }

  @Test
  void knowsTheEnginesOwnFunctionsAndConstants() {
    MacroEngine engine =
        MacroEngine.builder()
            .constant("VAT", 21)
            .function("trim", arguments -> 1)
            .removeFunctions("strlen")
            .build();

    assertThat(engine.check("trim(VAT, [], 3, 4); echo strlen('a');"))
        .extracting(Diagnostic::message)
        .containsExactly("unknown function strlen()");
  }

  @Test
  void reportsWhatTheCompilerRefusesInEveryDataCase() throws IOException {
    int refused = 0;
    for (Path file : CaseFiles.matching("")) {
      for (DataCase each : CaseFiles.read(file)) {
        List<Diagnostic> findings = ENGINE.check(each.macro());
        try {
          ENGINE.compile(each.macro());
        } catch (MacroException e) {
          refused++;
          assertThat(findings).as(each.macro()).contains(e.diagnostic());
        }
      }
    }
    assertThat(refused).isPositive();
  }

  @Test
  void takesAMacroAtEveryStageOfTyping() throws IOException {
    String macro = Files.readString(Path.of("examples/macros/invoice.macro"));
    for (int end = 0; end <= macro.length(); end++) {
      String typed = macro.substring(0, end);
      assertThatCode(() -> ENGINE.check(typed)).as(typed).doesNotThrowAnyException();
    }
  }

  @Test
  void reportsALimitAsAFinding() {
    for (String macro : List.of(" ".repeat(300_000), "echo " + "[".repeat(5_000))) {
      assertThat(ENGINE.check(macro)).extracting(Diagnostic::code).containsExactly("limit");
    }
  }

  @Test
  void capsWarningsWithoutHidingAnError() {
    List<Diagnostic> findings = ENGINE.check(lines(5_000, i -> "echo $v" + i + ";") + "strlen();");

    assertThat(findings).hasSize(101);
    assertThat(findings.get(100).severity()).isEqualTo(Severity.ERROR);
  }

  @Test
  void stopsSuggestingWhenNamesAreManyAndLong() {
    String stem = "$" + "a".repeat(55);
    String macro = lines(200, i -> stem + "x" + i + " = " + stem + "y" + i + ";");

    List<Diagnostic> findings = ENGINE.check(macro);

    assertThat(findings.get(0).suggestion()).hasValue("did you mean " + stem + "x0?");
    assertThat(findings.get(99).suggestion()).hasValue("give it a value first");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          while ($values) {               | break; }    | 95
          switch (1) { case 1:            | }           | 95
          $f = function () {              | };          | 32
          """)
  void fitsASmallStackAtTheNestingLimit(String open, String close, int depth) throws Exception {
    String macro = open.repeat(depth) + "echo $unset;" + close.repeat(depth);
    FutureTask<List<Diagnostic>> check = new FutureTask<>(() -> ENGINE.check(macro));
    new Thread(null, check, "check", 512 * 1024).start();

    assertThat(check.get()).extracting(Diagnostic::code).containsExactly("undefined-variable");
  }

  private static String lines(int count, IntFunction<String> line) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < count; i++) {
      text.append(line.apply(i)).append('\n');
    }
    return text.toString();
  }
}
