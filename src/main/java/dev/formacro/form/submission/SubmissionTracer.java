package dev.formacro.form.submission;

import dev.formacro.form.FormExplanation;
import dev.formacro.form.Submission;
import dev.formacro.form.plan.FormMacro;
import dev.formacro.interpreter.observe.MacroLocation;
import dev.formacro.interpreter.observe.Tracer;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.trace.FieldChange;
import dev.formacro.trace.Trace;
import dev.formacro.trace.TraceEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Traces the macros of one submission, in bounded room and time. */
public final class SubmissionTracer implements RunFactory {
  private static final int FIRST_ROWS = 10;
  private static final int MOST_ROWS = 20;
  private static final int MOST_ENTRIES = 5000;
  private static final int MOST_WORK = 300_000;
  private static final int CHARACTERS_FOR_WORK = 8;

  private static final class Traced {
    final FormMacro macro;
    final MacroLocation location;
    final Tracer tracer;
    int kept;

    Traced(FormMacro macro) {
      this.macro = macro;
      this.location = macro.source().location();
      this.tracer = new Tracer(macro.program());
    }
  }

  private record Started(Traced traced, String field, boolean isRule) {}

  private final List<FormExplanation.MacroRun> kept = new ArrayList<>();

  /**
   * Of the macro at work only: its runs follow each other, and a tracer holds two more programs.
   */
  private @Nullable Traced current;

  private @Nullable Started last;
  private long runs;
  private long entries;
  private long work;

  @Override
  public Run start(MacroTask task, Map<String, ?> seen) {
    collectLast();
    runs++;
    if (entries < MOST_ENTRIES && work < MOST_WORK) {
      Traced traced = tracerOf(task.macro());
      if (traced.kept < MOST_ROWS) {
        last = new Started(traced, task.path(), task.isRule());
        work += last.field.length() / CHARACTERS_FOR_WORK;
        return traced.tracer.start(seen);
      }
    }
    return PLAIN.start(task, seen);
  }

  public FormExplanation finish(Submission submission) {
    collectLast();
    return new FormExplanation(submission, kept, runs - kept.size());
  }

  private Traced tracerOf(FormMacro macro) {
    if (current == null || !current.macro.equals(macro)) {
      current = null; // Frees the one before the next is compiled.
      current = new Traced(macro);
    }
    return current;
  }

  private void collectLast() {
    if (last == null) {
      return;
    }
    Traced traced = last.traced;
    Trace trace = traced.tracer.trace(traced.location);
    work += 1 + traced.tracer.work();
    if (traced.kept < FIRST_ROWS || wentWrong(trace)) {
      traced.kept++;
      entries += 1 + trace.events().size() + trace.fields().size();
      kept.add(new FormExplanation.MacroRun(last.field, last.isRule, trace));
    }
    last = null;
  }

  private static boolean wentWrong(Trace trace) {
    return trace.fields().stream().anyMatch(FieldChange::rejected)
        || trace.events().stream().anyMatch(event -> event.kind() == TraceEvent.Kind.UNFINISHED);
  }
}
