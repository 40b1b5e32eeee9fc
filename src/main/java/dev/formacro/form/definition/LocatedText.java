package dev.formacro.form.definition;

import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.diagnostic.Severity;
import dev.formacro.diagnostic.Source;
import dev.formacro.diagnostic.Span;
import dev.formacro.document.Item;
import dev.formacro.document.ScalarOffsets;
import dev.formacro.interpreter.observe.MacroLocation;
import dev.formacro.limit.meter.FormBudget;
import dev.formacro.syntax.Comment;
import dev.formacro.value.Spelling;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A text in a form's definition, such as a key or a macro, with its place in the form's file. */
public final class LocatedText implements FormBudget.Place {
  private final Source text;
  private final Item.@Nullable Scalar inFile;

  /** Found when first needed, as they take four times the room of the text. */
  private volatile @Nullable ScalarOffsets offsets;

  private LocatedText(String text, Item.@Nullable Scalar inFile) {
    this.text = new Source(Objects.requireNonNull(text));
    this.inFile = inFile;
  }

  public static LocatedText inCode(String text) {
    return new LocatedText(text, null);
  }

  static LocatedText inFile(Item.Scalar scalar) {
    return new LocatedText(scalar.text(), scalar);
  }

  public String text() {
    return text.text();
  }

  /** Moves a diagnostic that points into this text to the file, if there is one. */
  public Diagnostic locate(Diagnostic diagnostic) {
    return inFile == null
        ? diagnostic
        : diagnostic.at(inFile.source(), offsets(inFile).inDocument(diagnostic.span()));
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
    if (inFile == null) {
      return MacroLocation.of(text);
    }
    ScalarOffsets known = offsets(inFile);
    return new MacroLocation(
        text(), inFile.source(), at -> known.inDocument(new Span(at, at)).start());
  }

  /** Returns the first line comment to which YAML has joined code from a later line, or null. */
  public @Nullable Comment firstThatHidesCode(List<Comment> comments) {
    if (inFile != null && !comments.isEmpty()) {
      ScalarOffsets forNow = inFile.offsets();
      for (Comment comment : comments) {
        if (!comment.text().startsWith("/*") && hidesCode(comment, inFile.source(), forNow)) {
          return comment;
        }
      }
    }
    return null;
  }

  private static boolean hidesCode(Comment comment, Source file, ScalarOffsets offsets) {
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
  @Override
  public Diagnostic error(String code, String message) {
    return locate(Diagnostic.error(code, message, text, new Span(0, text().length())));
  }

  private ScalarOffsets offsets(Item.Scalar scalar) {
    ScalarOffsets known = offsets;
    if (known == null) {
      known = scalar.offsets();
      offsets = known;
    }
    return known;
  }
}
