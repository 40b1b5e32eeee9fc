package dev.formacro.diagnostic;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One thing that is wrong with a macro, in its author's words, and where it is. Immutable. */
public final class Diagnostic {
  private final Severity severity;
  private final String code;
  private final String message;
  private final @Nullable String suggestion;
  private final Source source;
  private final Span span;

  private Diagnostic(
      Severity severity,
      String code,
      String message,
      @Nullable String suggestion,
      Source source,
      Span span) {
    this.severity = severity;
    this.code = code;
    this.message = message;
    this.suggestion = suggestion;
    this.source = source;
    this.span = span;
  }

  /** Makes an error. */
  public static Diagnostic error(String code, String message, Source source, Span span) {
    return new Diagnostic(Severity.ERROR, code, message, null, source, span);
  }

  /** Makes a warning. */
  public static Diagnostic warning(String code, String message, Source source, Span span) {
    return new Diagnostic(Severity.WARNING, code, message, null, source, span);
  }

  /** Returns a copy that says what to do, or one without advice for null. */
  @SuppressWarnings("exports")
  public Diagnostic withSuggestion(@Nullable String suggestion) {
    return new Diagnostic(severity, code, message, suggestion, source, span);
  }

  /** Returns a copy that points elsewhere, such as into the file that holds the macro. */
  public Diagnostic at(Source source, Span span) {
    return new Diagnostic(severity, code, message, suggestion, source, span);
  }

  /** Returns how serious it is. */
  public Severity severity() {
    return severity;
  }

  /** Returns the kind of fault as a name that stays the same across releases: {@code syntax}. */
  public String code() {
    return code;
  }

  /** Returns what is wrong. Its wording stays the same across releases, unless it was wrong. */
  public String message() {
    return message;
  }

  /** Returns what to do about it, where that is known. */
  public Optional<String> suggestion() {
    return Optional.ofNullable(suggestion);
  }

  /** Returns the text that the span points into. */
  public Source source() {
    return source;
  }

  /** Returns the text at fault. */
  public Span span() {
    return span;
  }

  /** Returns the line on which the span starts, from 1. */
  public int line() {
    return source.line(span.start());
  }

  /** Returns the column at which the span starts, from 1. */
  public int column() {
    return source.column(span.start());
  }

  /** Returns the source line with a caret under the fault. */
  public String excerpt() {
    return source.excerpt(span);
  }

  @Override
  @SuppressWarnings("exports")
  public boolean equals(@Nullable Object other) {
    return other instanceof Diagnostic that
        && severity == that.severity
        && code.equals(that.code)
        && message.equals(that.message)
        && Objects.equals(suggestion, that.suggestion)
        && span.equals(that.span)
        && source.text().equals(that.source.text());
  }

  @Override
  public int hashCode() {
    return Objects.hash(code, message, span);
  }

  /** Returns {@code line:column: severity: message; suggestion}. */
  @Override
  public String toString() {
    String kind = severity == Severity.ERROR ? "error" : "warning";
    String advice = suggestion == null ? "" : "; " + suggestion;
    return line() + ":" + column() + ": " + kind + ": " + message + advice;
  }
}
