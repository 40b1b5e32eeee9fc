package dev.formacro.release;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * What users can rely on, as one fact a line. Facts are worded so that a compatible change only
 * adds lines. The exception is a duty, {@code SUBJECT requires SOMETHING}: it may go, but a subject
 * that users know may get no new one.
 */
record Listing(SortedSet<String> lines) {
  static final String REQUIRES = " requires ";

  static Listing of(Collection<String> lines) {
    return new Listing(new TreeSet<>(lines));
  }

  /** Describes each way in which a later listing fails those who rely on this one. */
  List<String> breaksIn(Listing later) {
    List<String> breaks = new ArrayList<>();
    for (String line : lines) {
      if (!line.contains(REQUIRES) && !later.lines.contains(line)) {
        breaks.add("removed or changed: " + line);
      }
    }
    for (String line : later.lines) {
      int subjectEnd = line.indexOf(REQUIRES);
      if (subjectEnd >= 0 && !lines.contains(line) && knows(line.substring(0, subjectEnd))) {
        breaks.add("newly required: " + line);
      }
    }
    return breaks;
  }

  private boolean knows(String subject) {
    return lines.contains(subject);
  }
}
