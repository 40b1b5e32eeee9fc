package dev.formacro.browser;

import dev.formacro.builtin.registry.Builtin;
import dev.formacro.builtin.registry.Parameter;
import dev.formacro.value.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;

/** Macros that call a builtin with arguments at the edges of their types. */
final class AwkwardCalls {
  private static final int CALLS = 20;

  /** Java's hash of "polygenelubricants" is Integer.MIN_VALUE. */
  private static final List<Map.Entry<Type, String>> ARGUMENTS =
      List.of(
          Map.entry(Type.BOOL, "true|false"),
          Map.entry(
              Type.INT,
              "0|1|-1|2|3|7|36|-5|256|2147483647|-2147483648|4294967298|9007199254740993|PHP_INT_MAX|PHP_INT_MIN"),
          Map.entry(
              Type.FLOAT, "-0.0|0.5|-2.5|1.005|0.1 + 0.2|1e15|-1e19|4.9e-324|1.7e308|INF|NAN"),
          Map.entry(
              Type.STRING,
              """
              ''|' '|"\\t\\n"|"a\\0b"|"\\xb2\\xa0\\xff"|'polygenelubricants'|'&polygenelubricants;'|\
              'İıſß'|'٤٢'|'😀é'|'UTF-8'|'-0.00000000025875124265439808368682861328125'|'12.50'|\
              '18446744073709551616'|'1e1000'|'0x1F'|'2024-02-29'|'Y-m-d e'|'%5.2f %s'|'/(.)\\pL/iu'"""),
          Map.entry(
              Type.ARRAY,
              """
              []|[3, '1.5', 0.1, -0.0]|['polygenelubricants' => 1, 'Aa' => null, 'BB' => 'é']|\
              [PHP_INT_MIN => 'b', 2147483648 => 'B', -1 => '']|[['a' => 1], ['a' => NAN]]"""),
          Map.entry(Type.CLOSURE, "fn($a = 0, $b = 0) => $a <=> $b"));

  private AwkwardCalls() {}

  static List<String> of(Builtin function, Random random) {
    List<String> macros = new ArrayList<>();
    for (int i = 0; i < (function.parameters().isEmpty() ? 1 : CALLS); i++) {
      StringBuilder macro = new StringBuilder();
      StringJoiner variables = new StringJoiner(", ");
      for (Parameter<?> parameter : function.parameters()) {
        if (!parameter.isRequired() && random.nextInt(3) == 0) {
          break;
        }
        macro.append("$" + parameter.name() + " = " + argument(parameter.type(), random) + "; ");
        variables.add("$" + parameter.name());
      }
      macros.add(
          macro + "var_dump(" + function.name() + "(" + variables + "), " + variables + ");");
    }
    return macros;
  }

  private static String argument(Type type, Random random) {
    List<String> choices =
        ARGUMENTS.stream()
            .filter(kind -> type.includes(kind.getKey()))
            .flatMap(kind -> List.of(kind.getValue().split("\\|")).stream())
            .toList();
    return choices.get(random.nextInt(choices.size()));
  }
}
