package dev.formacro.form.definition;

import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.diagnostic.Severity;
import dev.formacro.diagnostic.Source;
import dev.formacro.diagnostic.Span;
import dev.formacro.document.Item;
import dev.formacro.document.ScalarOffsets;
import dev.formacro.interpreter.observe.MacroLocation;
import dev.formacro.syntax.Comment;
import dev.formacro.value.Spelling;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A text in a form's definition, such as a key or a macro, with its place in the form's file. */
public final class LocatedText {
  private final String text;
  private final @Nullable Source file;
  private final @Nullable ScalarOffsets offsets;

  private LocatedText(String text, @Nullable Source file, @Nullable ScalarOffsets offsets) {
    this.text = Objects.requireNonNull(text);
    this.file = file;
    this.offsets = offsets;
  }

  public static LocatedText inCode(String text) {
    return new LocatedText(text, null, null);
  }

  static LocatedText inFile(Item.Scalar scalar) {
    return new LocatedText(scalar.text(), scalar.source(), scalar.offsets());
  }

  public String text() {
    return text;
  }

  /** Moves a diagnostic that points into this text to the file, if there is one. */
  public Diagnostic locate(Diagnostic diagnostic) {
    return file == null || offsets == null
        ? diagnostic
        : diagnostic.at(file, offsets.inDocument(diagnostic.span()));
  }

  /** As {@link #locate(Diagnostic)}, and says in the message whose macro this is. */
  public Diagnostic locate(Diagnostic found, String owner) {
    String message = "in " + Spelling.clip(owner) + ": " + found.message();
    Diagnostic owned =
        found.severity() == Severity.ERROR
            ? Diagnostic.error(found.code(), message, found.source(), found.span())
            : Diagnostic.warning(found.code(), message, found.source(), found.span());
    return locate(owned.withSuggestion(found.suggestion().orElse(null)));
  }

  /** Returns where this text, as a macro, lies. */
  public MacroLocation location() {
    ScalarOffsets known = offsets;
    return file == null || known == null
        ? MacroLocation.of(new Source(text))
        : new MacroLocation(text, file, at -> known.inDocument(new Span(at, at)).start());
  }

  /** Tells whether YAML has joined code from a later line of the file to a line comment. */
  public boolean hidesCode(Comment comment) {
    if (file == null || offsets == null || comment.text().startsWith("/*")) {
      return false;
    }
    int start = comment.span().start();
    Span written =
        offsets.inDocument(new Span(start, start + comment.text().stripTrailing().length()));
    for (int line = file.line(written.start()) + 1; line <= file.line(written.end()); line++) {
      Span span = file.lineSpan(line);
      String joined = file.text().substring(span.start(), span.end()).strip();
      if (!joined.startsWith("//") && !joined.startsWith("#")) {
        return true;
      }
    }
    return false;
  }

  /** Makes an error about this text as a whole. */
  public Diagnostic error(String code, String message) {
    return locate(Diagnostic.error(code, message, new Source(text), new Span(0, text.length())));
  }
}
