package dev.formacro.interpreter.observe;

import dev.formacro.diagnostic.Span;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.trace.Trace;
import dev.formacro.trace.TraceEvent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers the trace of one run, in bounded room. */
final class Recorder {
  private static final int FIRST_OF_A_PROBE = 10;
  private static final int MOST_FIRST = 1000;
  private static final int MOST_LAST = 200;
  private static final int MOST_UNFINISHED = 3;

  /** What became of one probe's events. */
  private static final class History {
    int begun;
    @Nullable Observation last;
  }

  private final Run run;
  private final FieldLog fields;
  private final List<Observation> underWay = new ArrayList<>();
  private final List<Observation> first = new ArrayList<>();
  private final IdentityHashMap<Probe, History> histories = new IdentityHashMap<>();
  private int detailed;
  private long ended;

  Recorder(Run run, Map<String, ?> values) {
    this.run = run;
    this.fields = new FieldLog(run, values);
  }

  void begin(Probe probe) {
    boolean hasRoom =
        probe.kind != null && detailed < MOST_FIRST && history(probe).begun++ < FIRST_OF_A_PROBE;
    detailed += hasRoom ? 1 : 0;
    underWay.add(new Observation(probe, hasRoom));
  }

  void operand(Span span, Object content) {
    underWay.get(underWay.size() - 1).addOperand(span, content);
  }

  /** Ends what was begun last. */
  void end(@Nullable Object content) {
    Observation observation = underWay.remove(underWay.size() - 1);
    fields.after(observation.probe);
    if (observation.probe.kind == null) {
      return;
    }
    observation.setValue(content);
    observation.order = ended++;
    if (observation.detailed) {
      first.add(observation);
    } else {
      history(observation.probe).last = observation;
    }
  }

  void note(Probe probe, @Nullable Object content) {
    begin(probe);
    end(content);
  }

  /** Returns a measure of the time that recording has taken. */
  long work() {
    return ended + fields.visits();
  }

  Trace trace(MacroLocation placement) {
    boolean failed = run.site != run.program.body.site; // Where a run is once its body has ended.
    List<Observation> kept = new ArrayList<>();
    for (History history : histories.values()) {
      if (history.last != null) {
        kept.add(history.last);
      }
    }
    Comparator<Observation> inOrder = Comparator.comparingLong(observation -> observation.order);
    kept.sort(inOrder);
    kept.subList(0, Math.max(0, kept.size() - MOST_LAST)).clear();
    kept.addAll(first);
    kept.sort(inOrder);
    List<TraceEvent> events = new ArrayList<>();
    for (Observation observation : kept) {
      events.add(event(observation, observation.probe.kind, observation.probe.label, placement));
    }
    for (int i = underWay.size() - 1; i >= 0; i--) {
      Probe probe = underWay.get(i).probe;
      fields.after(probe);
      if (failed && probe.kind != null && events.size() < kept.size() + MOST_UNFINISHED) {
        events.add(event(underWay.get(i), null, probe.span, placement));
      }
    }
    return new Trace(
        placement.file(),
        events,
        ended - kept.size(),
        fields.changes(placement),
        fields.isIncomplete());
  }

  private static TraceEvent event(
      Observation observation,
      TraceEvent.@Nullable Kind kind,
      Span label,
      MacroLocation placement) {
    Set<TraceEvent.Operand> operands = new LinkedHashSet<>();
    for (Observation.Operand operand : observation.operands) {
      operands.add(
          new TraceEvent.Operand(placement.code(operand.span()), Observation.show(operand.kept())));
    }
    String code = placement.code(label);
    if (kind == TraceEvent.Kind.CONDITION) {
      operands.remove(new TraceEvent.Operand(code, observation.value()));
    }
    return new TraceEvent(
        kind == null ? TraceEvent.Kind.UNFINISHED : kind,
        placement.line(observation.probe.span),
        placement.column(observation.probe.span),
        code,
        observation.value(),
        new ArrayList<>(operands));
  }

  private History history(Probe probe) {
    return histories.computeIfAbsent(probe, unused -> new History());
  }
}
