package dev.formacro.cli;

import dev.formacro.MacroEngine;
import dev.formacro.binding.Export;
import dev.formacro.files.FileException;
import dev.formacro.interpreter.Facades;
import dev.formacro.testing.cases.Recording;
import dev.formacro.testing.cases.Setup;
import dev.formacro.testing.cases.Subject;
import dev.formacro.value.Utf8;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that show how one run went, or keep it for later. */
final class ReplayOptions {
  @Option(names = "--explain", description = "Shows each condition and assignment on the way.")
  private boolean explain;

  @Option(
      names = "--record",
      paramLabel = "FILE",
      description = "Appends the values, the clock and the outcome to a case file.")
  private @Nullable Path caseFile;

  boolean explains() {
    return explain;
  }

  /** Returns the engine, with its clock stopped if the run is to be recorded. */
  MacroEngine prepare(MacroEngine engine) {
    Clock clock = Facades.open(engine).clock();
    return caseFile == null
        ? engine
        : engine.toBuilder().clock(Clock.fixed(clock.instant(), clock.getZone())).build();
  }

  void refuseForManyRuns() {
    if (explain || caseFile != null) {
      throw CommandFailure.wrongCall(
          "--explain and --record take one submission; pass that line with --values -");
    }
  }

  /** Records a run on a {@linkplain #prepare prepared} engine, if that is asked for. */
  void record(
      Subject subject,
      MacroEngine engine,
      Map<String, ?> values,
      @Nullable Integer page,
      @Nullable String locale)
      throws FileException {
    if (caseFile == null) {
      return;
    } else if (!Files.isRegularFile(subject.file())) {
      throw CommandFailure.wrongCall(
          "--record needs the macro or form in a file, for the case to name");
    }
    Clock clock = Facades.open(engine).clock();
    Setup setup =
        new Setup(values, clock.instant(), clock.getZone(), ownConstants(engine), page, locale);
    Recording.append(
        caseFile, subject, setup, MacroEngine.builder().limits(engine.limits()).build());
  }

  private static Map<String, @Nullable Object> ownConstants(MacroEngine engine) {
    Map<String, Object> standard = Facades.open(MacroEngine.standard()).library().constants();
    Map<String, @Nullable Object> own = new TreeMap<>();
    Facades.open(engine)
        .library()
        .constants()
        .forEach(
            (name, value) -> {
              if (!value.equals(standard.get(name))) {
                own.put(Utf8.decode(name), Export.toJava(value, null));
              }
            });
    return own;
  }
}
