package dev.formacro.syntax.print;

import dev.formacro.text.TextPieces;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Joins what the renderer writes, unless its indentation would exhaust a small heap. */
public final class WholeText implements Consumer<String> {
  private static final long MOST_INDENTATION_BYTES = 48 << 20;

  private static final int PIECES_IN_A_BLOCK = 1 << 12;

  /**
   * Margins are shared among lines, so the pieces take little room until they are joined. They lie
   * in small blocks, since a large array may not be moved to make room for the whole.
   */
  private final List<List<String>> blocks = new ArrayList<>();

  private int count;

  private long indentation;
  private int bytesPerChar = 1;
  private boolean atLineStart;

  @Override
  public void accept(String piece) {
    if (atLineStart && piece.isBlank()) {
      indentation += piece.length();
    } else if (TextPieces.isWide(piece)) {
      bytesPerChar = 2;
    }
    if (indentation * bytesPerChar > MOST_INDENTATION_BYTES) {
      throw new IllegalArgumentException(
          "this macro is so deep and long that its indentation takes more than "
              + (MOST_INDENTATION_BYTES >> 20)
              + " MiB; use Printer.print(node, consumer), which streams the text");
    }
    atLineStart = piece.endsWith("\n");
    if (count++ % PIECES_IN_A_BLOCK == 0) {
      blocks.add(new ArrayList<>());
    }
    blocks.get(blocks.size() - 1).add(piece);
  }

  @Override
  public String toString() {
    String[] pieces = new String[count];
    for (int i = 0; i < count; i++) {
      pieces[i] = blocks.get(i / PIECES_IN_A_BLOCK).get(i % PIECES_IN_A_BLOCK);
    }
    return String.join("", pieces);
  }
}
