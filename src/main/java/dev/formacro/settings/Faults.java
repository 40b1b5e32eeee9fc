package dev.formacro.settings;

import dev.formacro.diagnostic.Source;
import java.util.ArrayList;
import java.util.List;

/** Collects what is wrong with a file. It quotes no line, as one may hold a secret. */
final class Faults {
  private static final int MOST_SHOWN = 100;

  private final String file;
  private final Source source;
  private final List<String> shown = new ArrayList<>();

  Faults(String file, String text) {
    this.file = file;
    this.source = new Source(text);
  }

  int line(int offset) {
    return source.line(offset);
  }

  void add(int offset, String reason) {
    if (shown.size() < MOST_SHOWN) {
      shown.add(file + ":" + line(offset) + ":" + source.column(offset) + ": error: " + reason);
    } else if (shown.size() == MOST_SHOWN) {
      add("there are more faults");
    }
  }

  /** Adds a fault that has no position. */
  void add(String reason) {
    shown.add(file + ": error: " + reason);
  }

  void throwIfAny() {
    if (!shown.isEmpty()) {
      throw new SettingsException(shown);
    }
  }
}
