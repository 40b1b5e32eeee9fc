package dev.formacro;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formacro.diagnostic.MacroException;
import dev.formacro.json.JsonReader;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/**
 * Reading the host's data where it lies gives what the same data gives as the macro's own array.
 */
class HostDataTest {
  private static final String JSON =
      """
      {"a": [1], "b": ["x", 2.5], "n": null, "s": "text", "p": {"a": [3], "q": {"b": [false]}},
       "rows": [{"a": [4], "b": "y"}, {"a": [5], "b": "é"}]}""";

  private static final String[] KEYS = {
    "['a']",
    "['b']",
    "['p']",
    "['q']",
    "['n']",
    "['new']",
    "['rows']",
    "[0]",
    "[0]",
    "[1]",
    "['1']",
    "[$k]"
  };
  private static final String[] STATEMENTS = {
    "@ = 7;",
    "@ = 7;",
    "@ = 'z';",
    "@ = null;",
    "@ = @ ?? 0;",
    "@ ??= 1.5;",
    "@[] = 8;",
    "unset(@);",
    "echo json_encode(@ ?? '-');",
    "echo json_encode(@ ?? '-');",
    "echo isset(@) ? 'y' : 'n';",
    "$copy = $values;",
    "$r = &@; $r = 9; unset($r);",
    "echo count($values);",
    "foreach ($values['rows'] as $row) { echo json_encode($row['a'][0] ?? 0); $row['a'][0] = 6; echo json_encode($row); }",
    "foreach ($values['rows'] as $row) { $row['b'] = 1; $copy[] = $row; }",
    "foreach ($values['rows'] as $row) { echo json_encode($row['b'] ?? 0); }"
  };

  @Test
  void onRandomMacros() throws Exception {
    Random random = new Random(1);
    int finished = 0;
    for (int i = 0; i < 2000; i++) {
      String script = script(random);
      Map<String, ?> values = JsonReader.readObject(JSON);
      Object borrowed = outcome(script, values);
      assertThat(borrowed)
          .as(script)
          .isEqualTo(outcome("$values = json_decode('" + JSON + "');" + script, Map.of()));
      assertThat(values).as(script).isEqualTo(JsonReader.readObject(JSON));
      finished += borrowed instanceof List ? 1 : 0;
    }
    assertThat(finished).isGreaterThan(1000);
  }

  private static String script(Random random) {
    StringBuilder script = new StringBuilder("$k = 'a'; $copy = []; $row = 0;");
    for (int left = 1 + random.nextInt(6); left > 0; left--) {
      script.append(STATEMENTS[random.nextInt(STATEMENTS.length)]);
    }
    for (int at = script.indexOf("@"); at >= 0; at = script.indexOf("@")) {
      StringBuilder path = new StringBuilder("$values");
      for (int left = 1 + random.nextInt(3); left > 0; left--) {
        path.append(KEYS[random.nextInt(KEYS.length)]);
      }
      script.replace(at, at + 1, path.toString());
    }
    return script + "echo json_encode([$copy, $row]);";
  }

  private static Object outcome(String script, Map<String, ?> values) {
    try {
      MacroResult result = MacroEngine.standard().compile(script).run(values);
      // An emptied map stays a map only if it was the host's.
      String all =
          Arrays.asList(result.values(), result.get("a.0"), result.get("p.a"), result.get("new.a"))
              .toString()
              .replace("{}", "[]");
      return List.of(result.output(), all, result.warnings().size());
    } catch (MacroException failure) {
      return failure.diagnostic().message();
    }
  }
}
