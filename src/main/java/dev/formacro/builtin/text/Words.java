package dev.formacro.builtin.text;

import java.util.ArrayList;
import java.util.List;

/** Reads the tables that are written as words in a text. No word is empty. */
public final class Words {
  private Words() {}

  /** Returns what spaces and line breaks separate. */
  public static List<String> of(String table) {
    return of(table.replace('\n', ' '), ' ');
  }

  public static List<String> of(String text, char separator) {
    List<String> words = new ArrayList<>();
    int start = 0;
    while (start < text.length()) {
      int found = text.indexOf(separator, start);
      int end = found < 0 ? text.length() : found;
      if (end > start) {
        words.add(text.substring(start, end));
      }
      start = end + 1;
    }
    return words;
  }
}
