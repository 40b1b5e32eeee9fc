package dev.formacro.settings;

import dev.formacro.diagnostic.Source;
import java.util.ArrayList;
import java.util.List;

/** Collects what is wrong with a file. It quotes no line, as one may hold a secret. */
final class Faults {
  private static final int MOST_SHOWN = 100;

  private final String file;
  private final Source source;
  private final String severity;
  private final List<String> shown = new ArrayList<>();

  static Faults errors(String file, String text) {
    return new Faults(file, text, "error");
  }

  static Faults warnings(String file, String text) {
    return new Faults(file, text, "warning");
  }

  private Faults(String file, String text, String severity) {
    this.file = file;
    this.severity = severity;
    this.source = new Source(text);
  }

  int line(int offset) {
    return source.line(offset);
  }

  void add(int offset, String reason) {
    if (shown.size() < MOST_SHOWN) {
      String place = file + ":" + line(offset) + ":" + source.column(offset);
      shown.add(place + ": " + severity + ": " + reason);
    } else if (shown.size() == MOST_SHOWN) {
      add("there are more faults");
    }
  }

  /** Adds a fault that has no position. */
  void add(String reason) {
    shown.add(file + ": " + severity + ": " + reason);
  }

  List<String> messages() {
    return List.copyOf(shown);
  }

  void throwIfAny() {
    if (!shown.isEmpty()) {
      throw new SettingsException(shown);
    }
  }
}
