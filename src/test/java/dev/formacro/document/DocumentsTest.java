package dev.formacro.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formacro.diagnostic.Span;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentsTest {
  @Test
  void onlyWhatJsonWouldTakeForANumberIsOne() {
    assertThat(
            Documents.yaml("[no, 007, 2024-12-31, 0x1F, '1', !!str 2, 3, -1.5, ~, true]").toJava())
        .isEqualTo(
            Arrays.asList("no", "007", "2024-12-31", "0x1F", "1", "2", 3L, -1.5, null, true));
    assertThat(Documents.yaml("12345678901234567.89").toJava())
        .isEqualTo(new BigDecimal("12345678901234567.89"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# 😀\nm: a\n  b HERE",
        "m: |2 # HE\n    a\n\n  b HERE\n",
        "m: &anchor >-\r\n  a\r\n  b\r\n\r\n  HERE c\r\n",
        "m: 'it''s\n  😀 HERE'",
        "m: \"\\\"\\n\\x41\\u0020\\U0001F600 \\\n  \\ \\\\HERE\"",
        "{\"x\": [1, {}, \"]\"], \"m\": \"\\t\\ud83d\\ude00\\/ HERE\"}"
      })
  void anOffsetInAScalarLeadsBackToTheFile(String text) {
    Item root = Documents.read(text.startsWith("{") ? "f.json" : "f.yaml", text);
    Item.Scalar scalar = (Item.Scalar) ((Item.Mapping) root).get("m");
    int inText = scalar.text().indexOf("HERE");
    int inFile = text.indexOf("HERE");

    assertThat(scalar.offsets().inDocument(new Span(inText, inText + 4)))
        .isEqualTo(new Span(inFile, inFile + 4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a: 1~a: 2               | 2:1: error: the key a occurs twice
          a: &x [*x]              | no complete value before this has the anchor &x
          a: !!java.io.File x     | tags are not supported
          a: 1~---~b: 2           | 3:1: error: a second document
          a:~\tb: 1               | indent with spaces
          a: $x ? 1 : 2           | write a macro as a block
          a:\u00a0x~b: 1           | no-break space on line 1
          ```yaml~a: 1            | remove the Markdown fence
          [a]: 1                  | a key must be text
          a: x\u0007y             | 1:5: error: YAML does not allow the character U+0007
          a: "\\UFFFFFFFF"        | not valid YAML
          """)
  void refusesWithThePlaceAndTheCause(String lines, String message) {
    assertRefused(lines.replace('~', '\n'), message);
  }

  @Test
  void aByteOrderMarkThatAHostLeftInTheTextIsSkipped() {
    for (String name : List.of("f.json", "f.yaml")) {
      Item.Mapping root = (Item.Mapping) Documents.read(name, "\ufeff{\"a\": 1}");
      assertThat(root.entries().get("a").value().span()).as(name).isEqualTo(new Span(7, 8));
    }
  }

  @Test
  void depthAndAliasesAreBounded() {
    StringBuilder wide = new StringBuilder("- &a0 x\n");
    StringBuilder deep = new StringBuilder("- &a0 x\n");
    for (int i = 1; i < 200; i++) {
      wide.append("- &a%d [*a%d, *a%d]\n".formatted(i, i - 1, i - 1));
      deep.append("- &a%d [*a%d]\n".formatted(i, i - 1));
    }

    assertRefused(wide.toString(), "aliases repeat more than");
    assertRefused(deep.toString(), "nest more than 100 deep");
    assertRefused("[".repeat(10_000), "nest more than 100 deep");
  }

  @Test
  void aMissingLibraryIsNamedAndJsonNeedsNone() throws Exception {
    URL[] own = {Documents.class.getProtectionDomain().getCodeSource().getLocation()};
    try (URLClassLoader bare = new URLClassLoader(own, ClassLoader.getPlatformClassLoader())) {
      Method read =
          bare.loadClass(Documents.class.getName()).getMethod("read", String.class, String.class);

      assertThat(read.invoke(null, "f.json", "[true]").toString()).contains("value=true");
      assertThatThrownBy(() -> read.invoke(null, "f.yaml", "a: 1"))
          .cause()
          .hasMessageContaining("org.snakeyaml:snakeyaml-engine");
    }
  }

  private static void assertRefused(String yaml, String message) {
    assertThatThrownBy(() -> Documents.yaml(yaml))
        .isInstanceOf(DocumentException.class)
        .hasMessageContaining(message);
  }
}
