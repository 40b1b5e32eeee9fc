package dev.formacro.cli;

import dev.formacro.testing.cases.UniqueNames;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** The results of a run of cases, by file. */
final class TestReport {
  /**
   * One case, or a file that could not be read.
   *
   * @param problems empty if it passed
   */
  record CaseResult(String name, int line, List<String> problems, long nanos) {}

  private final Map<Path, List<CaseResult>> files = new LinkedHashMap<>();

  void add(Path file, CaseResult result) {
    files.computeIfAbsent(file, unused -> new ArrayList<>()).add(result);
  }

  long failed() {
    return failed(all());
  }

  long passed() {
    return all().size() - failed();
  }

  /** Returns it in the XML format that CI servers know from JUnit. */
  String toXml() {
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.append("<testsuites" + totals(all()) + ">\n");
    UniqueNames classNames = UniqueNames.forClasses();
    files.forEach(
        (file, results) -> {
          String className = classNames.claim(className(file));
          UniqueNames names = UniqueNames.forCases();
          xml.append("  <testsuite" + attribute("name", file) + totals(results) + ">\n");
          for (CaseResult result : results) {
            xml.append(testCase(file, className, names.claim(printable(result.name)), result));
          }
          xml.append("  </testsuite>\n");
        });
    return xml + "</testsuites>\n";
  }

  private List<CaseResult> all() {
    return files.values().stream().flatMap(List::stream).toList();
  }

  private static long failed(List<CaseResult> results) {
    return results.stream().filter(result -> !result.problems.isEmpty()).count();
  }

  private static String totals(List<CaseResult> results) {
    return attribute("tests", results.size())
        + attribute("failures", failed(results))
        + attribute("errors", 0)
        + time(results.stream().mapToLong(CaseResult::nanos).sum());
  }

  /**
   * CI servers read a dotted name, whose last part is the class and the rest its package. So {@code
   * macros/v1.2/total.test.yaml} is {@code macros.v1_2.total}, wherever the checkout lies.
   */
  private static String className(Path file) {
    Path here = Path.of("").toAbsolutePath();
    Path absolute = file.toAbsolutePath().normalize();
    StringJoiner dotted = new StringJoiner(".").setEmptyValue("cases");
    for (Path part : absolute.startsWith(here) ? here.relativize(absolute) : file.normalize()) {
      String name = part.toString().replaceFirst("(?i)(\\.test)?\\.ya?ml$", "");
      if (!name.isEmpty() && !name.equals("..")) {
        dotted.add(printable(name).replaceAll("[.\\s]", "_"));
      }
    }
    return dotted.toString();
  }

  private static String testCase(Path file, String className, String name, CaseResult result) {
    String start =
        "    <testcase"
            + attribute("name", name)
            + attribute("classname", className)
            + attribute("file", file)
            + attribute("line", result.line)
            + time(result.nanos);
    if (result.problems.isEmpty()) {
      return start + "/>\n";
    }
    String message = attribute("message", result.problems.get(0).lines().findFirst().orElse(""));
    String details = escape(String.join("\n", result.problems));
    return start + ">\n      <failure" + message + ">" + details + "</failure>\n    </testcase>\n";
  }

  private static String time(long nanos) {
    return attribute("time", BigDecimal.valueOf(nanos / 1_000_000, 3));
  }

  private static String attribute(String name, Object value) {
    return " " + name + "=\"" + escape(value.toString()) + "\"";
  }

  private static String escape(String text) {
    return printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** Replaces the characters that XML cannot hold. */
  private static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\ufffe\\uffff&&[^\\n]]", "?");
  }
}
