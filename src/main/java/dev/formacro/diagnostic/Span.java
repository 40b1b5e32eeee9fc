package dev.formacro.diagnostic;

/**
 * A stretch of source text, as offsets into its Java string.
 *
 * @param start the first character
 * @param end just past the last character
 */
public record Span(int start, int end) {
  /** The span of something that was built in code and has no source text. */
  public static final Span NONE = new Span(0, 0);

  /** Checks that the span runs forwards. */
  public Span {
    if (start < 0 || end < start) {
      throw new IllegalArgumentException("not a span: " + start + ".." + end);
    }
  }

  /** Returns the smallest span that covers this one and the other. */
  public Span to(Span other) {
    return new Span(Math.min(start, other.start), Math.max(end, other.end));
  }
}
