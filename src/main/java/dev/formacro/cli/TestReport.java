package dev.formacro.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The verdicts of a run of cases, by file. */
final class TestReport {
  /**
   * One case, or a file that could not be read.
   *
   * @param problems empty if it passed
   */
  record Verdict(String name, int line, List<String> problems, long nanos) {}

  private final Map<String, List<Verdict>> files = new LinkedHashMap<>();

  void add(String file, Verdict verdict) {
    files.computeIfAbsent(file, unused -> new ArrayList<>()).add(verdict);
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
        (file, verdicts) -> {
          xml.append("  <testsuite" + attribute("name", file) + totals(verdicts) + ">\n");
          verdicts.forEach(verdict -> xml.append(testCase(file, verdict)));
          xml.append("  </testsuite>\n");
        });
    return xml + "</testsuites>\n";
  }

  private List<Verdict> all() {
    return files.values().stream().flatMap(List::stream).toList();
  }

  private static long failed(List<Verdict> verdicts) {
    return verdicts.stream().filter(verdict -> !verdict.problems.isEmpty()).count();
  }

  private static String totals(List<Verdict> verdicts) {
    return attribute("tests", verdicts.size())
        + attribute("failures", failed(verdicts))
        + attribute("errors", 0)
        + time(verdicts.stream().mapToLong(Verdict::nanos).sum());
  }

  private static String testCase(String file, Verdict verdict) {
    String start =
        "    <testcase"
            + attribute("name", verdict.name)
            + attribute("classname", file)
            + attribute("file", file)
            + attribute("line", verdict.line)
            + time(verdict.nanos);
    if (verdict.problems.isEmpty()) {
      return start + "/>\n";
    }
    String message = attribute("message", verdict.problems.get(0).lines().findFirst().orElse(""));
    String details = escape(String.join("\n", verdict.problems));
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
