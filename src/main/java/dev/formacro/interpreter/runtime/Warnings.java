package dev.formacro.interpreter.runtime;

import dev.formacro.diagnostic.Diagnostic;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A run's warnings: a bounded list, which still has room for the first of each kind. */
final class Warnings {
  private static final int MOST = 100;

  private final List<Diagnostic> list = new ArrayList<>();
  private final Set<String> codes = new HashSet<>();

  boolean hasRoomFor(String code) {
    return list.size() < MOST || !codes.contains(code);
  }

  /** Adds a warning, unless it only repeats the last one. */
  void add(Diagnostic warning) {
    Diagnostic last = list.isEmpty() ? null : list.get(list.size() - 1);
    if (!warning.equals(last)) {
      list.add(warning);
      codes.add(warning.code());
    }
  }

  List<Diagnostic> toList() {
    return List.copyOf(list);
  }
}
