package dev.formacro.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formacro.MacroEngine;
import dev.formacro.builtin.StandardLibrary;
import dev.formacro.builtin.registry.Builtin;
import dev.formacro.builtin.registry.Registry;
import dev.formacro.builtin.registry.RegistryBuilder;
import dev.formacro.check.mistakes.Checker;
import dev.formacro.interpreter.resolve.ProgramCompiler;
import dev.formacro.interpreter.runtime.EngineConfig;
import dev.formacro.interpreter.runtime.Outcome;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.limit.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/**
 * A builtin or constant that is added later changes nothing for those who have its name already.
 */
class OwnNamesTest {
  private static final Registry ALL = StandardLibrary.ALL;

  /** Each has a function NAME of its own, and returns "own". */
  private static final List<String> WITH_A_FUNCTION =
      List.of(
          "function NAME($a) { return $a; } return NAME('own');",
          "$r = NAME('own'); function NAME($a) { return $a; } return $r;",
          "if (!function_exists('NAME')) { function NAME($a) { return $a; } } return NAME('own');",
          "if (function_exists('NAME')) { return 1; } else { function NAME(&$a) { $a = 'own'; } } NAME($r); return $r;",
          "function load() { if (!function_exists('NAME')) { function NAME($a) { return $a; } } } load(); load(); $f = 'NAME'; return $f('own');",
          "function f() { return NAME('own'); } (function () { function NAME($a) { return $a; } })(); return f();",
          "if (true) { function NAME($a) { return $a; } } $f = NAME(...); return $f('own');");

  private static final List<String> WITH_A_CONSTANT =
      List.of(
          "const NAME = 'own'; return NAME;",
          "function f($a = NAME) { return $a; } define('NAME', 'own'); return f();",
          "const NAME = ['own']; return implode('', NAME);",
          "defined('NAME') or define('NAME', 'own'); return NAME;",
          "foreach (['NAME' => 'own'] as $k => $v) { if (!defined($k)) { define($k, $v); } } return NAME;");

  @Test
  void allNamesThatTheReleaseLacksAreWeak() throws IOException {
    assertThat(
            ALL.functions().keySet().stream().filter(name -> !ALL.weakFunctions().contains(name)))
        .as("declare new functions through Family.weak()")
        .isSubsetOf(Files.readAllLines(Release.FOLDER.resolve("functions.txt")));
    assertThat(
            ALL.constants().keySet().stream().filter(name -> !ALL.weakConstants().contains(name)))
        .as("declare new constants through Family.weak()")
        .isSubsetOf(Files.readAllLines(Release.FOLDER.resolve("constants.txt")));
  }

  @Test
  void anyFunctionWouldGiveWayToAMacrosOwnIfItWereNew() {
    for (Builtin function : ALL.functions().values()) {
      if (!function.name().equals("function_exists")) {
        RegistryBuilder later = new RegistryBuilder(ALL);
        later.add(function, true);
        assertOwn(WITH_A_FUNCTION, function.name(), later.build());
      }
    }
  }

  @Test
  void anyConstantWouldGiveWayToAMacrosOwnIfItWereNew() {
    ALL.constants()
        .forEach(
            (name, value) -> {
              RegistryBuilder later = new RegistryBuilder(ALL);
              later.constant(name, value, true);
              assertOwn(WITH_A_CONSTANT, name, later.build());
            });
  }

  @Test
  void formHelpersGiveWayToAGuardedFunction() {
    List<Builtin> helpers =
        ALL.functions().values().stream()
            .filter(each -> each.family().equals("Form helpers"))
            .toList();
    assertThat(helpers).extracting(Builtin::name).contains("age", "sum", "fail");
    helpers.forEach(helper -> assertOwn(WITH_A_FUNCTION, helper.name(), ALL));
  }

  @Test
  void aWeakNameServesThoseWhoHaveNoneOfTheirOwn() {
    RegistryBuilder later = new RegistryBuilder(ALL);
    later.constant("LATER", "own", true);
    assertOwn(
        List.of("return defined('NAME') && function_exists('sum') && sum([1]) ? NAME : 0;"),
        "LATER",
        later.build());
  }

  @Test
  void aGuardStillFindsPhpsFunctionsAndTheHosts() {
    String macro =
        "if (!function_exists('NAME')) { function NAME($a) { return 'own'; } } return NAME('x');";
    MacroEngine engine = MacroEngine.builder().function("age", arguments -> "host").build();
    assertThat(engine.execute(macro.replace("NAME", "trim"), Map.of()).returned()).isEqualTo("x");
    assertThat(engine.execute(macro.replace("NAME", "age"), Map.of()).returned()).isEqualTo("host");
  }

  @Test
  void aHostsFunctionOrConstantReplacesAnyOfOurs() {
    for (String name : ALL.functions().keySet()) {
      assertHosts(
          MacroEngine.builder().function(name, arguments -> "host").build(),
          "return " + name + "([1], 2, 3, 4, 5, 6, 7);");
    }
    for (String name : ALL.constants().keySet()) {
      assertHosts(
          MacroEngine.builder().constant(name, List.of("host")).build(),
          "return implode('', " + name + ");");
    }
  }

  private static void assertHosts(MacroEngine engine, String macro) {
    assertThat(engine.execute(macro, Map.of()).returned()).as(macro).isEqualTo("host");
    assertThat(engine.check(macro)).as(macro).isEmpty();
  }

  private static void assertOwn(List<String> templates, String name, Registry registry) {
    EngineConfig config = new EngineConfig(registry, Limits.DEFAULT, Clock.systemUTC());
    for (String template : templates) {
      String macro = template.replace("NAME", name);
      Outcome outcome = new Run(ProgramCompiler.compile(macro, config), Map.of()).execute();
      assertThat(outcome.returned()).as(macro).isEqualTo("own");
      assertThat(outcome.warnings()).as(macro).isEmpty();
      assertThat(Checker.check(macro, config, Set.of()).findings().sorted()).as(macro).isEmpty();
    }
  }
}
