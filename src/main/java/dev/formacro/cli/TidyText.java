package dev.formacro.cli;

import dev.formacro.limit.Limits;
import dev.formacro.syntax.Printer;
import dev.formacro.syntax.Script;
import dev.formacro.text.TextPieces;
import java.util.function.Consumer;

/**
 * Takes a macro's tidy text piece by piece. It keeps no more than what could equal the old text or
 * be stored as a macro, since indentation can make the whole far longer than either.
 */
final class TidyText implements Consumer<String> {
  private final TextPieces kept = new TextPieces();
  private long room;

  private TidyText(long room) {
    this.room = room;
  }

  /** Returns the text, or a start of it that is longer than the source limit. */
  static String upToLimit(Script script, Printer printer, Limits limits) {
    TidyText text = new TidyText(limits.source());
    printer.print(script, text);
    return text.kept.toString();
  }

  @Override
  public void accept(String piece) {
    if (room >= 0) {
      kept.accept(piece);
      room -= piece.length();
    }
  }
}
