package dev.formacro.interpreter.observe;

import dev.formacro.binding.Differences;
import dev.formacro.binding.Preview;
import dev.formacro.diagnostic.Span;
import dev.formacro.interpreter.runtime.Program;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.text.Utf8;
import dev.formacro.trace.FieldChange;
import dev.formacro.value.Describe;
import dev.formacro.value.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds which line changed each field, by looking at {@code $values} after whatever may have
 * written to it. So it also sees writes through references, by destructuring and by builtins.
 */
final class FieldLog {
  /** After looking at so many elements, it looks only after the outermost statements. */
  private static final int CLOSE_VISITS = 200_000;

  private static final int MOST_VISITS = 300_000;
  private static final int MOST_FIELDS = 1000;

  private record Written(Object content, Span span) {}

  private final Run run;
  private final Map<String, ?> original;
  private final List<Span> failures = new ArrayList<>();
  private Map<String, Written> written = new LinkedHashMap<>();
  private int visits;
  private boolean aliased;
  private boolean lookIsDue;
  private boolean incomplete;

  FieldLog(Run run, Map<String, ?> original) {
    this.run = run;
    this.original = original;
  }

  /** Puts what has changed down to a probe that has just ended. */
  void after(Probe probe) {
    while (failures.size() < Math.min(run.runState().failures.size(), MOST_FIELDS + 1)) {
      failures.add(probe.span);
    }
    lookIsDue |= probe.writesValues || (aliased && probe.writesVariable);
    if (lookIsDue && visits < (probe.outermost ? MOST_VISITS : CLOSE_VISITS)) {
      look(run.globals[Program.VALUES_SLOT], probe.span);
      lookIsDue = false;
    }
    incomplete |= lookIsDue;
  }

  int visits() {
    return visits;
  }

  boolean isIncomplete() {
    return incomplete || written.size() + failures.size() > MOST_FIELDS;
  }

  List<FieldChange> changes(MacroLocation placement) {
    List<FieldChange> changes = new ArrayList<>();
    for (Map.Entry<String, String> failure : run.runState().failures.entrySet()) {
      if (changes.size() < Math.min(failures.size(), MOST_FIELDS)) {
        int line = placement.line(failures.get(changes.size()));
        String message = Describe.quote(Utf8.encode(Spelling.clip(failure.getValue())));
        changes.add(new FieldChange(MacroLocation.oneLine(failure.getKey()), line, message, true));
      }
    }
    written.forEach(
        (path, last) -> {
          if (changes.size() < MOST_FIELDS) {
            boolean rejected = last.content.equals(false);
            String field =
                rejected && path.endsWith(".0") ? path.substring(0, path.length() - 2) : path;
            int line = placement.line(last.span);
            changes.add(
                new FieldChange(
                    MacroLocation.oneLine(field), line, Preview.of(last.content), rejected));
          }
        });
    changes.sort((a, b) -> Integer.compare(a.line(), b.line()));
    return changes;
  }

  private void look(@Nullable Object values, Span span) {
    Map<String, Written> now = new LinkedHashMap<>();
    if (values != null) {
      Differences differences = new Differences(values, original);
      visits += 1 + differences.visits();
      aliased = differences.sawReference();
      incomplete |= !differences.isComplete();
      differences
          .fields()
          .forEach(
              (path, content) -> {
                Written before = written.get(path);
                boolean same = before != null && Differences.same(before.content, content);
                now.put(path, before != null && same ? before : new Written(content, span));
              });
    }
    written = now;
  }
}
