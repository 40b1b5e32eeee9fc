package dev.formacro.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formacro.cli.Invocation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class CaseFileTest {
  private static final String FORM =
      """
      locale: de-DE
      fields:
        - {key: a, type: number}
        - key: b
          type: number
          decimals: 2
          compute: $values['b'][0] = 90 / $values['a'][0];
      """;

  private final Folder folder;

  CaseFileTest(@TempDir Path path) {
    folder = new Folder(path);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          90.0                 | 90               |
          90                   | 90.00            |
          '90.00'              | 90               |
          [90]                 | 90               |
          ['a' => [1], 'b' => 2] | {b: 2, a: 1}   |
          []                   | {}               |
          null                 | null             |
          NAN                  | NAN              |
          '12345678901234567.89' | 12345678901234567.89 |
          '12345678901234567.88' | 12345678901234567.89 | but got "12345678901234567.88"
          9007199254740993     | 9007199254740992.0 | but got 9007199254740993
          90.001               | 90               | t: expected 90 but got 90.001
          0.1 + 0.2            | 0.3              | round() in the macro
          '90.0'               | "90.00"          | quotes ask for exactly that text
          90                   | "90"             | quotes ask for exactly that text
          '007'                | 7                | but got "007"
          7                    | 007              | expected "007" but got 7
          '1e2'                | 100              | but got "1e2"
          ''                   | 0                | but got ""
          ''                   | null             | expected nothing
          false                | 0                | but got false
          1                    | true             | but got 1
          [90, 1]              | 90               | but got [90,1]
          90                   | [90]             | but got 90
          [1, 2]               | [2, 1]           | t.0: expected 2 but got 1
          ['a' => 1, 'b' => 2] | {a: 1}           | their keys differ
          """)
  void comparesAValue(String actual, String expected, String problem) {
    assertVerdict(
        folder.cases("$values['t'] = " + actual + ";", "expect: {t: " + expected + "}"), problem);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          echo 1.50; return 2;     | {output: 1.5, returned: 2}     |
          echo 1.5;                | {output: 1.50}                 | expected "1.50" but got "1.5"
          return [2];              | {returned: 2}                  | but got [2]
          return VAT;              | {constants: {VAT: 21}, returned: 21} |
          return date('d H');      | {now: 2026-03-01T23:30:00Z, zone: Europe/Berlin, returned: 02 00} |
          return date('H:i');      | {now: 2026-03-01 23:30:00+0100, returned: "22:30"} |
          1 / 0;                   | {error: by zero}               |
          1 / 0; // typo           | {error: typo}                  | expected an error with "typo"
          1 / 0;                   | {returned: 1}                  | m.macro:1:1: error:
          1 / 0;                   | {error: by zero, returned: 1}  | no result to check
          return 1;                | {error: by zero}               | but got none
          nope();                  | {returned: 1}                  | unknown function nope()
          while (true);            | {error: step}                  |
          return $a;               | {returned: null}               | warning: undefined variable $a
          return $a;               | {returned: null, warnings: [undefined variable]} |
          return 1;                | {warnings: undefined}          | expected a warning
          $values['a'][0] = false; | {invalid: [a.0]}               |
          $values['a'][0] = false; | {expect: {a: false}}           |
          $values['a'][0] = false; | {invalid: []}                  | expected invalid: [] but got [a]
          $values['a'][0] = false; | {valid: true}                  | expected valid: true
          return 1;                | {invalid: [a]}                 | but got []
          fail('a', 'Too big');    | {returned: null}               | expected no invalid field
          fail('a', 'Too big');    | {invalid: {a: small}}          | but got ["Too big"]
          $values['total'] = 1;    | {expect: {totl: 1}}            | did you mean total?
          return 1;                | {values: {}}                   | this case expects nothing
          return 1;                | {expect: {}, warnings: []}     | this case expects nothing
          return 1;                | {expect: {t: }}                | no value is given for t
          return 1;                | {error: ""}                    | error must be a text
          return 1;                | {returned: 1, expcet: {t: 1}}  | 3:19: error: a case has no key expcet; did you mean expect?
          return 1;                | {returned: 1, page: 1}         | page is not for a macro
          return 1;                | {returned: 1, now: noon}       | now needs a date
          return 1;                | {returned: 1, constants: {a b: 1}} | as a name
          """)
  void judgesAMacro(String macro, String keys, String problem) {
    assertVerdict(folder.cases(macro, keys), problem);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {values: {a: "1,0"}, expect: {b: 90, b.0: "90.00"}}   |
          {values: {a: "1.5"}, locale: none, expect: {b: 60}}   |
          {values: {a: x}, expect: {a: x}}                      | expected no invalid field
          {values: {a: 0}, invalid: [b], error: by zero}        |
          {values: {a: 0}, invalid: [b]}                        | f.yaml:7:
          {values: {a: 1}, output: ""}                          | output is not for a form
          """)
  void judgesAForm(String keys, String problem) {
    folder.write("f.yaml", FORM);
    assertVerdict(folder.write("f.test.yaml", "form: f.yaml\ncases: [" + keys + "]"), problem);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {macro: m.macro, cases: []}  | this file has no case
          {macro: m.macro, case: []}   | did you mean cases?
          {macro: gone, cases: []}     | there is no file gone
          {cases: []}                  | one macro or one form
          {macro: [                    | not valid YAML
          """)
  void refusesAFileAndGoesOn(String text, String problem) {
    folder.cases("return 1;", "returned: 1");
    folder.write("bad.test.yaml", text);
    Invocation done = Invocation.of("test", folder.path());
    assertThat(done.err()).contains("bad.test.yaml:1:", problem);
    assertThat(done.out()).isEqualTo("1 passed, 1 failed\n");
    assertThat(done.status()).isEqualTo(2);
  }

  @Test
  void findingNoCaseIsAnError() {
    Invocation done = Invocation.of("test", folder.path());
    assertThat(done.err()).contains("there is no case file");
    assertThat(done.status()).isEqualTo(2);
  }

  @Test
  void writesJUnitXmlInWhichTextStaysText() throws Exception {
    folder.cases(
        "return \"<&\\x01\";",
        "{name: \"a <b> & \\\"c\\\"\", returned: \"\\uffff\"}",
        "output: ''");
    Path report = folder.path().resolve("new/report.xml");
    assertThat(Invocation.of("test", folder.path(), "--junit-xml", report).status()).isOne();
    Document xml = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(report.toFile());
    assertThat(xml.getDocumentElement().getAttribute("tests")).isEqualTo("2");
    assertThat(xml.getDocumentElement().getAttribute("failures")).isEqualTo("1");
    assertThat(
            xml.getElementsByTagName("testcase")
                .item(0)
                .getAttributes()
                .getNamedItem("name")
                .getNodeValue())
        .isEqualTo("a <b> & \"c\"");
    assertThat(xml.getElementsByTagName("failure").item(0).getTextContent())
        .contains("but got \"<&");
  }

  @Test
  void givesEachCaseInJUnitXmlItsOwnName() throws Exception {
    String twin = "{name: a, returned: 1}";
    folder.cases("return 1;", twin, twin, "{name: a (2), returned: 1}");
    folder.write("m.test.yml", "macro: m.macro\ncases: [returned: 1, returned: 1]");
    folder.write("v1.2 b.TEST.yaml", "macro: m.macro\ncases: [" + twin + "]");
    Path report = folder.path().resolve("report.xml");
    assertThat(Invocation.of("test", folder.path(), "--junit-xml", report).status()).isZero();
    NodeList cases =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(report.toFile())
            .getElementsByTagName("testcase");
    List<String> names = new ArrayList<>();
    for (int i = 0; i < cases.getLength(); i++) {
      Element each = (Element) cases.item(i);
      String className = each.getAttribute("classname");
      names.add(
          className.substring(className.lastIndexOf('.') + 1) + ": " + each.getAttribute("name"));
    }
    assertThat(names)
        .containsExactly(
            "m: a",
            "m: a (2)",
            "m: a (2) (2)",
            "m_2: the case on line 2",
            "m_2: the case on line 2 (2)",
            "v1_2_b: a");
  }

  private static void assertVerdict(Path file, String problem) {
    Invocation done = Invocation.of("test", file);
    if (problem == null) {
      assertThat(done.out()).isEqualTo("1 passed, 0 failed\n");
    } else {
      assertThat(done.out())
          .startsWith("FAIL " + file)
          .contains(problem)
          .endsWith("0 passed, 1 failed\n");
    }
    assertThat(done.status()).isEqualTo(problem == null ? 0 : 1);
  }
}
