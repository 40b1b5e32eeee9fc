package dev.formacro.edit.rename;

import dev.formacro.diagnostic.Span;
import java.util.Comparator;
import java.util.List;

/** A text that is to take the place of a stretch of another. */
public record TextEdit(Span span, String text) {
  TextEdit movedBy(int offset) {
    return new TextEdit(new Span(span.start() + offset, span.end() + offset), text);
  }

  /** Makes changes that do not overlap. One that is listed twice is made once. */
  public static String apply(String original, List<TextEdit> changes) {
    return applyUpTo(original, changes, Integer.MAX_VALUE);
  }

  /** Returns about what making the changes takes of the heap: their texts, in a growing buffer. */
  public static long bytesToApply(List<TextEdit> changes) {
    return 4 * changes.stream().mapToLong(change -> change.text.length()).sum();
  }

  /**
   * Leaves out the changes that would come after a length, for a caller who refuses such a text.
   */
  public static String applyUpTo(String original, List<TextEdit> changes, int longest) {
    StringBuilder result = new StringBuilder();
    int done = 0;
    Comparator<TextEdit> byPosition = Comparator.comparingInt(change -> change.span.start());
    for (TextEdit change : changes.stream().distinct().sorted(byPosition).toList()) {
      if (result.length() > longest) {
        break;
      }
      result.append(original, done, change.span.start()).append(change.text);
      done = change.span.end();
    }
    return result.append(original, done, original.length()).toString();
  }
}
