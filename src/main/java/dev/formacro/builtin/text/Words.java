package dev.formacro.builtin.text;

import java.util.ArrayList;
import java.util.List;

/** Reads the tables that are written as words in a text block. */
final class Words {
  private Words() {}

  static List<String> of(String table) {
    return of(table.strip().replace('\n', ' '), ' ');
  }

  static List<String> of(String text, char separator) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int end = text.indexOf(separator); end >= 0; end = text.indexOf(separator, start)) {
      words.add(text.substring(start, end));
      start = end + 1;
    }
    words.add(text.substring(start));
    return words;
  }
}
