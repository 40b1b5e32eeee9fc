package dev.formacro.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.formacro.diagnostic.Limit;
import dev.formacro.diagnostic.MacroLimitException;
import dev.formacro.diagnostic.Span;
import dev.formacro.limit.Limits;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParserTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      (            | 1    | )      | ;
      [            | 1    | ]      | ;
      f(           | 1    | )      | ;
      $a[          | 1    | ]      | ;
      1 + (        | 1    | )      | ;
      !            | 1    | ``     | ;
      (int)        | 1    | ``     | ;
      `print `     | 1    | ``     | ;
      $a =         | 1    | ``     | ;
      2 **         | 1    | ``     | ;
      1 ?          | 1    | : 2    | ;
      fn() =>      | 1    | ``     | ;
      ``           | $a   | [0]    | ;
      ``           | $a   | ()     | ;
      match(1){1=> | 1    | }      | ;
      {            | 1;   | }      | ``
      if (1)       | 1;   | ``     | ``
      if (1) {     | 1;   | }      | ``
      if (1):      | 1;   | endif; | ``
      if (1); else { | 1; | }      | ``
      while (1)    | 1;   | ``     | ``
      `do `        | 1;   | while (1); | ``
      switch (1) { default: | 1; | } | ``
      function f() { | 1; | }      | ``
      """)
  void eachWayToNestCountsOneLevel(String open, String core, String close, String end)
      throws Exception {
    assertThat(onSmallStack(() -> Parser.parse(open.repeat(98) + core + close.repeat(98) + end)))
        .isNull();
    for (int depth : new int[] {100, 9_000}) {
      assertTooDeep(open.repeat(depth) + core + close.repeat(depth) + end);
    }
  }

  @Test
  void mixedWaysToNestAreBoundedToo() throws Exception {
    assertTooDeep("\"{$a[".repeat(9_000) + "1" + "]}\"".repeat(9_000) + ";");
    assertTooDeep("\"${a[".repeat(9_000) + "1" + "]}\"".repeat(9_000) + ";");
    assertTooDeep("function () { return ".repeat(9_000) + "1" + "; }".repeat(9_000) + ";");
    assertTooDeep("fn($a = ".repeat(9_000) + "1" + ") => 1".repeat(9_000) + ";");
    assertTooDeep("(".repeat(30) + "1" + " * 2 + 3 . 4 && 5 or 6)".repeat(30) + ";");
    assertTooDeep("(".repeat(10) + "$a" + ("[0]".repeat(20) + ")").repeat(10) + ";");
    assertTooDeep("[".repeat(98) + "$a" + "]".repeat(98) + " = $b;");
    assertTooDeep("(".repeat(100_000));
  }

  @Test
  void flatChainsAreNotDepth() throws Exception {
    for (String source :
        List.of(
            "function f() { return " + "1 + (".repeat(60) + "1" + ")".repeat(60) + "; }",
            "if (1) {}" + " elseif (1) {}".repeat(500),
            "if (1) {}" + " else /* or */ if (1) {}".repeat(500),
            "1" + " + 1".repeat(40_000) + ";",
            "$a" + " ?? $a".repeat(5_000) + ";",
            "[" + "'a' => [1], ".repeat(8_000) + "];")) {
      assertThat(onSmallStack(() -> Printer.DEFAULT.print(Parser.parse(source)))).isNull();
    }
  }

  @Test
  void theSourceLimitCountsBytes() {
    Limits limits = Limits.DEFAULT.withSource(7);
    assertThat(Parser.parse("'éé';", limits).statements()).hasSize(1);
    assertThatThrownBy(() -> Parser.parse("'éée';", limits))
        .isInstanceOfSatisfying(
            MacroLimitException.class, e -> assertThat(e.limit()).isEqualTo(Limit.SOURCE));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\uFEFF", "\uFEFF<?php ", "<?PHP\r\n", "#!/usr/bin/php\n<?php\n"})
  void aMacroMayStartAsPeopleSaveIt(String start) {
    assertThat(Parser.parse(start + "echo 1;").statements())
        .singleElement()
        .extracting(Node::span)
        .isEqualTo(new Span(start.length(), start.length() + 7));
  }

  @Test
  void blankLinesBeforeTheOpeningTagAreTextAsInPhp() {
    assertThat(Parser.parse("\n <?php echo 1;").statements())
        .hasSize(2)
        .startsWith(new Statement.InlineText(new Span(0, 2), "\n "));
  }

  @Test
  void spansCountJavaCharsAndLeaveOutTheClosingTag() {
    String source = "'😀' . ($größe); /* a */ f(\"$b[k] ${c}\") // d ?>";
    Script script = Parser.parse(source);
    assertThat(
            Trees.find(
                script, Node.class, node -> node instanceof Statement || node.children().isEmpty()))
        .extracting(node -> source.substring(node.span().start(), node.span().end()))
        .containsExactly(
            "'😀' . ($größe);", "'😀'", "$größe", "f(\"$b[k] ${c}\")", "f", "$b", "k", " ", "c");
    assertThat(script.comments()).extracting(Comment::text).containsExactly("/* a */", "// d ");
  }

  @Test
  void aHeredocKeepsWindowsLineBreaksExceptTheLast() {
    assertThat(
            Trees.find(Parser.parse("<<<A\r\n a\r\n\r\n b\r\n A;"), Expression.StringLiteral.class))
        .extracting(Expression.StringLiteral::bytes)
        .containsExactly("a\r\n\r\nb");
  }

  @Test
  void aFarDigitBreaksATie() {
    String tie = "9007199254740993." + "0".repeat(5_000);
    assertThat(
            Trees.find(
                Parser.parse(tie + "; " + tie + "1; 0." + "0".repeat(999) + "5e1000;"),
                Expression.FloatLiteral.class))
        .extracting(Expression.FloatLiteral::value)
        .containsExactly(0x1p53, 0x1p53 + 2, 5.0);
  }

  @Test
  void errorsAreBounded() {
    assertThat(Parser.parseLeniently("$a = ;\n".repeat(1_000), Limits.DEFAULT).errors())
        .hasSize(20);
    assertThat(Parser.parseLeniently("1 = 2;\n".repeat(1_000), Limits.DEFAULT).errors())
        .hasSize(20);
  }

  @Test
  void threadsAgree() {
    List<String> sources = IntStream.range(0, 200).mapToObj(SyntaxPropertiesTest::damaged).toList();
    Function<String, ParseResult> parse = source -> Parser.parseLeniently(source, Limits.DEFAULT);
    assertThat(sources.parallelStream().map(parse).toList())
        .isEqualTo(sources.stream().map(parse).toList());
  }

  private static void assertTooDeep(String source) throws InterruptedException {
    assertThat(onSmallStack(() -> Parser.parse(source)))
        .isInstanceOfSatisfying(
            MacroLimitException.class, e -> assertThat(e.limit()).isEqualTo(Limit.NESTING));
  }

  /** Returns what an action throws on a stack of 512 KB, or null. */
  private static Throwable onSmallStack(Callable<?> action) throws InterruptedException {
    FutureTask<?> task = new FutureTask<>(action);
    Thread thread = new Thread(null, task, "small stack", 512 << 10);
    thread.start();
    thread.join();
    Throwable failure = catchThrowable(task::get);
    return failure == null ? null : failure.getCause();
  }
}
