package dev.formacro.check.mistakes;

import dev.formacro.diagnostic.Span;
import dev.formacro.syntax.Expression;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/** Where in the source a variable of each name may change, whichever function it belongs to. */
final class VariableChanges {
  private final Map<String, NavigableSet<Integer>> offsets = new HashMap<>();
  private final Set<String> outlivingCalls = new HashSet<>();
  private boolean hasReferences;

  void note(Expression.Variable variable) {
    offsets
        .computeIfAbsent(variable.name(), unused -> new TreeSet<>())
        .add(variable.span().start());
  }

  /** Notes a global or static variable, which any call may change. */
  void noteOutlivesCalls(String name) {
    outlivingCalls.add(name);
  }

  /** Notes an ampersand, after which any variable may change through any other. */
  void noteReference() {
    hasReferences = true;
  }

  boolean mayChangeWithin(String name, Span span) {
    return hasReferences || outlivingCalls.contains(name) || isChangedWithin(name, span);
  }

  boolean isChangedWithin(String name, Span span) {
    NavigableSet<Integer> all = offsets.get(name);
    return all != null && anyWithin(all, span);
  }

  static boolean anyWithin(NavigableSet<Integer> offsets, Span span) {
    Integer next = offsets.ceiling(span.start());
    return next != null && next < span.end();
  }
}
