package dev.formacro.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.formacro.diagnostic.Span;
import dev.formacro.syntax.Expression.IntegerLiteral;
import dev.formacro.syntax.Expression.StringLiteral;
import dev.formacro.syntax.Expression.Variable;
import java.nio.charset.StandardCharsets;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the data files cannot hold: options, line breaks, and trees that were built in code. */
class PrinterTest {
  private final Printer printer = Printer.DEFAULT;

  @Test
  void theIndentAndTheWidthCanBeSet() {
    assertThat(printer.withIndent("\t").withWidth(14).format("if(1)f(1000,200);"))
        .isEqualTo("if (1) {\n\tf(\n\t\t1000,\n\t\t200\n\t);\n}\n");
    assertThat(printer.withIndent("  ").withWidth(15).format("if(1)f(1000,200);"))
        .isEqualTo("if (1) {\n  f(1000, 200);\n}\n");
    assertThatIllegalArgumentException().isThrownBy(() -> printer.withIndent("x"));
    assertThatIllegalArgumentException().isThrownBy(() -> printer.withWidth(0));
  }

  @Test
  void windowsLineBreaksStay() {
    assertThat(printer.format("if(1) 'a\r\nb'; // c\r\n\r\n\r\n2;"))
        .isEqualTo("if (1) {\r\n    'a\r\nb'; // c\r\n}\r\n\r\n2;\r\n");
  }

  @Property(seed = "1", tries = 300)
  void anyBytesBecomeOneLiteral(@ForAll byte[] content) {
    String bytes = new String(content, StandardCharsets.ISO_8859_1) + "'\"$a{$b}\\?>";
    String printed = printer.print(new StringLiteral(Span.NONE, bytes, ""));
    assertThat(Trees.find(Parser.parse(printed + ";"), Expression.class))
        .singleElement()
        .isEqualTo(new StringLiteral(new Span(0, printed.length()), bytes, printed));
  }

  @ParameterizedTest
  @ValueSource(strings = {"'b'", "'a'; exit", "'a' /* */", "('a')", "'a' ?>", "'a"})
  void aSpellingThatIsNotTheValueIsIgnored(String spelling) {
    assertThat(printer.print(new StringLiteral(Span.NONE, "a", spelling))).isEqualTo("'a'");
  }

  @Test
  void negativeNumbersKeepTheirMeaning() {
    assertThat(withA("$a ** 2; -$a; 1 - $a;", new IntegerLiteral(Span.NONE, -3, "")))
        .isEqualTo("(-3) ** 2;\n- -3;\n1 - -3;\n");
    assertThat(withA("$a;", new IntegerLiteral(Span.NONE, Long.MIN_VALUE, "")))
        .isEqualTo("PHP_INT_MIN;\n");
    assertThat(withA("$a ** 2;", new Expression.FloatLiteral(Span.NONE, -0.0, "")))
        .isEqualTo("(-0.0) ** 2;\n");
  }

  @Test
  void aChangedInterpolationIsSpelledAnew() {
    assertThat(withA("\"$ {$a}s $a[k]\";", new Variable(Span.NONE, "b")))
        .isEqualTo("\"\\$ {$b}s {$b['k']}\";\n");
    assertThat(withA("\"x$a\";", new IntegerLiteral(Span.NONE, 1, ""))).isEqualTo("('x' . 1);\n");
  }

  @Test
  void aNameNeverBecomesCode() {
    assertThat(withA("$a;", new Expression.Constant(Span.NONE, "exit"))).isEqualTo("\\exit;\n");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> printer.print(new Variable(Span.NONE, "a; exit")));
    assertThat(printer.print(new Statement.InlineText(Span.NONE, "<?php exit;")))
        .isEqualTo("echo '<?php exit;';");
  }

  private String withA(String source, Expression value) {
    return printer.print(Trees.replace(Parser.parse(source), Variable.class, old -> value));
  }
}
