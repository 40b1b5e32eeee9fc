package dev.formacro.browser;

import dev.formacro.MacroEngine;
import dev.formacro.builtin.registry.Builtin;
import dev.formacro.builtin.registry.Registry;
import dev.formacro.cases.CaseFiles;
import dev.formacro.cases.DataCase;
import dev.formacro.diagnostic.MacroException;
import dev.formacro.document.Documents;
import dev.formacro.form.Form;
import dev.formacro.form.FormException;
import dev.formacro.internal.Internals;
import dev.formacro.json.JsonReader;
import dev.formacro.json.JsonWriter;
import dev.formacro.report.Reports;
import dev.formacro.report.TraceReports;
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
import java.util.Random;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/** Records the JVM's answers, which src/web/test/answers.test.js then expects of JavaScript. */
public final class JvmAnswers {
  private static final String NOW = "2024-06-15T10:30:45Z";
  private static final String ZONE = "Europe/Berlin";
  private static final long LARGEST_SAFE_INTEGER = (1L << 53) - 1;

  /** Strides through three centuries, out of step with the seasons. */
  private static final String ZONE_TOUR =
      "for ($t = -3786825600; $t < 5680281600; $t += 47000003) { echo date('Z I T,', $t); }";

  private static final int FLOAT_PAIRS = 600;
  private static final String FLOAT_TOUR =
      """
      [$x, $y] = $values['pair'];
      $a = abs($x);
      return [$x + $y, $x * $y, $x / $y, $a ** $y, fmod($x, $y), sqrt($a), exp($x), log($a), log10($a),
          sin($x), cos($x), tan($x), asin($x), acos($x), atan($x), atan2($x, $y), hypot($x, $y),
          deg2rad($x), (int) $x, floor($x), round($x), round($x, 2), round($x, -1), "$x", (float) "$x",
          json_encode($x), (float) json_encode($x), number_format($x, 2), sprintf('%.3e %.20f %g', $x, $x, $x)];""";

  private static final Registry REGISTRY =
      Internals.config(MacroEngine.builder().build()).registry();

  private final List<String> lines = new ArrayList<>();

  private record Question(
      String group, String name, String source, String values, String zone, int page) {}

  private JvmAnswers() {}

  /** Takes the file to write. */
  public static void main(String[] args) throws IOException {
    JvmAnswers answers = new JvmAnswers();
    answers.dataTests();
    answers.runaways();
    answers.forms();
    answers.locales();
    answers.constants();
    answers.awkwardCalls();
    answers.floats();
    answers.zones();
    Files.write(Path.of(args[0]), answers.lines);
  }

  private void dataTests() throws IOException {
    for (Path file : CaseFiles.matching("")) {
      for (DataCase data : CaseFiles.read(file)) {
        Question question = question(file.subpath(3, 5).toString(), data);
        run(question);
        ask("check", question, engine -> Reports.diagnostics(engine.check(data.macro())));
        if (!data.status().equals("limit")) {
          ask(
              "explain",
              question,
              engine -> TraceReports.of(engine.compile(data.macro()).explain(Map.of())));
        }
      }
    }
  }

  private void runaways() throws IOException {
    for (Path file : CaseFiles.runaways()) {
      CaseFiles.read(file).forEach(data -> run(question("runaway/" + file.getFileName(), data)));
    }
  }

  private void forms() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/forms"))) {
      for (Path file : files.sorted().toList()) {
        for (Object each : (List<?>) Documents.yaml(Files.readString(file)).toJava()) {
          submit("forms/" + file.getFileName(), (Map<?, ?>) each);
        }
      }
    }
  }

  private void submit(String group, Map<?, ?> given) {
    String form = JsonWriter.compact(given.get("form"));
    String values =
        JsonWriter.compact(given.containsKey("values") ? given.get("values") : Map.of());
    int page = given.get("page") instanceof Long number ? number.intValue() : Integer.MAX_VALUE;
    ask(
        "submit",
        new Question(group, (String) given.get("name"), form, values, ZONE, page),
        engine ->
            Reports.of(Form.fromJson(form, engine).submit(JsonReader.readObject(values), page)));
  }

  /** Types the samples of each group of locales into a form of the first. */
  private void locales() throws IOException {
    List<String> rows = Files.readAllLines(Path.of("src/test/resources/locales/cldr.jsonl"));
    for (String row : rows.subList(1, rows.size())) {
      Map<String, ?> samples = JsonReader.readObject(row);
      Object tag = ((List<?>) samples.get("tags")).get(0);
      for (String type : List.of("number", "date")) {
        Object form = Map.of("locale", tag, "fields", List.of(Map.of("key", "a", "type", type)));
        for (Object typed : ((Map<?, ?>) samples.get(type + "s")).keySet()) {
          submit(
              "locales",
              Map.of("name", tag + " " + typed, "form", form, "values", Map.of("a", typed)));
        }
      }
    }
  }

  private void constants() {
    for (String name : REGISTRY.constants().keySet()) {
      run(new Question("constants", name, "var_dump(" + name + ");", "{}", ZONE, 1));
    }
  }

  private void awkwardCalls() {
    Random random = new Random(1);
    for (Builtin function : REGISTRY.functions().values()) {
      for (String call : AwkwardCalls.of(function, random)) {
        run(new Question("awkward calls", call, call, "{}", ZONE, 1));
      }
    }
  }

  /** Takes doubles of every size, and more of the sizes that forms have. */
  private void floats() {
    Random random = new Random(1);
    for (int i = 0; i < FLOAT_PAIRS; i++) {
      int exponents = i % 4 == 0 ? 1074 : i % 4 == 1 ? 64 : 8;
      List<Double> pair =
          Stream.generate(
                  () ->
                      Math.scalb(
                          2 * random.nextDouble() - 1,
                          random.nextInt(-exponents, Math.min(exponents, 1024))))
              .limit(2)
              .toList();
      String values = JsonWriter.compact(Map.of("pair", pair));
      run(new Question("floats", values, FLOAT_TOUR, values, ZONE, 1));
    }
  }

  private void zones() {
    for (String zone : new TreeSet<>(ZoneId.getAvailableZoneIds())) {
      run(new Question("time zones", zone, ZONE_TOUR, "{}", zone, 1));
    }
  }

  private static Question question(String group, DataCase data) {
    return new Question(group, data.file() + ":" + data.line(), data.macro(), "{}", ZONE, 1);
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
    } catch (MacroException | FormException failure) {
      answer = Map.of("error", failure.getMessage());
    }
    lines.add(
        JsonWriter.compact(
            Map.of(
                "kind",
                kind,
                "group",
                question.group(),
                "name",
                question.name(),
                "source",
                question.source(),
                "values",
                question.values(),
                "page",
                question.page(),
                "options",
                Map.of("now", NOW, "zone", question.zone()),
                "answer",
                markBigInts(answer))));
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
