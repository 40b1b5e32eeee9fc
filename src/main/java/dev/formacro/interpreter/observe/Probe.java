package dev.formacro.interpreter.observe;

import dev.formacro.diagnostic.Span;
import dev.formacro.trace.TraceEvent;
import org.jspecify.annotations.Nullable;

/** A statement, condition or assignment that a traced run reports on. */
final class Probe {
  /** Null for a statement that is no event of its own. */
  final TraceEvent.@Nullable Kind kind;

  final Span span;

  /** The code that its events show. */
  final Span label;

  /** Whether it lies in no other statement, and so runs once at the most. */
  boolean outermost;

  /** The Java frames that observing a statement takes. */
  int frames = 1;

  boolean writesVariable;
  boolean writesValues;

  Probe(TraceEvent.@Nullable Kind kind, Span span, Span label) {
    this.kind = kind;
    this.span = span;
    this.label = label;
  }
}
