package dev.formacro.check.flow;

import java.util.List;
import java.util.Random;

/**
 * Writes one macro's code that reads fields by roundabout ways. In a template, {@code %} is the
 * value that takes the detour, {@code #} makes names unique, and statements stand before {@code
 * ->>}.
 */
final class Detours {
  /** Each gives back any value as it is. */
  private static final List<String> OF_VALUES =
      List.of(
          "$a# = %; ->> $a#",
          "$a# = %; $b# = &$a#; ->> $b#",
          "$b# = &$a#; $b# = %; ->> $a#",
          "function f#($x) { return $x; } ->> f#(%)",
          "function f#(...$x) { return $x[1]; } ->> f#(0, %)",
          "function f#($y, $x) { return $x; } ->> f#(...[0, %])",
          "function f#($x, &$out) { $out = $x; } f#(%, $a#); ->> $a#",
          "function f#($x, &$out) { $out['k'][] = $x; } $g# = 'F#'; $g#(%, $a#); ->> $a#['k'][0]",
          "function f#($x, $n) { return $n ? f#($x, $n - 1) : $x; } ->> f#(%, 2)",
          "function f#() { global $a#; return $a#; } $a# = %; ->> f#()",
          "function f#($x) { global $a#; $a# = $x; } f#(%); ->> $a#",
          "function f#($x = null) { static $s; return $s ??= $x; } f#(%); ->> f#()",
          "if (true) { function f#($x) { return $x; } } $g# = f#(...); ->> $g#(%)",
          "$a# = %; $g# = function () use ($a#) { return $a#; }; ->> $g#()",
          "$g# = function ($x) use (&$a#) { $a# = $x; }; $g#(%); ->> $a#",
          "$g# = ['k' => fn($x) => fn() => $x]; ->> $g#['k'](%)()",
          "function f#($g, $x) { return $g($x); } ->> f#(fn($x) => $x, %)",
          "$a# = ['k' => [%]]; ->> $a#['k'][0]",
          "['k' => [, $a#]] = ['k' => [0, %]]; ->> $a#",
          "$a# = [0]; [&$b#] = $a#; $b# = %; ->> $a#[0]",
          "$a# = [0]; foreach ($a# as &$b#) { $b# = %; } ->> $a#[0]",
          "foreach ([%] as $a#) {} ->> $a#",
          "$values['spare#'] = %; ->> $values['spare#']",
          "->> (true ? % : 0)",
          "->> (null ?? %)",
          "->> (match (1) { 1 => % })",
          "->> array_map(fn($x) => $x, [%])[0]",
          "function f#($x) { return $x; } ->> array_map('f#', [%])[0]",
          "->> array_column([['k' => %]], 'k')[0]",
          "->> [...[%]][0]");

  /** Each gives back an array with the same entries, though they lose its shape on the way. */
  private static final List<String> OF_ARRAYS =
      List.of(
          "->> (% + ['other' => 1])",
          "->> ((array) %)",
          "->> array_replace([], %)",
          "->> array_map(fn($x) => $x, %)",
          "->> array_filter(%, fn($x) => true)",
          "->> array_reverse(%, true)",
          "->> json_decode(json_encode(%), true)",
          "->> array_reduce([%], fn($carry, $x) => $x)",
          "$a# = []; array_push($a#, %); ->> array_pop($a#)",
          "$a# = %; ksort($a#); ->> $a#",
          "$a# = [0]; $b# = &$a#[0]; $c# = $a#; $c#[0] = %; ->> $b#",
          "$a# = [%]; array_walk($a#, function ($x) use (&$b#) { $b# = $x; }); ->> $b#",
          "$a# = []; foreach (% as $k# => $b#) { $a#[$k#] = $b#; } ->> $a#",
          "define('C#', %); ->> C#");

  /** Each takes the entry with the key {@code @}. */
  private static final List<String> OF_KEYS =
      List.of(
          "->> %[@]",
          "[@ => $a#] = %; ->> $a#",
          "function f#($from, $key) { return $from[$key]; } ->> f#(%, @)",
          "->> array_column([%], @)[0]",
          "$a# = %; foreach ([@] as $k#) { $b# = $a#[$k#]; } ->> $b#",
          "$a# = %; ->> array_map(fn($k) => $a#[$k], [@])[0]");

  /** The analysis gives up on these, and goes by the keys that stand in the macro. */
  private static final List<String> UNMODELLED =
      List.of(
          "$a# = [&$b#]; $c# = $a#; $c#[0] = %; ->> $b#",
          "function &f#() { static $s; return $s; } $a# = &f#(); $a# = %; ->> f#()");

  private final Random random;
  private final StringBuilder statements = new StringBuilder();
  private int names;

  Detours(Random random) {
    this.random = random;
  }

  String statements() {
    return statements.toString();
  }

  /** Returns a variable with the value of a field, by its keys as they are written in a macro. */
  String read(List<String> keys) {
    String value = "$values";
    for (String key : keys) {
      for (int detours = random.nextInt(3); detours > 0; detours--) {
        int kind = random.nextInt(40);
        value = fill(kind == 0 ? UNMODELLED : kind < 12 ? OF_ARRAYS : OF_VALUES, value, "");
      }
      value = fill(OF_KEYS, value, random.nextInt(4) == 0 ? fill(OF_VALUES, key, "") : key);
    }
    return fill(List.of("$read# = %; ->> $read#"), value, "");
  }

  private String fill(List<String> templates, String value, String key) {
    String template = templates.get(random.nextInt(templates.size()));
    String[] halves =
        template.replace("#", "" + ++names).replace("@", key).replace("%", value).split("->> ", 2);
    statements.append(halves[0]).append('\n');
    return halves[1];
  }
}
