package dev.formacro.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.formacro.diagnostic.Span;
import dev.formacro.edit.TreeJson;
import dev.formacro.limit.Limits;
import dev.formacro.syntax.Expression.Variable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TreesTest {
  private final Script script =
      Parser.parse("$a = f($b); function g($c) { return $d; } // end\n$e;");

  @Test
  void aWalkCanSkipAndStop() {
    List<String> seen = new ArrayList<>();
    Trees.walk(
        script,
        cursor -> {
          if (cursor.node() instanceof Variable variable) {
            seen.add(variable.name());
          }
          return seen.contains("d")
              ? Walk.STOP
              : cursor.node() instanceof Expression.Call ? Walk.SKIP : Walk.CONTINUE;
        });
    assertThat(seen).containsExactly("a", "c", "d");
  }

  @Test
  void aCursorReachesWhatIsAboveIt() {
    List<Cursor> cursors = new ArrayList<>();
    Trees.walk(
        script,
        cursor -> {
          cursors.add(cursor);
          return Walk.CONTINUE;
        });
    assertThat(cursors.get(0).parent()).isEmpty();
    assertThat(cursors)
        .filteredOn(cursor -> cursor.parent().isPresent())
        .allMatch(
            cursor -> cursor.parent().orElseThrow().node().children().contains(cursor.node()));
    assertThat(cursors)
        .filteredOn(cursor -> cursor.node() instanceof Variable)
        .extracting(cursor -> cursor.enclosing(Statement.FunctionDeclaration.class).isPresent())
        .containsExactly(false, false, true, true, false);
  }

  @Test
  void replacingKeepsCommentsAndSharesWhatDidNotChange() {
    Expression sum = Trees.find(Parser.parse("$x + 1;"), Expression.Binary.class).get(0);
    Script changed =
        Trees.replace(script, Variable.class, old -> old.name().equals("b") ? sum : old);
    assertThat(Printer.DEFAULT.print(changed)).startsWith("$a = f($x + 1);").contains("} // end");
    assertThat(changed.statements().get(1)).isSameAs(script.statements().get(1));
  }

  @Test
  void aReplacementMustFitItsPlace() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                Trees.replace(script, Variable.class, old -> new Expression.NullLiteral(Span.NONE)))
        .withMessage("'variable' of Parameter cannot hold a node of the kind NullLiteral");
  }

  @Test
  void everyKindOfNodeSurvivesJson() {
    Set<Class<?>> kinds = new HashSet<>();
    List<String> sources =
        new ArrayList<>(List.of("declare(strict_types=1); $f(...); 1e999; '\u0000';"));
    IntStream.range(0, 200).mapToObj(RandomPrograms::plain).forEach(sources::add);
    for (String source : sources) {
      Script parsed = Parser.parse(source);
      assertThat(TreeJson.read(TreeJson.write(parsed))).isEqualTo(parsed);
      Trees.find(parsed, Node.class).forEach(node -> kinds.add(node.getClass()));
    }
    for (Class<?> family : List.of(Expression.class, Statement.class, Clause.class)) {
      assertThat(kinds).contains(family.getPermittedSubclasses());
    }
  }

  @Test
  void theDeepestMacroSurvivesJson() {
    Script deep = Parser.parse("if (1) {".repeat(99) + "}".repeat(99));
    assertThat(Trees.dump(TreeJson.read(TreeJson.write(deep)))).isEqualTo(Trees.dump(deep));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TreeJson.read(TreeJson.write(deep), Limits.DEFAULT.withNesting(99)))
        .withMessage("the tree nests deeper than the limit of 99");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {"kind": "Goto"}                               | at statements.0: there is no kind of node 'Goto'
      {"kind": "Echo"}                               | at statements.0: 'values' of Echo cannot be missing
      {"kind": "Echo", "values": [7]}                | 'values' of Echo cannot hold 7
      {"kind": "Echo", "values": []}                 | the tree is not a macro: expected a value after 'echo'
      {"kind": "Return", "valeu": null}              | Return has no field 'valeu'
      {"kind": "Return", "span": [3, 1]}             | a span is [start, end]
      {"kind": "Return", "value": {}}                | at statements.0.value: 'kind' of a node cannot be missing
      {"kind": "NullLiteral"}                        | 'statements' of Script cannot hold a node of the kind NullLiteral
      {"kind": "Break", "levels": 1}                 | 'break' is not inside a loop
      {"kind": "If", "branches": []}                 | an if needs a branch
      {"kind": "InlineText", "bytes": "€"}           | cannot hold a character above U+00FF
      {"kind": "Return", "value": {"kind": "Variable", "name": "a; exit"}} | not a name: 'a; exit'
      ], "comments": [{"text": "/* a */ exit; /* b */"} | not exactly one comment
      {                                              | 1:
      """)
  void badJsonIsRefusedWithItsReason(String statement, String reason) {
    String json = "{\"version\": 1, \"kind\": \"Script\", \"statements\": [" + statement + "]}";
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TreeJson.read(json))
        .withMessageContaining(reason);
  }

  @Test
  void otherVersionsAndEndlessNestingAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TreeJson.read("{\"version\": 2}"))
        .withMessage("a tree needs \"version\": 1, not 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TreeJson.read("{\"a\":".repeat(100_000)))
        .withMessageContaining("512");
  }
}
