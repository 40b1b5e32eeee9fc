package dev.formacro.settings;

import dev.formacro.MacroEngine;
import dev.formacro.files.TextFile;
import dev.formacro.value.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a host asks of an {@link EnvFile}. An entry may be absent unless it is {@link #required} or
 * {@link #notEmpty}. Not thread-safe.
 */
public final class Checks {
  /** The reader gives the constant, or null for a text that does not pass. */
  private record Kind(String name, String wanted, Function<String, @Nullable Object> reader) {}

  private final TextFile file;
  private final Map<String, Entry> entries;
  private final Set<String> required = new LinkedHashSet<>();
  private final Set<String> notEmpty = new LinkedHashSet<>();
  private final List<Kind> kinds = new ArrayList<>();
  private @Nullable Set<String> allowed;

  Checks(TextFile file, Map<String, Entry> entries) {
    this.file = file;
    this.entries = entries;
  }

  /** Hides all other entries from macros. Further calls add to the list. */
  public Checks allowOnly(String... names) {
    if (allowed == null) {
      allowed = new LinkedHashSet<>();
    }
    allowed.addAll(List.of(names));
    return this;
  }

  /** Asks that entries are there. */
  public Checks required(String... names) {
    required.addAll(List.of(names));
    return this;
  }

  /** Asks that entries are there, and hold more than white space. */
  public Checks notEmpty(String... names) {
    notEmpty.addAll(List.of(names));
    return required(names);
  }

  /** Asks for whole numbers, which macros then see as ints however they are written. */
  public Checks integer(String... names) {
    return kind(names, "a whole number of up to 64 bits", Readings::integer);
  }

  /** Asks for true, yes, on or 1, or their opposites, which macros then see as booleans. */
  public Checks bool(String... names) {
    return kind(names, "true or false (or yes, no, on, off, 1 or 0)", Readings::bool);
  }

  /** Asks for one of some texts, which macros then see as text. */
  public Checks oneOf(String name, String... choices) {
    List<String> texts = List.of(choices);
    String wanted = "one of " + String.join(", ", texts);
    kinds.add(new Kind(name, wanted, text -> texts.contains(text) ? text : null));
    return this;
  }

  /**
   * Returns the constants, in the file's order. Where no check gives the type, a value without
   * quotes is a Boolean for true or false, and a Long or a Double if a macro would print that
   * number just as it is written. All else, such as {@code 007} and {@code 4.90}, is a String.
   *
   * @throws SettingsException with every failure, also each name that a macro cannot use
   */
  public Map<String, Object> constants() {
    Faults faults = Faults.errors(file.name(), file.exactText());
    MacroEngine.Builder trial = MacroEngine.builder();
    Map<String, Object> constants = new LinkedHashMap<>();
    for (Entry entry : entries.values()) {
      Object value = read(entry, faults);
      if (allowed == null || allowed.contains(entry.name())) {
        try {
          trial.constant(entry.name(), value);
          constants.put(entry.name(), value);
        } catch (IllegalArgumentException unusable) {
          faults.add(entry.lines().start(), String.valueOf(unusable.getMessage()));
        }
      }
    }
    for (String name : required) {
      if (!entries.containsKey(name)) {
        String nearest = Spelling.nearest(name, entries.keySet());
        faults.add(name + " is missing" + (nearest == null ? "" : "; the file has " + nearest));
      }
    }
    faults.throwIfAny();
    return Collections.unmodifiableMap(constants);
  }

  private Checks kind(String[] names, String wanted, Function<String, @Nullable Object> reader) {
    for (String name : names) {
      kinds.add(new Kind(name, wanted, reader));
    }
    return this;
  }

  private Object read(Entry entry, Faults faults) {
    String text = entry.value();
    Object value = entry.quotes() == Quotes.NONE ? Readings.natural(text) : text;
    if (notEmpty.contains(entry.name()) && text.isBlank()) {
      faults.add(entry.written().start(), entry.name() + " must not be empty");
      return value;
    }
    for (Kind kind : kinds) {
      Object reading = kind.name().equals(entry.name()) ? kind.reader().apply(text) : value;
      if (reading == null) {
        String shown = Quotes.DOUBLE.spell(Spelling.clip(text));
        String reason = entry.name() + " must be " + kind.wanted() + ", not " + shown;
        faults.add(entry.written().start(), reason);
      } else {
        value = reading;
      }
    }
    return value;
  }
}
