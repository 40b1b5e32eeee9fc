package dev.formacro.form;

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
final class Written {
  private final String text;
  private final @Nullable Source file;
  private final @Nullable ScalarOffsets offsets;

  private Written(String text, @Nullable Source file, @Nullable ScalarOffsets offsets) {
    this.text = Objects.requireNonNull(text);
    this.file = file;
    this.offsets = offsets;
  }

  static Written inCode(String text) {
    return new Written(text, null, null);
  }

  static Written inFile(Item.Scalar scalar) {
    return new Written(scalar.text(), scalar.source(), scalar.offsets());
  }

  String text() {
    return text;
  }

  /** Moves a diagnostic that points into this text to the file, if there is one. */
  Diagnostic locate(Diagnostic diagnostic) {
    return file == null || offsets == null
        ? diagnostic
        : diagnostic.at(file, offsets.inDocument(diagnostic.span()));
  }

  /** As {@link #locate(Diagnostic)}, and says in the message whose macro this is. */
  Diagnostic locate(Diagnostic found, String owner) {
    String message = "in " + Spelling.clip(owner) + ": " + found.message();
    Diagnostic owned =
        found.severity() == Severity.ERROR
            ? Diagnostic.error(found.code(), message, found.source(), found.span())
            : Diagnostic.warning(found.code(), message, found.source(), found.span());
    return locate(owned.withSuggestion(found.suggestion().orElse(null)));
  }

  /** Returns where this text, as a macro, lies. */
  MacroLocation placement() {
    ScalarOffsets known = offsets;
    return file == null || known == null
        ? MacroLocation.of(new Source(text))
        : new MacroLocation(text, file, at -> known.inDocument(new Span(at, at)).start());
  }

  /** Tells whether YAML has joined code from a later line of the file to a line comment. */
  boolean hidesCode(Comment comment) {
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
  Diagnostic error(String code, String message) {
    return locate(Diagnostic.error(code, message, new Source(text), new Span(0, text.length())));
  }
}
