package dev.formacro.jail;

import dev.formacro.builtin.StandardLibrary;
import dev.formacro.builtin.registry.Builtin;
import dev.formacro.builtin.registry.Parameter;
import dev.formacro.value.Type;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;

/** Writes well-formed macros at random, which mix all kinds of values with few variables. */
public final class Programs {
  private static final List<Builtin> BUILTINS =
      List.copyOf(StandardLibrary.ALL.functions().values());

  private static final String FUNCTIONS =
      "function f($a = 1, &$b = [], ...$c) { static $s = 'text'; global $values; S return E; } "
          + "function &g(&$a) { if (is_array($a)) { return $a; } $b = [&$a]; return $b; } ";

  private static final String ARRAYS = "$a = [3, 'k' => [1], 2]; $b = range(1, 12);";
  private static final String BODY = " $c = 2; $s = str_repeat('ab', 20); S S S S";

  /**
   * S is a statement, E an expression, P a place, V a variable, L a literal and C a builtin call.
   */
  private static final List<String> STATEMENTS =
      rules(
          """
          P = E;  |  P = E;  |  P .= E;  |  P ??= E;  |  P += E;  |  P++;  |  V[] = E;  |  P = &P;
          unset(P);  |  [P, P] = E;  |  [V, &V] = V;  |  echo json_encode(E);  |  C;  |  P = C;
          if (E) { S } else { S }  |  while (E) { S S }  |  for ($i = 0; $i < 20; $i++) { S }
          foreach (E as V => V) { S S }  |  foreach (P as &V) { S S }  |  do { S break; } while (E);
          switch (E) { case E: S default: S }  |  E;  |  f(E, P)[L] = E;  |  P = &g(P);
          g(P)[L] = E;  |  foreach ([[&V], E] as &V) { $c = $c + $c++; S }
          foreach (E as &V) { S }  |  foreach (E as [V, V]) { S }  |  unset(g(P)[L]);""");

  private static final List<String> EXPRESSIONS =
      rules(
          """
          L  |  L  |  V  |  P  |  P  |  C  |  C  |  [E, E]  |  [L => E, ...[E]]  |  [&V]  |  (P = E)
          (E . E)  |  (E == E)  |  (E < E)  |  (E ?? E)  |  (E ? E : E)  |  ((int) E + L)  |  !E
          (E ^ E)  |  (array) E  |  isset(P)  |  f(E, P)  |  (fn($c) => E)(E)  |  "x{V}"
          match (E) { L => E, default => E }  |  (function () use (&$a, $b) { S })()
          (E + E)  |  empty(E)  |  (E)[E]  |  g(P)  |  f(...(array) E)  |  [[&V], E]  |  @E  |  (E ?: E)""");

  private static final List<String> PLACES =
      rules(
          "V  |  V  |  V  |  V[L]  |  $a[E]  |  $b[$c]  |  $s[$c]  |  $a['k'][L]  |  $values['k'][0]");
  private static final List<String> VARIABLES = rules("$a  |  $b  |  $c  |  $s");
  private static final List<String> LITERALS =
      rules(
          "0  |  1  |  2  |  5  |  (-1)  |  1.5  |  PHP_INT_MAX  |  null  |  true  |  ''  |  'k'  |  '7'");

  private final Random random;

  private Programs(long seed) {
    this.random = new Random(seed);
  }

  public static String of(long seed) {
    return of(seed, ARRAYS);
  }

  /** The arrays are statements in lower case that set $a and $b. */
  public static String of(long seed, String arrays) {
    return new Programs(seed).expand(FUNCTIONS + arrays + BODY, 3);
  }

  private static List<String> rules(String text) {
    return List.of(text.split("  \\|  |\n"));
  }

  private String expand(String rule, int depth) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < rule.length(); i++) {
      text.append(symbol(rule.charAt(i), depth));
    }
    return text.toString();
  }

  private String symbol(char symbol, int depth) {
    return switch (symbol) {
      case 'S' -> depth > 0 ? expand(pick(STATEMENTS), depth - 1) : "$c++;";
      case 'E' ->
          expand(depth > 0 ? pick(EXPRESSIONS) : random.nextBoolean() ? "L" : "V", depth - 1);
      case 'P' -> expand(pick(PLACES), depth - 1);
      case 'V' -> pick(VARIABLES);
      case 'L' -> pick(LITERALS);
      case 'C' -> expand(call(pick(BUILTINS)), depth - 1);
      default -> String.valueOf(symbol);
    };
  }

  private String call(Builtin builtin) {
    StringJoiner call = new StringJoiner(", ", builtin.name() + "(", ")");
    for (Parameter<?> parameter : builtin.parameters()) {
      if (!parameter.isRequired() && random.nextBoolean()) {
        break;
      }
      call.add(argument(parameter));
    }
    return call.toString();
  }

  private static String argument(Parameter<?> parameter) {
    Type type = parameter.type();
    if (parameter.isByReference()) {
      return "$b";
    } else if (type.includes(Type.CALLABLE)) {
      return "function ($c) use (&$b) { S return E; }";
    }
    return type.includes(Type.MIXED)
        ? "E"
        : type.includes(Type.ARRAY)
            ? "(array) E"
            : type.includes(Type.STRING) ? "(string) E" : "(int) E";
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
