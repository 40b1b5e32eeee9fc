package dev.formacro.builtin.date;

import dev.formacro.builtin.text.Ascii;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Words by their letters, so that one pass over a text finds all that start at a position. */
final class WordTree {
  private final boolean endsWord;
  private final String letters;
  private final List<WordTree> branches = new ArrayList<>();

  /** Makes the tree for what some words have after a number of letters, in which they agree. */
  WordTree(Collection<String> words, int depth) {
    Map<Character, List<String>> byLetter = new TreeMap<>();
    boolean complete = false;
    for (String word : words) {
      if (word.length() == depth) {
        complete = true;
      } else {
        byLetter.computeIfAbsent(word.charAt(depth), letter -> new ArrayList<>()).add(word);
      }
    }
    StringBuilder next = new StringBuilder();
    for (Map.Entry<Character, List<String>> branch : byLetter.entrySet()) {
      next.append(branch.getKey().charValue());
      branches.add(new WordTree(branch.getValue(), depth + 1));
    }
    this.endsWord = complete;
    this.letters = next.toString();
  }

  /** Returns the furthest end of one of the words followed by what a matcher matches. */
  int end(Input input, int start, boolean anyCase, Shape.Matcher rest) {
    int end = Shape.NO_MATCH;
    WordTree tree = this;
    for (int at = start; ; at++) {
      if (tree.endsWord) {
        end = Math.max(end, rest.end(input, at));
      }
      char letter = input.at(at);
      int branch = tree.letters.indexOf(anyCase ? Ascii.lower(letter) : letter);
      if (branch < 0) {
        return end;
      }
      tree = tree.branches.get(branch);
    }
  }
}
