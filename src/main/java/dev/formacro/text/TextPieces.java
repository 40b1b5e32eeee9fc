package dev.formacro.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Collects a text that may be long. It needs at most twice the text's size, where a StringBuilder
 * needs three times.
 */
public final class TextPieces implements Consumer<String> {
  private static final int PIECE_CHARS = 1 << 14;

  private final List<String> pieces = new ArrayList<>();
  private final StringBuilder last = new StringBuilder();
  private long length;
  private boolean wide;

  @Override
  public void accept(String text) {
    length += text.length();
    wide = wide || isWide(text);
    if (last.length() + text.length() < PIECE_CHARS) {
      last.append(text);
    } else {
      pieces.add(last.toString());
      pieces.add(text);
      last.setLength(0);
    }
  }

  /** Returns what the whole text will take as a string. */
  public long bytes() {
    return wide ? 2 * length : length;
  }

  /** Tells whether the JVM needs two bytes for each character of a text. */
  public static boolean isWide(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 0xFF) {
        return true;
      }
    }
    return false;
  }

  @Override
  public String toString() {
    if (pieces.isEmpty()) {
      return last.toString();
    }
    List<String> all = new ArrayList<>(pieces);
    all.add(last.toString());
    return String.join("", all);
  }
}
