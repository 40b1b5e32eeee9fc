package dev.formacro.form;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Forms and posts that are short to write down, but cost much as they grow. */
final class CostlyForms {
  /** A definition, as the maps and lists of a form file, with a post for it. */
  record Sample(Map<String, ?> form, Map<String, ?> post) {}

  private CostlyForms() {}

  /** Returns, by name, those whose text grows in proportion to a size. */
  static Map<String, IntFunction<Sample>> growing() {
    Map<String, IntFunction<Sample>> all = new LinkedHashMap<>();
    all.put("plain fields", n -> sample(fields(n), List.of()));
    all.put(
        "a chain of computed fields, each with a rule",
        n ->
            sample(
                computed(n, i -> i == 0 ? "1" : "round($values['f" + (i - 1) + "'] * 1.0001, 2)"),
                times(
                    n, i -> rule(List.of("f" + i), "if ($values['f" + i + "'] < 0) fail('x');"))));
    all.put(
        "a long key over many fields",
        n -> sample(List.of(set("k".repeat(25 * n), computed(n, i -> "1"))), List.of()));
    all.put(
        "a rule that names a fieldset again and again",
        n -> sample(List.of(set("g", fields(n))), List.of(rule(times(n, i -> "g"), "1 / 0;"))));
    all.put(
        "many rules on a large fieldset",
        n -> sample(List.of(set("g", fields(n))), times(n, i -> rule(List.of("g"), "fail('g');"))));
    all.put(
        "fields that read their fieldset",
        n -> sample(List.of(set("g", computed(n, i -> unrun("count($values['g'])")))), List.of()));
    all.put(
        "fields that read a later fieldset",
        n -> {
          List<Object> fields = new ArrayList<>(computed(n, i -> unrun("count($values['g'])")));
          fields.add(set("g", computed(n, i -> "1")));
          return sample(fields, List.of());
        });
    all.put(
        "a chain of fields that read all values",
        n ->
            sample(
                computed(n, i -> unrun("$values['f" + (i - 1) + "'] . count($values)")),
                List.of()));
    all.put(
        "a total above fields that read all values",
        n ->
            sample(
                computed(n, i -> unrun(i == 0 ? "$values['f" + (n - 1) + "']" : "count($values)")),
                List.of()));
    all.put(
        "a long cycle",
        n -> {
          IntFunction<String> next = i -> "$values['g']['f" + (i + 1) % n + "']";
          return sample(List.of(set("g", computed(n, next))), List.of());
        });
    all.put(
        "unknown names beside a long key",
        n ->
            sample(
                List.of(set("k".repeat(25 * n), fields(n))),
                times(n, i -> rule(List.of("f" + i), "fail('x');"))));
    all.put(
        "warnings below a long key",
        n -> sample(List.of(set("k".repeat(25 * n), computed(n, i -> "$unset"))), List.of()));
    all.put(
        "a limit in a rule on many fields",
        n -> sample(fields(n), List.of(rule(times(n, i -> "f" + i), "str_repeat('x', 1 << 30);"))));
    return all;
  }

  /** Returns, by name, small ones that once exhausted a heap. */
  static Map<String, Sample> hostile() {
    Map<String, ?> post = Map.of("r", Collections.nCopies(3000, Map.of("n", "1")));
    String key = "k".repeat(60_000);
    Map<String, ?> rows = rows("r", fields(1));
    Map<String, Sample> all = new LinkedHashMap<>();
    all.put(
        "a long key in failing rows",
        new Sample(form(List.of(rows("r", List.of(field(key, "1 / 0;")))), List.of()), post));
    all.put(
        "a long key over failing rows",
        new Sample(
            form(List.of(rows(key, List.of(field("c", "1 / 0;")))), List.of()),
            Map.of(key, Collections.nCopies(3000, Map.of()))));
    all.put(
        "a long key over unreadable rows",
        new Sample(
            form(List.of(rows(key, fields(1))), List.of()),
            Map.of(key, Collections.nCopies(3000, "no row"))));
    Map<String, ?> rejecting =
        Map.of(
            "fields", List.of("r"),
            "message", "\u20ac\u0001".repeat(30_000),
            "validate", "$values['r'][$row]['f0'] = false;");
    all.put(
        "a long message in many rows", new Sample(form(List.of(rows), List.of(rejecting)), post));
    all.put(
        "a failing macro of many lines",
        new Sample(
            form(
                List.of(
                    rows(
                        "r",
                        List.of(
                            field(
                                "c", "\n".repeat(50_000) + "$values['r'][$row]['c'] = [1, 2];")))),
                List.of()),
            post));
    all.put(
        "many large macros",
        sample(times(12, i -> field("f" + i, "$a=$a+1;".repeat(30_000))), List.of()));
    all.put("a list of empty fields", sample(Collections.nCopies(1_000_000, Map.of()), List.of()));
    return all;
  }

  static Sample sample(List<?> fields, List<?> rules) {
    return new Sample(form(fields, rules), Map.of());
  }

  static Map<String, ?> form(List<?> fields, List<?> rules) {
    return Map.of("values", "plain", "fields", fields, "rules", rules);
  }

  static Map<String, ?> field(String key, String macro) {
    return Map.of("key", key, "compute", macro);
  }

  static Map<String, ?> set(String key, List<?> fields) {
    return Map.of("key", key, "fields", fields);
  }

  static Map<String, ?> rows(String key, List<?> fields) {
    return Map.of("key", key, "repeat", true, "fields", fields);
  }

  static Map<String, ?> rule(List<?> fields, String macro) {
    return Map.of("fields", fields, "validate", macro);
  }

  static List<?> fields(int count) {
    return times(count, i -> Map.of("key", "f" + i, "type", "number"));
  }

  static List<?> computed(int count, IntFunction<String> value) {
    return times(count, i -> field("f" + i, "$values['f" + i + "'] = " + value.apply(i) + ";"));
  }

  static List<?> times(int count, IntFunction<?> element) {
    return IntStream.range(0, count).mapToObj(element).toList();
  }

  /** The order has to reckon with it, but a run does not pay for it. */
  private static String unrun(String expression) {
    return "time() < 0 ? " + expression + " : 1";
  }
}
