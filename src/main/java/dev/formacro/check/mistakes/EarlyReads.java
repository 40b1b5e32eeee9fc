package dev.formacro.check.mistakes;

import dev.formacro.diagnostic.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Is told of one function's reads and writes in the order of a run, and finds the reads that no
 * write can have come before.
 */
final class EarlyReads {
  private final Set<String> mayBeSet = new HashSet<>();

  /** The same names, in the order in which they came. */
  private final List<String> arrivals = new ArrayList<>();

  private final Map<String, Span> early = new HashMap<>();

  /** Reads that the outermost loop may put off to a later round, and what that loop sets. */
  private Map<String, Span> deferred = new HashMap<>();

  private Set<String> setInLoop = new HashSet<>();
  private boolean inLoop;

  /** The first round of that loop may pass over the code at hand. */
  private boolean avoidable;

  private boolean afterContinue;

  void write(String name) {
    if (inLoop) {
      setInLoop.add(name);
    }
    arrive(name);
  }

  void read(String name, Span span) {
    if (!mayBeSet.contains(name)) {
      (inLoop && (avoidable || afterContinue) ? deferred : early).putIfAbsent(name, span);
    }
  }

  /** Returns the first read of a variable that comes too early, if there is one. */
  @Nullable Span earlyRead(String name) {
    return early.get(name);
  }

  /** Follows code that may or may not run. */
  void maybe(Runnable code) {
    boolean before = avoidable;
    avoidable = true;
    code.run();
    avoidable = before;
  }

  /** Follows a branch, and returns what it newly sets. The other branches do not see that. */
  List<String> branch(Runnable code) {
    int mark = arrivals.size();
    code.run();
    List<String> added = arrivals.subList(mark, arrivals.size());
    List<String> hidden = new ArrayList<>(added);
    hidden.forEach(mayBeSet::remove);
    added.clear();
    return hidden;
  }

  /** Goes on after the branches that set these variables. */
  void join(List<String> hidden) {
    hidden.forEach(this::arrive);
  }

  /** Follows one round of a loop. */
  void loop(Runnable round) {
    if (inLoop) {
      maybe(round);
      return;
    }
    boolean before = avoidable;
    inLoop = true;
    avoidable = false;
    afterContinue = false;
    round.run();
    inLoop = false;
    avoidable = before;
    deferred.keySet().removeIf(setInLoop::contains);
    deferred.forEach(early::putIfAbsent);
    deferred = new HashMap<>();
    setInLoop = new HashSet<>();
  }

  void noteContinue() {
    afterContinue = true;
  }

  private void arrive(String name) {
    if (mayBeSet.add(name)) {
      arrivals.add(name);
    }
  }
}
