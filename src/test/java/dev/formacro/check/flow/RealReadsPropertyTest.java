package dev.formacro.check.flow;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formacro.Macro;
import dev.formacro.MacroEngine;
import dev.formacro.builtin.StandardLibrary;
import dev.formacro.diagnostic.MacroException;
import dev.formacro.syntax.Parser;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Runs random macros with one field changed at a time. Where the output changes, the macro has
 * really read that field, and both analyses must have said so.
 */
class RealReadsPropertyTest {
  private static final int MACROS = Integer.getInteger("macros", 600);
  private static final List<String> FIELDS = List.of("a", "b", "g.a", "g.c", "l.0.b", "l.0.c");

  /** A capital letter after a colon stands for a random choice from the list of that name. */
  private static final Map<Character, List<String>> GRAMMAR =
      Map.of(
          'V', List.of("$x", "$y"),
          'K', List.of("'a'", "'b'", "'c'", "'g'", "'l'", "0", "$k"),
          'P',
              List.of(
                  ":V",
                  ":V",
                  ":V[:K]",
                  "$values",
                  "$values['g']",
                  "$values['l']",
                  "$values['l'][0]",
                  "$values[:K]"),
          'E',
              List.of(
                  ":P",
                  ":P",
                  ":P",
                  ":P",
                  "(:P[:K] ?? :E)",
                  "[:K => :E]",
                  "same(:E)",
                  "outer()",
                  "(fn($x) => :E)(:E)",
                  "(function () use ($x, &$y, $k, $values) { :S return :E; })()",
                  "array_column((array) :E, :K)",
                  "array_map(fn($y) => :E, (array) :P)",
                  "array_reduce((array) :P, fn($x, $y) => :E)",
                  "array_values((array) :E)",
                  "((array) :E + (array) :E)"),
          'S',
              List.of(
                  ":V = :E;",
                  ":V = :E;",
                  ":V = &:P;",
                  ":V = []; :V[:K] = :E;",
                  "$values[:K] = :E;",
                  "$k = :K;",
                  "[:K => :V] = :E;",
                  "put(:V, :E);",
                  "unset(:V);",
                  "foreach ((array) :E as $k => :V) { :S :O }",
                  "foreach (:P as :V) { :O :S }",
                  "foreach (:P as &:V) { :S }",
                  "for ($i = 0; $i < 2; $i++) { :O :V = :E; }",
                  "if (:P) { :S } else { :S }",
                  ":O"),
          'O',
              List.of(
                  "echo @(string) (:V[:K] ?? '');",
                  "echo @(string) (:V[:K][:K] ?? '');",
                  "echo @(string) :V;",
                  "echo empty(:V[:K]), count((array) :V);"));

  private static final String FUNCTIONS =
      """
      function same($v) { return $v; }
      function put(&$to, $v) { $to = $v; }
      function outer() { global $y; return $y; }
      $k = 'a';
      """;

  @Test
  void noFieldThatChangesTheOutputIsMissed() {
    FormPart root = FormPart.root();
    Map<String, FormPart> parts = parts(root);
    int read = 0;
    int ruledOut = 0;
    for (int seed = 0; seed < MACROS; seed++) {
      String source = FUNCTIONS + expand(":V = :P; :S :S :S :O :O", new Random(seed), 0);
      Macro macro = MacroEngine.standard().compile(source);
      List<String> paths = macro.reads().paths();
      PossibleReads reads = new ReadFinder(root, StandardLibrary.ALL).find(Parser.parse(source));
      String usual = output(macro, "");
      for (String field : FIELDS) {
        boolean possible = all(reads).anyMatch(part -> part.holds(parts.get(field)));
        ruledOut += possible ? 0 : 1;
        if (!output(macro, field).equals(usual)) {
          read++;
          assertThat(paths).as("%s in %s", field, source).anyMatch(path -> covers(path, field));
          assertThat(possible).as("%s in %s", field, source).isTrue();
        }
      }
    }
    assertThat(read).as("fields that were really read").isGreaterThan(MACROS / 5);
    assertThat(ruledOut).as("fields that were ruled out").isGreaterThan(MACROS);
  }

  private static Map<String, FormPart> parts(FormPart root) {
    Map<String, FormPart> parts = new LinkedHashMap<>();
    for (String field : FIELDS) {
      FormPart.Kind kind = field.startsWith("l") ? FormPart.Kind.ROWS : FormPart.Kind.FIELDSET;
      FormPart holder = field.length() == 1 ? root : root.add(field.substring(0, 1), kind);
      parts.put(field, holder.add(field.substring(field.length() - 1), FormPart.Kind.FIELD));
    }
    return parts;
  }

  private static String expand(String template, Random random, int depth) {
    StringBuilder code = new StringBuilder();
    for (int i = 0; i < template.length(); i++) {
      List<String> choices = template.charAt(i) == ':' ? GRAMMAR.get(template.charAt(++i)) : null;
      if (choices == null) {
        code.append(template.charAt(i));
      } else {
        code.append(
            expand(choices.get(random.nextInt(depth > 2 ? 2 : choices.size())), random, depth + 1));
      }
    }
    return code.toString();
  }

  /** Runs a macro with one field blank, as it is before it is computed. */
  private static String output(Macro macro, String blank) {
    UnaryOperator<String> value = field -> field.equals(blank) ? "" : "v" + field;
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("a", value.apply("a"));
    values.put("b", value.apply("b"));
    values.put("g", pair("a", value.apply("g.a"), value.apply("g.c")));
    values.put("l", List.of(pair("b", value.apply("l.0.b"), value.apply("l.0.c"))));
    try {
      return macro.run(values).output();
    } catch (MacroException failure) {
      return "fails at " + failure.diagnostic().span();
    }
  }

  private static Map<String, String> pair(String key, String first, String second) {
    Map<String, String> pair = new LinkedHashMap<>();
    pair.put(key, first);
    pair.put("c", second);
    return pair;
  }

  private static Stream<FormPart> all(PossibleReads reads) {
    return Stream.of(
            reads.direct(),
            reads.named(),
            reads.matched(),
            reads.tested(),
            reads.picked(),
            reads.whole())
        .flatMap(Set::stream);
  }

  private static boolean covers(String path, String field) {
    String[] keys = path.split("\\.", -1);
    String[] wanted = field.split("\\.", -1);
    for (int i = 0; i < Math.min(keys.length, wanted.length); i++) {
      if (!keys[i].equals("*") && !keys[i].equals(wanted[i])) {
        return false;
      }
    }
    return true;
  }
}
