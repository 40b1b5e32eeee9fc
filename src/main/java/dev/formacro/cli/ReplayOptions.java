package dev.formacro.cli;

import dev.formacro.MacroEngine;
import dev.formacro.binding.Export;
import dev.formacro.files.FileException;
import dev.formacro.files.HeapShare;
import dev.formacro.files.TooLargeException;
import dev.formacro.internal.Internals;
import dev.formacro.testing.cases.CaseInput;
import dev.formacro.testing.cases.CaseRecorder;
import dev.formacro.testing.cases.Subject;
import dev.formacro.text.Utf8;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that show how runs went, or keep them for later. */
final class ReplayOptions {
  /** Bounds what a stream of submissions holds in memory. */
  private static final int MOST_CASES = 1000;

  @Option(names = "--explain", description = "Shows each condition and assignment on the way.")
  private boolean explain;

  @Option(
      names = "--record",
      paramLabel = "FILE",
      description = "Appends the values, the clock and the outcome to a case file.")
  private @Nullable Path caseFile;

  private final List<Map<String, ?>> kept = new ArrayList<>();
  private final HeapShare share = HeapShare.forRecording();
  private @Nullable String refusal;

  boolean records() {
    return caseFile != null;
  }

  boolean explains() {
    return explain;
  }

  /** Returns the engine, with its clock stopped if the run is to be recorded. */
  MacroEngine prepare(MacroEngine engine) {
    Clock clock = Internals.config(engine).clock();
    return caseFile == null
        ? engine
        : engine.toBuilder().clock(Clock.fixed(clock.instant(), clock.getZone())).build();
  }

  /** Keeps a run's values until {@link #record}, if that is asked for. */
  void keep(InputValues values) {
    if (caseFile == null || refusal != null) {
      return;
    }
    try {
      share.spend(values.bytes());
      kept.add(values.map());
      refusal =
          kept.size() > MOST_CASES
              ? "--record takes up to " + MOST_CASES + " submissions, so nothing was recorded"
              : null;
    } catch (TooLargeException e) {
      refusal = "nothing was recorded: " + e.getMessage();
    }
  }

  /** Records the kept runs on a {@linkplain #prepare prepared} engine. */
  void record(
      Terminal terminal,
      Subject subject,
      MacroEngine engine,
      @Nullable Integer page,
      @Nullable String locale)
      throws FileException {
    if (caseFile == null || (kept.isEmpty() && refusal == null)) {
      return;
    } else if (!Files.isRegularFile(subject.file())) {
      throw CommandFailure.wrongCall(
          "--record needs the macro or form in a file, for the case to name");
    } else if (refusal != null) {
      throw CommandFailure.wrongCall(refusal);
    }
    Clock clock = Internals.config(engine).clock();
    Map<String, @Nullable Object> constants = ownConstants(engine);
    List<CaseInput> setups =
        kept.stream()
            .map(
                values ->
                    new CaseInput(
                        values, clock.instant(), clock.getZone(), constants, page, locale))
            .toList();
    FileChanges.recover(terminal, List.of(caseFile));
    CaseRecorder.append(
        caseFile, subject, setups, MacroEngine.builder().limits(engine.limits()).build());
  }

  private static Map<String, @Nullable Object> ownConstants(MacroEngine engine) {
    Map<String, Object> standard = Internals.config(MacroEngine.standard()).registry().constants();
    Map<String, @Nullable Object> own = new TreeMap<>();
    Internals.config(engine)
        .registry()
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
