package dev.formacro.testing.cases;

import dev.formacro.MacroEngine;
import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.diagnostic.MacroException;
import dev.formacro.files.FileException;
import dev.formacro.files.TextFile;
import dev.formacro.form.Form;
import dev.formacro.form.FormError;
import dev.formacro.form.FormException;
import dev.formacro.form.FormLoader;
import dev.formacro.form.FormWarning;
import dev.formacro.form.Submission;
import dev.formacro.form.submission.FormInternals;
import dev.formacro.internal.Internals;
import dev.formacro.interpreter.observe.CountedProgram;
import dev.formacro.interpreter.observe.MacroLocation;
import dev.formacro.interpreter.runtime.Outcome;
import dev.formacro.interpreter.runtime.Program;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.testing.coverage.Coverage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Runs a macro or a form for cases. Each compiles it anew, as each may have its own constants. */
public final class SubjectRunner {
  private final Subject subject;
  private final TextFile file;
  private final MacroEngine engine;

  public SubjectRunner(Subject subject, MacroEngine engine) throws FileException {
    this.subject = subject;
    this.file = TextFile.read(subject.file());
    this.engine = engine;
  }

  /** Adds its lines and branches as never reached, and tells whether it compiles. */
  public boolean addUnreached(Coverage coverage) {
    try {
      if (subject.isForm()) {
        addTo(coverage, counting(FormInternals.macros(form(CaseInput.NONE))));
      } else {
        addTo(coverage, counting(alone(program(CaseInput.NONE))));
      }
      return true;
    } catch (MacroException | FormException refused) {
      return false;
    }
  }

  /** Tells whether its text has a name as a whole word. */
  boolean mentions(String name) {
    return Pattern.compile("(?<!\\w)" + Pattern.quote(name) + "(?!\\w)")
        .matcher(file.text())
        .find();
  }

  Subject subject() {
    return subject;
  }

  CaseOutcome run(CaseInput input, @Nullable Coverage coverage) {
    try {
      return subject.isForm() ? submit(input, coverage) : runMacro(input, coverage);
    } catch (MacroException refused) {
      return new CaseOutcome(null, List.of(refused.diagnostic()), List.of());
    } catch (FormException refused) {
      return new CaseOutcome(null, refused.diagnostics(), List.of());
    }
  }

  private CaseOutcome runMacro(CaseInput input, @Nullable Coverage coverage) {
    Program program = program(input);
    Map<Program, Counted> counters = coverage == null ? Map.of() : counting(alone(program));
    Run run = start(program, input.values(), counters);
    try {
      Outcome outcome = run.validate();
      List<CaseOutcome.Rejection> rejections = new ArrayList<>();
      run.invalidFields()
          .forEach((field, message) -> rejections.add(new CaseOutcome.Rejection(field, message)));
      CaseOutcome.Result result =
          new CaseOutcome.Result(
              outcome.values(), outcome::get, rejections, outcome.returned(), outcome.output());
      return new CaseOutcome(result, List.of(), run.warnings());
    } catch (MacroException failure) {
      return new CaseOutcome(null, List.of(failure.diagnostic()), run.warnings());
    } finally {
      addTo(coverage, counters);
    }
  }

  private CaseOutcome submit(CaseInput input, @Nullable Coverage coverage) {
    Form form = form(input);
    Map<Program, Counted> counters =
        coverage == null ? Map.of() : counting(FormInternals.macros(form));
    Submission submission =
        FormInternals.submit(
            form,
            input.values(),
            Objects.requireNonNullElse(input.page(), Integer.MAX_VALUE),
            (task, seen) -> start(task.macro().program(), seen, counters));
    addTo(coverage, counters);
    List<CaseOutcome.Rejection> rejections = new ArrayList<>();
    List<Diagnostic> failures = new ArrayList<>();
    for (FormError error : submission.errors()) {
      rejections.add(new CaseOutcome.Rejection(error.field(), error.message()));
      error.diagnostic().filter(cause -> !failures.contains(cause)).ifPresent(failures::add);
    }
    return new CaseOutcome(
        new CaseOutcome.Result(submission.values(), submission::get, rejections, null, ""),
        failures,
        submission.warnings().stream().map(FormWarning::diagnostic).toList());
  }

  private Program program(CaseInput input) {
    return Internals.program(input.applyTo(engine).compile(file.text()));
  }

  private Form form(CaseInput input) {
    Form form = FormLoader.parse(file.name(), file.text(), input.applyTo(engine));
    String locale = input.locale();
    return locale == null
        ? form
        : locale.equals("none") ? form.withoutLocale() : form.withLocale(locale);
  }

  private record Counted(CountedProgram program, MacroLocation location) {}

  private static Map<Program, MacroLocation> alone(Program program) {
    return Map.of(program, MacroLocation.of(program.source()));
  }

  private static Map<Program, Counted> counting(Map<Program, MacroLocation> macros) {
    Map<Program, Counted> counters = new LinkedHashMap<>();
    macros.forEach(
        (program, place) -> counters.put(program, new Counted(new CountedProgram(program), place)));
    return counters;
  }

  private static Run start(Program program, Map<String, ?> values, Map<Program, Counted> counters) {
    Counted counted = counters.get(program);
    return counted == null ? new Run(program, values) : counted.program.start(values);
  }

  private void addTo(@Nullable Coverage coverage, Map<Program, Counted> counters) {
    if (coverage != null) {
      for (Counted counted : counters.values()) {
        coverage.add(subject.file(), file, counted.location, counted.program.hitCounts());
      }
    }
  }
}
