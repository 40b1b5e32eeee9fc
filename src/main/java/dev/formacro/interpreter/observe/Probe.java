package dev.formacro.interpreter.observe;

import dev.formacro.diagnostic.Span;
import dev.formacro.trace.TraceEvent;
import org.jspecify.annotations.Nullable;

/** A statement, condition or assignment that a traced run reports on. */
final class Probe {
  /** Null for code that is no event of its own, and is watched only for the fields it changes. */
  final TraceEvent.@Nullable Kind kind;

  final Span span;

  /** The code that its events show. */
  final Span label;

  /** Whether it lies in no other statement and no function, and so runs once at the most. */
  boolean outermost;

  boolean writesVariable;
  boolean writesValues;

  Probe(TraceEvent.@Nullable Kind kind, Span span) {
    this(kind, span, span);
  }

  Probe(TraceEvent.@Nullable Kind kind, Span span, Span label) {
    this.kind = kind;
    this.span = span;
    this.label = label;
  }

  /** Answers for the writes of a probe inside it that has no observer. */
  void takeOver(Probe inner) {
    writesVariable |= inner.writesVariable;
    writesValues |= inner.writesValues;
  }
}
