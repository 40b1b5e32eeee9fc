package dev.formacro.cli;

import dev.formacro.MacroEngine;
import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.diagnostic.Source;
import dev.formacro.diagnostic.Span;
import dev.formacro.edit.rename.FieldRename;
import dev.formacro.edit.rename.RenamePlan;
import dev.formacro.edit.rename.RenamePlanner;
import dev.formacro.edit.rename.TextEdit;
import dev.formacro.files.FileException;
import dev.formacro.files.HeapShare;
import dev.formacro.files.TextFile;
import dev.formacro.files.TextLines;
import dev.formacro.files.TooLargeException;
import dev.formacro.text.TextPieces;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Works out one file's new text. JSON Lines go slice by slice, since a plan is larger than its
 * text.
 */
final class RenamedFile {
  private static final int SLICE_CHARS = 1 << 14;

  private RenamedFile() {}

  /**
   * Returns the file with the new name, or null if it does not change.
   *
   * @throws FileException if the work does not fit the heap
   */
  static @Nullable TextFile of(
      TextFile file, FieldRename rename, MacroEngine engine, Consumer<Diagnostic> notes)
      throws FileException {
    try {
      return bySlices(file, rename, engine, notes);
    } catch (TooLargeException e) {
      throw new FileException(file.name(), e);
    }
  }

  private static @Nullable TextFile bySlices(
      TextFile file, FieldRename rename, MacroEngine engine, Consumer<Diagnostic> notes) {
    String text = file.exactText();
    boolean lines = TextLines.isJsonLines(file.name());
    Source whole = new Source(text);
    TextPieces edited = new TextPieces();
    boolean changed = false;
    int start = 0;
    do {
      String slice =
          text.substring(start, lines ? nextLineStart(whole, start + SLICE_CHARS) : text.length());
      RenamePlan plan = RenamePlanner.of(file.name(), slice, rename, engine);
      for (Diagnostic note : plan.notes()) {
        notes.accept(
            note.at(whole, new Span(start + note.span().start(), start + note.span().end())));
      }
      changed |= !plan.changes().isEmpty();
      HeapShare.forEdit().requireRoom(TextEdit.bytesToApply(plan.changes()));
      edited.accept(TextEdit.apply(slice, plan.changes()));
      HeapShare.forEdit().requireRoom(edited.bytes());
      start += slice.length();
    } while (start < text.length());
    return changed ? file.withExactText(edited.toString()) : null;
  }

  private static int nextLineStart(Source source, int offset) {
    int line = source.line(offset);
    return line < source.lineCount() ? source.lineSpan(line + 1).start() : source.text().length();
  }
}
