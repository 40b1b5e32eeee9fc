package dev.formacro.check.mistakes;

import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.diagnostic.Severity;
import dev.formacro.diagnostic.Source;
import dev.formacro.diagnostic.Span;
import dev.formacro.interpreter.runtime.NameError;
import dev.formacro.value.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the findings in one macro. Their number, and the work on suggestions, is bounded. */
public final class Findings {
  /** Errors and warnings are counted apart, so that no run of warnings hides an error. */
  private static final int MOST_OF_A_SEVERITY = 100;

  private final Source source;
  private final List<Diagnostic> all = new ArrayList<>();
  private final Set<String> places = new HashSet<>();
  private final Map<Severity, Integer> counts = new EnumMap<>(Severity.class);
  private final Allowance.Pool spelling;

  Findings(String text, Allowance allowance) {
    this.spelling = allowance.spelling;
    this.source = new Source(text);
  }

  /** Reports what stops any run that reaches it. */
  public void error(Code code, Span span, String message, @Nullable String suggestion) {
    add(Diagnostic.error(code.text(), message, source, span).withSuggestion(suggestion));
  }

  void error(Code code, Span span, NameError complaint) {
    error(code, span, complaint.message(), complaint.advice());
  }

  /** Reports what a run survives, though not as its author meant. */
  public void warning(Code code, Span span, String message, @Nullable String suggestion) {
    add(Diagnostic.warning(code.text(), message, source, span).withSuggestion(suggestion));
  }

  /** Adds a finding, unless one of its kind starts at the same place. */
  void add(Diagnostic finding) {
    int count = counts.getOrDefault(finding.severity(), 0);
    if (count < MOST_OF_A_SEVERITY && places.add(finding.span().start() + finding.code())) {
      counts.put(finding.severity(), count + 1);
      all.add(finding);
    }
  }

  /** Returns the known name that was probably meant, if the search is still affordable. */
  public @Nullable String nearest(String name, Collection<String> known) {
    long work = (long) known.size() * (name.length() + 1) * (name.length() + 4);
    if (work > spelling.left()) {
      return null;
    }
    spelling.spend(work);
    return Spelling.nearest(name, known);
  }

  int line(Span span) {
    return source.line(span.start());
  }

  /** Returns them in source order. */
  public List<Diagnostic> sorted() {
    List<Diagnostic> sorted = new ArrayList<>(all);
    sorted.sort(
        Comparator.<Diagnostic>comparingInt(finding -> finding.span().start())
            .thenComparing(Diagnostic::code));
    return List.copyOf(sorted);
  }
}
