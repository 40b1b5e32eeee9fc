package dev.formacro.edit.rename;

import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.diagnostic.Severity;
import dev.formacro.diagnostic.Source;
import dev.formacro.diagnostic.Span;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a rename would change in a text, what forbids it, and what it must leave to a person. */
public final class RenamePlan {
  /** The code of a warning about a string that holds the old name and was not changed. */
  public static final String POSSIBLE_USE = "possible-use";

  private final Source source;
  private final Set<TextEdit> changes = new LinkedHashSet<>();
  private final Set<Diagnostic> notes = new LinkedHashSet<>();

  RenamePlan(String text) {
    this.source = new Source(text);
  }

  public List<TextEdit> changes() {
    return List.copyOf(changes);
  }

  /** Returns the errors and the warnings, in source order. */
  public List<Diagnostic> notes() {
    return notes.stream().sorted(Comparator.comparingInt(note -> note.span().start())).toList();
  }

  public List<Diagnostic> errors() {
    return notes(Severity.ERROR);
  }

  public List<Diagnostic> warnings() {
    return notes(Severity.WARNING);
  }

  void change(TextEdit change) {
    changes.add(change);
  }

  void dropChanges() {
    changes.clear();
  }

  void refuse(Span span, String reason) {
    notes.add(Diagnostic.error("rename", reason, source, span));
  }

  void warn(String code, Span span, String message) {
    notes.add(Diagnostic.warning(code, message, source, span).withSuggestion("check it by hand"));
  }

  /** Takes over a note on a part of this text. */
  void add(Diagnostic note, Span span) {
    notes.add(note.at(source, span));
  }

  private List<Diagnostic> notes(Severity severity) {
    return notes().stream().filter(note -> note.severity() == severity).toList();
  }
}
