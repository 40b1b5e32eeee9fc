package dev.formacro.browser;

import dev.formacro.MacroEngine;
import dev.formacro.cases.CaseFiles;
import dev.formacro.cases.DataCase;
import dev.formacro.diagnostic.MacroException;
import dev.formacro.json.JsonReader;
import dev.formacro.json.JsonWriter;
import dev.formacro.report.Reports;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;

/** Records the JVM's answers, which src/web/test/answers.test.js then expects of JavaScript. */
public final class JvmAnswers {
  private static final String NOW = "2024-06-15T10:30:45Z";
  private static final String ZONE = "Europe/Berlin";
  private static final long LARGEST_SAFE_INTEGER = (1L << 53) - 1;

  /** Strides through three centuries, out of step with the seasons. */
  private static final String ZONE_TOUR =
      "for ($t = -3786825600; $t < 5680281600; $t += 47000003) { echo date('Z I T,', $t); }";

  private final List<String> lines = new ArrayList<>();

  private record Question(String group, String name, String source, String values, String zone) {}

  private JvmAnswers() {}

  /** Takes the file to write. */
  public static void main(String[] args) throws IOException {
    JvmAnswers answers = new JvmAnswers();
    answers.dataTests();
    answers.zones();
    Files.write(Path.of(args[0]), answers.lines);
  }

  private void dataTests() throws IOException {
    for (Path file : CaseFiles.matching("")) {
      String group = file.subpath(3, 5).toString();
      for (DataCase data : CaseFiles.read(file)) {
        run(new Question(group, file + ":" + data.line(), data.macro(), "{}", ZONE));
      }
    }
  }

  private void zones() {
    for (String zone : new TreeSet<>(ZoneId.getAvailableZoneIds())) {
      run(new Question("time zones", zone, ZONE_TOUR, "{}", zone));
    }
  }

  private void run(Question question) {
    Map<String, ?> values = JsonReader.readObject(question.values());
    ask("run", question, engine -> Reports.of(engine.compile(question.source()).run(values)));
  }

  private void ask(String kind, Question question, Function<MacroEngine, Object> call) {
    Clock clock = Clock.fixed(Instant.parse(NOW), ZoneId.of(question.zone()));
    Object answer;
    try {
      answer = call.apply(MacroEngine.builder().clock(clock).build());
    } catch (MacroException failure) {
      answer = Map.of("error", failure.getMessage());
    }
    lines.add(
        JsonWriter.compact(
            Map.of(
                "kind", kind,
                "group", question.group(),
                "name", question.name(),
                "source", question.source(),
                "values", question.values(),
                "options", Map.of("now", NOW, "zone", question.zone()),
                "answer", markBigInts(answer))));
  }

  /** Wraps each whole number that JSON.parse would round. */
  private static Object markBigInts(Object value) {
    if (value instanceof Map<?, ?> map) {
      Map<Object, Object> marked = new LinkedHashMap<>();
      map.forEach((key, element) -> marked.put(key, markBigInts(element)));
      return marked;
    } else if (value instanceof List<?> list) {
      return list.stream().map(JvmAnswers::markBigInts).toList();
    }
    return value instanceof Long whole
            && (whole > LARGEST_SAFE_INTEGER || whole < -LARGEST_SAFE_INTEGER)
        ? Map.of("bigint", whole.toString())
        : value;
  }
}
