package dev.formacro.jail;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formacro.Macro;
import dev.formacro.MacroEngine;
import dev.formacro.MacroResult;
import dev.formacro.cases.SmallJvm;
import dev.formacro.diagnostic.MacroException;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

/** A run is alone: with other runs, other threads, and the JVM's settings. */
public final class IsolationTest {
  /** It first shows, and then changes, all that a run could leave behind. */
  private static final String MEDDLING =
      """
      function tick() { static $n = 0; return ++$n; }
      function table($t = ['a' => [1, 2], 'b' => 'text']) { return $t; }
      $next = function () { static $n = 10; return $n++; };
      const LIST_OF_MINE = [3, 1, 2];
      echo json_encode([tick(), $next(), defined('LATE'), function_exists('late'), bcdiv('1', '3'),
          table(), current(LIST_OF_MINE), RATES, $values, $left ?? null]);
      define('LATE', 1);
      if (true) { function late() {} }
      bcscale(5);
      $left = table(); $left['a'][] = 3; $left['b'][0] = 'T';
      foreach ($left['a'] as &$each) { $each++; }
      $sorted = LIST_OF_MINE; next($sorted); sort($sorted);
      $rates = RATES; array_pop($rates); $rates[0]['full']++;
      $values['rows'][0]['n'] .= '!'; array_shift($values['rows']);
      for ($i = 0; $i < 50; $i++) {
        echo preg_replace('/(?<word>\\pL+)/u', "$i$1", 'né à'), preg_match("/$i/", '17'), 0.1 * $i;
      }
      echo date('D, j M Y', strtotime('last day of next month')), $missing;
      """;

  private static final String LOCAL =
      """
      echo strtoupper('title'), mb_strtolower('TITLE É'), STRTOLOWER('I'), ucwords('in it'), 1234.5,
          number_format(1234.5, 1), sprintf('%.2f %e %d', 1234.5, 1234.5, 1234), json_encode('é'),
          date('r l F e', 0), strtotime('FRIDAY 1 APRIL 2022 MIDNIGHT'), date('c'), bin2hex('é'),
          preg_match('/I/i', 'i'), var_export(1e25, true), implode(' ', $values['in']);
      """;

  private static final MacroEngine ENGINE =
      MacroEngine.builder()
          .clock(Clock.fixed(Instant.parse("2024-06-15T23:30:45Z"), ZoneOffset.UTC))
          .constant("RATES", List.of(Map.of("full", 19), 7))
          .build();
  private static final Map<String, ?> VALUES =
      Map.of("rows", List.of(Map.of("n", "a"), Map.of("n", "b")));

  private static List<Object> allOf(MacroResult result) {
    return List.of(result.output(), result.values(), result.warnings(), result.steps());
  }

  @Test
  void nothingPassesFromOneRunToTheNext() {
    Macro macro = ENGINE.compile(MEDDLING);
    MacroResult first = macro.run(VALUES);
    assertThat(first.output())
        .startsWith("[1,10,false,false,\"0\",{\"a\":[1,2],\"b\":\"text\"},3,");
    assertThat(allOf(macro.run(VALUES))).isEqualTo(allOf(first));
    assertThat(allOf(ENGINE.compile(MEDDLING).run(VALUES))).isEqualTo(allOf(first));
  }

  @Test
  void eightThreadsGetWhatOneGets() throws Exception {
    List<Object> alone = allOf(ENGINE.compile(MEDDLING).run(VALUES));
    Macro shared = ENGINE.compile(MEDDLING);
    Callable<List<Object>> run = () -> allOf(shared.run(VALUES));
    ExecutorService threads = Executors.newFixedThreadPool(8);
    try {
      for (Future<List<Object>> result : threads.invokeAll(Collections.nCopies(800, run))) {
        assertThat(result.get()).isEqualTo(alone);
      }
    } finally {
      threads.shutdown();
    }
  }

  @Test
  void theDefaultLocaleZoneAndCharsetChangeNothing() throws Exception {
    String abroad =
        SmallJvm.run(
            Local.class,
            "-Duser.language=tr",
            "-Duser.country=TR",
            "-Duser.extensions=u-nu-arab",
            "-Duser.timezone=Pacific/Kiritimati",
            "-Dfile.encoding=ISO-8859-9");
    assertThat(abroad).isEqualTo(Local.result());
  }

  @Test
  void nothingGrowsOverManyDistinctMacros() throws Exception {
    assertThat(Long.parseLong(SmallJvm.run(ManyMacros.class)))
        .as("bytes gained")
        .isLessThan(500_000);
  }

  /** Prints what a macro makes of all that a locale could touch, as ASCII. */
  public static final class Local {
    private Local() {}

    public static void main(String[] arguments) {
      System.out.print(result());
    }

    static String result() {
      Map<String, ?> values = Map.of("in", List.of(1.5f, Instant.EPOCH, "İı"));
      String output =
          ENGINE.compile(LOCAL).run(values).output()
              + MacroEngine.run("echo date('c', 0);", values).output();
      return output.chars().boxed().toList().toString();
    }
  }

  /** Prints by how much the live heap grows from the 20,000th macro to the 100,000th. */
  public static final class ManyMacros {
    private static final List<String> OPERATORS =
        List.of("+", "*", ".", "??", "&&", "|", "?:", "-", "xor", "<<");

    private ManyMacros() {}

    public static void main(String[] arguments) {
      long settled = liveBytesAfter(0, 20_000);
      System.out.print(liveBytesAfter(20_000, 100_000) - settled);
    }

    private static long liveBytesAfter(int from, int to) {
      for (int i = from; i < to; i++) {
        try {
          MacroEngine.run(macro(i), Map.of());
        } catch (MacroException failure) {
          if (i % 50 != 0) {
            throw failure;
          }
        }
      }
      System.gc();
      return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    /** Each has its own names, patterns and row of operators. One in fifty is malformed. */
    private static String macro(int number) {
      StringBuilder text = new StringBuilder("$values['k" + number + "'] = 1");
      for (int digits = number; digits > 0; digits /= 10) {
        text.append(' ').append(OPERATORS.get(digits % 10)).append(" 0");
      }
      return text.append(number % 50 == 0 ? " (;" : ";")
          .append(
              "preg_match('/a" + number + "/', ''); preg_match('/b' . " + number + " . '/', '');")
          .toString();
    }
  }
}
