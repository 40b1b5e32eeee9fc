package dev.formacro.builtin.date;

import java.util.ArrayList;
import java.util.List;

/** Lets this package's tables be written as text. */
final class Words {
  private Words() {}

  /** Returns the words of a text, which single spaces separate. */
  static List<String> split(String text) {
    List<String> words = new ArrayList<>();
    int start = 0;
    while (start < text.length()) {
      int space = text.indexOf(' ', start);
      int end = space < 0 ? text.length() : space;
      words.add(text.substring(start, end));
      start = end + 1;
    }
    return words;
  }
}
