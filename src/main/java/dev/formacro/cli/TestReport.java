package dev.formacro.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The results of a run of cases, by file. */
final class TestReport {
  /**
   * One case, or a file that could not be read.
   *
   * @param problems empty if it passed
   */
  record CaseResult(String name, int line, List<String> problems, long nanos) {}

  private final Map<String, List<CaseResult>> files = new LinkedHashMap<>();

  void add(String file, CaseResult result) {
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
    files.forEach(
        (file, results) -> {
          xml.append("  <testsuite" + attribute("name", file) + totals(results) + ">\n");
          results.forEach(result -> xml.append(testCase(file, result)));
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

  private static String testCase(String file, CaseResult result) {
    String start =
        "    <testcase"
            + attribute("name", result.name)
            + attribute("classname", file)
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
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replaceAll("[\\p{Cc}\\p{Cs}\\ufffe\\uffff&&[^\\n]]", "?");
  }
}
