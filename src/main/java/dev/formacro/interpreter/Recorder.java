package dev.formacro.interpreter;

import dev.formacro.diagnostic.Span;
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
    @Nullable Sighting last;
  }

  private final Run run;
  private final FieldLog fields;
  private final List<Sighting> underWay = new ArrayList<>();
  private final List<Sighting> first = new ArrayList<>();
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
    underWay.add(new Sighting(probe, hasRoom));
  }

  void operand(Span span, Object content) {
    underWay.get(underWay.size() - 1).addOperand(span, content);
  }

  /** Ends what was begun last. */
  void end(@Nullable Object content) {
    Sighting sighting = underWay.remove(underWay.size() - 1);
    fields.after(sighting.probe);
    if (sighting.probe.kind == null) {
      return;
    }
    sighting.setValue(content);
    sighting.order = ended++;
    if (sighting.detailed) {
      first.add(sighting);
    } else {
      history(sighting.probe).last = sighting;
    }
  }

  void note(Probe probe, @Nullable Object content) {
    begin(probe);
    end(content);
  }

  /** Notes a statement that ran unobserved. */
  void missed(Probe probe) {
    ended++;
    fields.afterUnobserved(probe);
  }

  /** Returns a measure of the time that recording has taken. */
  long work() {
    return ended + fields.visits();
  }

  Trace trace(Placement placement) {
    boolean failed = run.site != run.program.body.site; // Where a run is once its body has ended.
    List<Sighting> kept = new ArrayList<>();
    for (History history : histories.values()) {
      if (history.last != null) {
        kept.add(history.last);
      }
    }
    Comparator<Sighting> inOrder = Comparator.comparingLong(sighting -> sighting.order);
    kept.sort(inOrder);
    kept.subList(0, Math.max(0, kept.size() - MOST_LAST)).clear();
    kept.addAll(first);
    kept.sort(inOrder);
    List<TraceEvent> events = new ArrayList<>();
    for (Sighting sighting : kept) {
      events.add(event(sighting, sighting.probe.kind, sighting.probe.label, placement));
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
      Sighting sighting, TraceEvent.@Nullable Kind kind, Span label, Placement placement) {
    Set<TraceEvent.Operand> operands = new LinkedHashSet<>();
    for (Sighting.Operand operand : sighting.operands) {
      operands.add(
          new TraceEvent.Operand(placement.code(operand.span()), Sighting.show(operand.kept())));
    }
    String code = placement.code(label);
    if (kind == TraceEvent.Kind.CONDITION) {
      operands.remove(new TraceEvent.Operand(code, sighting.value()));
    }
    return new TraceEvent(
        kind == null ? TraceEvent.Kind.UNFINISHED : kind,
        placement.line(sighting.probe.span),
        placement.column(sighting.probe.span),
        code,
        sighting.value(),
        new ArrayList<>(operands));
  }

  private History history(Probe probe) {
    return histories.computeIfAbsent(probe, unused -> new History());
  }
}
