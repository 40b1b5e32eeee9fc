package dev.formacro.browser;

import static dev.formacro.browser.Expect.object;
import static dev.formacro.browser.Expect.small;
import static dev.formacro.browser.Expect.text;

import dev.formacro.Macro;
import dev.formacro.MacroEngine;
import dev.formacro.builtin.registry.Builtin;
import dev.formacro.form.Form;
import dev.formacro.form.typing.Conventions;
import dev.formacro.form.typing.TypedDates;
import dev.formacro.form.typing.TypedNumbers;
import dev.formacro.internal.Internals;
import dev.formacro.report.Reports;
import dev.formacro.report.TraceReports;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What JavaScript may ask of an engine, and of what it makes. */
final class Operations {
  private Operations() {}

  static Map<String, Operation> of(MacroEngine engine) {
    return Map.of(
        "compile", given -> of(engine.compile(text(given.get(0), "the source"))),
        "check", given -> check(engine, text(given.get(0), "the source")),
        "form", given -> of(form(given.get(0), engine)),
        "typist", given -> typist(text(given.get(0), "the locale")),
        "functions", given -> functions(engine));
  }

  private static Map<String, Operation> of(Macro macro) {
    return Map.of(
        "run", given -> Reports.of(macro.run(object(given.get(0), "the values"))),
        "explain", given -> TraceReports.of(macro.explain(object(given.get(0), "the values"))),
        "validate", given -> Reports.of(macro.validate(object(given.get(0), "the values"))));
  }

  private static Map<String, ?> of(Form form) {
    Operation submit =
        given -> {
          Object page = given.get(1);
          Map<String, ?> values = object(given.get(0), "the values");
          return Reports.of(
              page == null ? form.submit(values) : form.submit(values, small(page, "the page")));
        };
    return Map.of("pages", form.pages(), "submit", submit);
  }

  private static List<?> check(MacroEngine engine, String source) {
    return engine.check(source).stream().map(Findings::of).toList();
  }

  private static Form form(@Nullable Object definition, MacroEngine engine) {
    return definition instanceof String json
        ? Form.fromJson(json, engine)
        : Form.fromMap(object(definition, "the definition"), engine);
  }

  private static Map<String, Operation> typist(String locale) {
    Conventions found = Objects.requireNonNullElse(Conventions.find(locale), Conventions.NONE);
    return Map.of(
        "number", given -> TypedNumbers.write(text(given.get(0), "the number"), found),
        "date", given -> TypedDates.write(text(given.get(0), "the date"), found));
  }

  private static List<Map<String, String>> functions(MacroEngine engine) {
    return Internals.config(engine).registry().functions().values().stream()
        .map(Operations::describe)
        .toList();
  }

  private static Map<String, String> describe(Builtin function) {
    return Map.of("name", function.name(), "signature", function.toString(), "doc", function.doc());
  }
}
