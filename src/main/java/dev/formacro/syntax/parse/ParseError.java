package dev.formacro.syntax.parse;

import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.diagnostic.Source;
import dev.formacro.diagnostic.Span;
import org.jspecify.annotations.Nullable;

/** A mistake in the source. It unwinds to the statement around it, so it needs no stack trace. */
final class ParseError extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String code;
  private final transient Span span;
  private final @Nullable String advice;

  private ParseError(String code, Span span, String message, @Nullable String advice) {
    super(message, null, false, false);
    this.code = code;
    this.span = span;
    this.advice = advice;
  }

  static ParseError syntax(Span span, String message) {
    return new ParseError("syntax", span, message, null);
  }

  static ParseError syntax(Span span, String message, @Nullable String advice) {
    return new ParseError("syntax", span, message, advice);
  }

  /** Refuses PHP that is outside the dialect. */
  static ParseError unsupported(Span span, String construct, @Nullable String advice) {
    return new ParseError("unsupported", span, "macros cannot use " + construct, advice);
  }

  /** Quotes a bit of source for a message, which stays short and on one line. */
  static String quote(String text) {
    int end = 0;
    while (end < Math.min(text.length(), 40) && !Character.isISOControl(text.charAt(end))) {
      end += Character.charCount(text.codePointAt(end));
    }
    String shown = text.substring(0, end) + (end < text.length() ? "..." : "");
    return shown.startsWith("'") ? shown : "'" + shown + "'";
  }

  Diagnostic in(Source source) {
    return Diagnostic.error(code, String.valueOf(getMessage()), source, span)
        .withSuggestion(advice);
  }
}
