package dev.formacro.edit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formacro.MacroEngine;
import dev.formacro.diagnostic.Span;
import dev.formacro.syntax.Comment;
import dev.formacro.syntax.RandomPrograms;
import dev.formacro.syntax.Statement;
import dev.formacro.syntax.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Positive;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MacroEditorTest {
  private static void assertRefused(ThrowingCallable edit, String reason) {
    assertThatThrownBy(edit).isInstanceOf(EditException.class).hasMessageContaining(reason);
  }

  @Test
  void renamesAVariable() {
    String macro = "$~ = 1; $f = function () use (&$~) { echo \"$~ ${~} {$~} a\", '$a', $ab; };";
    MacroEditor editor = MacroEditor.of(macro.replace('~', 'a'));
    assertThat(editor.renameVariable("$a", "net").source()).isEqualTo(macro.replace("~", "net"));
    assertRefused(() -> editor.renameVariable("a", "ab"), "already a variable $ab");
    assertThatIllegalArgumentException().isThrownBy(() -> editor.renameVariable("a", "values"));
    assertThatIllegalArgumentException().isThrownBy(() -> editor.renameVariable("a", "b; $c"));
  }

  @Test
  void renamesAFunction() {
    String macro = "const f = 1; function ~() {} \\~(~(...), f, $f); usort($a, '~'); echo 'F';";
    MacroEditor editor = MacroEditor.of(macro.replace("~", "F"));
    MacroEditor edited = editor.renameFunction("f", "tax");
    assertThat(edited.source()).isEqualTo(macro.replace("~", "tax"));
    assertThat(edited.warnings()).singleElement().asString().contains("may name the function f()");
    assertRefused(() -> editor.renameFunction("f", "USORT"), "already a function USORT()");
    assertRefused(() -> editor.renameFunction("f", "while"), "would not parse");
  }

  @Test
  void addsReplacesAndRemovesFunctions() {
    MacroEditor editor = MacroEditor.of("/** One. */\r\nfunction f() { f(); }\r\necho 1; // end");
    assertThat(editor.addFunction("function g()\n{\n}\n").source())
        .isEqualTo(editor.source() + "\r\n\r\nfunction g()\r\n{\r\n}\r\n");
    assertThat(editor.addOrReplaceFunction("function F() {}").source())
        .isEqualTo("/** One. */\r\nfunction F() {}\r\necho 1; // end");
    assertThat(editor.addOrReplaceFunction("/** Two. */ function f() {}").source())
        .isEqualTo("/** Two. */ function f() {}\r\necho 1; // end");
    assertThat(editor.removeFunction("f").source()).isEqualTo("echo 1; // end");
    assertRefused(() -> editor.addFunction("function F() {}"), "2:10: error: F() is already");
    assertRefused(() -> editor.addFunction("function g() {} g();"), "one function");
    assertRefused(() -> editor.addFunction("function g( {}"), "does not parse");
    assertRefused(() -> editor.removeFunction("g"), "declares no function g()");
    assertRefused(() -> editor.line(3).replace("f();").removeFunction("f"), "still used");
  }

  @Test
  void addsAFunctionBeforeAClosingTag() {
    assertThat(MacroEditor.of("<?php echo 1 ?>\n").addFunction("function f() {}").source())
        .isEqualTo("<?php echo 1; function f() {} ?>\n");
    assertThat(MacroEditor.of("<?php\necho 1;\n?>text").addFunction("function f() {}").source())
        .isEqualTo("<?php\necho 1;\nfunction f() {}\n?>text");
  }

  /** Each edits the one echo statement. A tilde stands for a line break. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          before  | a();        | {~  echo 1;~}              | {~  a();~  echo 1;~}
          before  | a(); // x   | b(); echo 1;               | b(); a(); // x~echo 1;
          before  | a();        | if ($a) echo 1; else b();  | if ($a) { a(); echo 1; } else b();
          after   | a();~b();   | {~  echo 1; // one~}       | {~  echo 1; // one~  a();~  b();~}
          after   | a("~");~b();| {~  echo 1;~}              | {~  echo 1;~  a("~");~  b();~}
          after   | a(); # x    | { echo 1; }                | { echo 1; a(); # x~ }
          after   | a();        | while ($a) echo 1;         | while ($a) { echo 1; a(); }
          after   | a();        | echo 1 /* x */ ?>text      | echo 1; a(); /* x */ ?>text
          after   | a();        | echo 1; // x ?>text        | echo 1; a(); // x ?>text
          replace | a();        | if ($a) echo 1; // one     | if ($a) a(); // one
          replace | a(); b();   | if ($a) echo 1;            | if ($a) { a(); b(); }
          replace | if (1) a(); | if ($a) echo 1; else b();  | if ($a) { if (1) a(); } else b();
          remove  |             | a();~  echo~1;~b();        | a();~b();
          remove  |             | a(); echo 1;~b();          | a();~b();
          remove  |             | echo 1; // one             | // one
          remove  |             | if ($a) echo 1; b();       | if ($a) {} b();
          """)
  void editsAStatement(String action, String code, String macro, String expected) {
    Selection echo =
        MacroEditor.of(macro.replace("~", "\n")).statement(Statement.Echo.class, any -> true);
    MacroEditor edited =
        switch (action) {
          case "before" -> echo.insertBefore(code.replace("~", "\n"));
          case "after" -> echo.insertAfter(code.replace("~", "\n"));
          case "replace" -> echo.replace(code.replace("~", "\n"));
          default -> echo.remove();
        };
    assertThat(edited.source()).isEqualTo(expected.replace("~", "\n"));
  }

  @Property(seed = "9", tries = 100)
  void insertingAfterAStatementChangesNothingElse(@ForAll long seed, @ForAll @Positive int pick) {
    MacroEditor editor = MacroEditor.of(RandomPrograms.commented(seed));
    List<Statement> all =
        Trees.find(
            editor.tree(),
            Statement.class,
            node -> !(node instanceof Statement.Block || node instanceof Statement.InlineText));
    Assume.that(!all.isEmpty());
    Span span = all.get(pick % all.size()).span();
    MacroEditor added =
        editor.statement(Statement.class, it -> it.span().equals(span)).insertAfter("added();");
    MacroEditor undone =
        added
            .statement(
                Statement.class, it -> added.source().startsWith("added();", it.span().start()))
            .remove();
    assertThat(Trees.dump(undone.tree())).isEqualTo(Trees.dump(editor.tree()));
    assertThat(undone.tree().comments().stream().map(Comment::text))
        .containsExactlyElementsOf(editor.tree().comments().stream().map(Comment::text).toList());
  }

  @Test
  void refusesCodeThatWouldJoinItsNeighbour() {
    MacroEditor editor = MacroEditor.of("echo 1;\n-b(); /* x */ ?>text<?= 2 ?>");
    Selection echo = editor.statement(Statement.Echo.class, any -> true);
    for (String code : List.of("$a = 1", "/* open", "if ($a)")) {
      assertRefused(() -> echo.insertAfter(code), "not complete");
    }
  }

  @Test
  void editsLines() {
    MacroEditor editor = MacroEditor.of("\ufeffif ($a) {\r\n\tb();\r\n}");
    assertThat(editor.line(1).insertBefore("// top").line("b()").replace("c();\nd();").source())
        .isEqualTo("\ufeff// top\r\nif ($a) {\r\n\tc();\r\n\td();\r\n}");
    assertThat(editor.line("}").insertAfter("e();").line(2).remove().source())
        .isEqualTo("\ufeffif ($a) {\r\n}\r\ne();");
    assertThat(editor.line(1).insertAfter("a();").line("}").insertBefore("c();").source())
        .isEqualTo("\ufeffif ($a) {\r\n\ta();\r\n\tb();\r\n\tc();\r\n}");
    assertRefused(() -> editor.line(3).remove(), "would not parse");
    assertRefused(() -> editor.line(4), "no line 4");
    assertRefused(() -> editor.line("("), "the lines [1, 2]");
    assertRefused(() -> editor.line("z"), "no line holds");
    assertRefused(() -> editor.statement(Statement.class, any -> true), "the lines [1, 2]");
  }

  @Test
  void keepsAFilesEncoding(@TempDir Path folder) throws IOException {
    String macro = "// Gr\u00f6\u00dfe\r\n$values['a'] = 1;\n";
    Path file = Files.writeString(folder.resolve("a.macro"), macro, ISO_8859_1);
    MacroEditor.read(file, MacroEngine.standard()).renameField("a", "\u00e4").writeTo(file);
    assertThat(file).hasBinaryContent(macro.replace("'a'", "'\u00e4'").getBytes(ISO_8859_1));
  }
}
