package dev.formacro.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.formacro.diagnostic.MacroSyntaxException;
import dev.formacro.edit.TreeJson;
import dev.formacro.limit.Limits;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SyntaxPropertiesTest {
  private static final String SEED = "1";

  @Property(seed = SEED, tries = 300)
  void printingKeepsTheTreeAndEveryComment(
      @ForAll long seed, @ForAll @IntRange(min = 10, max = 120) int width) {
    Script script = Parser.parse(RandomPrograms.commented(seed));
    Script again = Parser.parse(Printer.DEFAULT.withWidth(width).print(script));
    assertThat(Trees.dump(again)).isEqualTo(Trees.dump(script));
    assertThat(words(again)).isEqualTo(words(script));
  }

  @Property(seed = SEED, tries = 300)
  void formattingTwiceChangesNothing(
      @ForAll long seed, @ForAll @IntRange(min = 10, max = 120) int width) {
    Printer printer = Printer.DEFAULT.withWidth(width);
    String once = printer.format(RandomPrograms.commented(seed));
    assertThat(printer.format(once)).isEqualTo(once);
  }

  @Property(seed = SEED, tries = 200)
  void aTreePrintsAlikeWithoutItsSource(@ForAll long seed) {
    Script script = Parser.parse(RandomPrograms.plain(seed));
    Script again = Parser.parse(Printer.DEFAULT.print(Script.of(script.statements())));
    assertThat(Trees.dump(again)).isEqualTo(Trees.dump(script));
  }

  @Property(seed = SEED, tries = 100)
  void everyPrintedParenthesisIsNeeded(@ForAll long seed) {
    String printed = Printer.DEFAULT.withWidth(10_000).format(RandomPrograms.plain(seed));
    Script script = Parser.parse(printed);
    for (Expression node :
        Trees.find(script, Expression.class, node -> !(node instanceof Expression.Variable))) {
      int open = node.span().start() - 1;
      int close = node.span().end();
      if (printed.startsWith("(", open) && printed.startsWith(")", close)) {
        String without =
            printed.substring(0, open)
                + " "
                + printed.substring(open + 1, close)
                + " "
                + printed.substring(close + 1);
        ParseResult result = Parser.parseLeniently(without, Limits.DEFAULT);
        assertThat(Trees.dump(result.script())).as(without).isNotEqualTo(Trees.dump(script));
      }
    }
  }

  @Property(seed = SEED, tries = 200)
  void jsonKeepsEverything(@ForAll long seed) {
    Script script = Parser.parse(RandomPrograms.commented(seed));
    assertThat(TreeJson.read(TreeJson.write(script))).isEqualTo(script);
  }

  @Property(seed = SEED, tries = 200)
  void childrenLieInsideTheirParentInSourceOrder(@ForAll long seed) {
    for (Node parent : Trees.find(Parser.parse(RandomPrograms.commented(seed)), Node.class)) {
      int start = parent.span().start();
      for (Node child : parent.children()) {
        assertThat(child.span().start()).isGreaterThanOrEqualTo(start);
        assertThat(child.span().end()).isLessThanOrEqualTo(parent.span().end());
        start = child.span().start();
      }
    }
  }

  @Property(seed = SEED, tries = 500)
  void damagedSourceGivesPositionedErrorsAndAPartialTree(@ForAll long seed) {
    String source = damaged(seed);
    ParseResult result = Parser.parseLeniently(source, Limits.DEFAULT);
    Throwable strict = catchThrowable(() -> Parser.parse(source));
    if (result.errors().isEmpty()) {
      assertThat(strict).isNull();
    } else {
      assertThat(strict).isInstanceOf(MacroSyntaxException.class);
      assertThat(result.errors()).contains(((MacroSyntaxException) strict).diagnostic());
    }
    assertThat(result.errors()).allMatch(error -> error.span().end() <= source.length());
    assertThat(Trees.find(result.script(), Node.class))
        .allMatch(node -> node.span().end() <= source.length());
  }

  /** Returns a random macro with a few stretches cut out or moved. */
  static String damaged(long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder(RandomPrograms.commented(seed));
    for (int cuts = 1 + random.nextInt(3); cuts > 0 && text.length() > 0; cuts--) {
      int start = random.nextInt(text.length());
      int end = Math.min(text.length(), start + 1 + random.nextInt(12));
      String cut = text.substring(start, end);
      text.delete(start, end)
          .insert(random.nextInt(text.length() + 1), random.nextBoolean() ? cut : "");
    }
    return text.toString();
  }

  private static List<String> words(Script script) {
    return script.comments().stream().map(comment -> comment.text().replaceAll("\\s", "")).toList();
  }
}
