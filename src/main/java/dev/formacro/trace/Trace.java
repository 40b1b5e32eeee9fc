package dev.formacro.trace;

import dev.formacro.diagnostic.Source;
import dev.formacro.diagnostic.Span;
import java.util.List;

/**
 * What one run of a macro did. Its size is bounded, however long the run was.
 *
 * @param source the text whose lines it names
 * @param events in order of their end; of a place that is passed often, the first ten and the last
 * @param omittedEvents how many more there were at the least
 * @param fields what the run left changed or rejected, or had so far when it failed
 * @param omitsFields whether the run wrote too much to follow: fields may then be missing, or have
 *     the line of the loop or call in which they were set
 */
public record Trace(
    Source source,
    List<TraceEvent> events,
    long omittedEvents,
    List<FieldChange> fields,
    boolean omitsFields) {
  /** Copies the lists. */
  public Trace {
    events = List.copyOf(events);
    fields = List.copyOf(fields);
  }

  /** Returns the events under their source lines, and then the fields. Each line ends in LF. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    int width = Integer.toString(source.lineCount()).length();
    int shownLine = 0;
    for (TraceEvent event : events) {
      if (event.line() != shownLine) {
        shownLine = event.line();
        String number = Integer.toString(shownLine);
        text.append(" ".repeat(width - number.length()) + number + " | " + shownLine(shownLine));
      }
      text.append(" ".repeat(width)).append(" :   ").append(event).append('\n');
    }
    if (omittedEvents > 0) {
      text.append("(" + omittedEvents + " more events are left out)\n");
    }
    for (FieldChange field : fields) {
      text.append(field).append('\n');
    }
    return omitsFields ? text + "(the run did too much to follow each field)\n" : text.toString();
  }

  private String shownLine(int line) {
    Span span = source.lineSpan(line);
    int start = span.start();
    while (start < span.end() && source.text().charAt(start) <= ' ') {
      start++;
    }
    String excerpt = source.excerpt(new Span(start, start));
    return excerpt.substring(0, excerpt.indexOf('\n')).strip() + "\n";
  }
}
