package dev.formacro.check.mistakes;

import dev.formacro.diagnostic.Span;
import dev.formacro.value.Spelling;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one function, or the top level, does with its variables. */
final class VariableScope {
  static final String VALUES = "values";

  /** Stands for a first key that is computed or appended. */
  static final String ANY_KEY = "*";

  private static final class Uses {
    final Span first;
    final Set<String> filledKeys = new HashSet<>();
    final Set<String> readKeys = new HashSet<>();
    boolean assigned;
    boolean read;

    /** A function has it as a global, and so may set it at any time. */
    boolean global;

    /** The macro asks whether it is set, and so expects that it may not be. */
    boolean tested;

    Uses(Span first) {
      this.first = first;
    }
  }

  final EarlyReads order = new EarlyReads();
  private final @Nullable VariableScope outer;
  private final boolean closure;
  private final Map<String, Uses> all = new LinkedHashMap<>();
  private final Set<String> set = new LinkedHashSet<>();

  /** The outer ones are those around a closure, or the top level's for a declared function. */
  VariableScope(@Nullable VariableScope outer, boolean closure) {
    this.outer = outer;
    this.closure = closure;
  }

  /** Notes a write to a whole variable for a null key, and else to one of its elements. */
  void write(String name, @Nullable String firstKey, Span span) {
    Uses uses = uses(name, span);
    set.add(name);
    order.write(name);
    if (firstKey == null) {
      uses.assigned = true;
    } else {
      uses.filledKeys.add(firstKey);
    }
  }

  void writeFromFunction(String name, Span span) {
    write(name, null, span);
    uses(name, span).global = true;
  }

  void read(String name, @Nullable String firstKey, boolean tested, Span span) {
    Uses uses = uses(name, span);
    order.read(name, span);
    uses.read = true;
    uses.tested |= tested;
    if (firstKey != null && !firstKey.equals(ANY_KEY)) {
      uses.readKeys.add(firstKey);
    }
  }

  void report(Findings findings) {
    all.forEach(
        (name, uses) -> {
          if (name.equals(VALUES)) {
            reportValues(uses, findings);
          } else if (!set.contains(name) && (!uses.tested || isMisspeltValues(name, uses))) {
            findings.warning(
                Code.UNDEFINED_VARIABLE,
                uses.first,
                "$" + Spelling.clip(name) + " is read but never set",
                advice(name, findings));
          } else if (!uses.tested && !uses.global) {
            reportEarlyRead(name, findings);
          }
        });
  }

  private void reportEarlyRead(String name, Findings findings) {
    Span read = order.earlyRead(name);
    if (read != null) {
      String message = "$" + Spelling.clip(name) + " is read before anything has set it";
      findings.warning(Code.UNDEFINED_VARIABLE, read, message, "give it a value first");
    }
  }

  /** A function may build an array of its own with this name, if it then makes use of it. */
  private void reportValues(Uses uses, Findings findings) {
    boolean buildsItsOwn =
        uses.read
            && !uses.filledKeys.isEmpty()
            && (uses.filledKeys.contains(ANY_KEY) || uses.filledKeys.containsAll(uses.readKeys));
    if (!uses.assigned && !buildsItsOwn) {
      String mark = uses.filledKeys.isEmpty() ? "" : "&";
      findings.warning(
          Code.MISSING_GLOBAL,
          uses.first,
          "inside a function, $values is not the form's values",
          closure
              ? "add 'use (" + mark + "$values)' after the parameters"
              : "write 'global $values;' first");
    }
  }

  /** A test hides this slip from every run: {@code $value['age'][0] ?? 0}. */
  private static boolean isMisspeltValues(String name, Uses uses) {
    return !uses.readKeys.isEmpty() && Spelling.nearest(name, Set.of(VALUES)) != null;
  }

  private String advice(String name, Findings findings) {
    String shown = "$" + Spelling.clip(name);
    if (outer != null && outer.set.contains(name)) {
      return closure
          ? "add 'use (" + shown + ")' after the parameters"
          : "pass it as an argument, or write 'global " + shown + ";' first";
    }
    String nearest = findings.nearest(name, set);
    return nearest == null ? "give it a value first" : "did you mean $" + nearest + "?";
  }

  private Uses uses(String name, Span span) {
    return all.computeIfAbsent(name, unused -> new Uses(span));
  }
}
