package dev.formacro.regex;

import java.util.Arrays;

/** Which characters are the same when case is ignored. */
final class LetterCase {
  static final LetterCase ASCII = ascii();

  /** The characters that have another case, ascending. */
  private final int[] letters;

  /** For each letter, the next in the ring of its cases: K, k, the Kelvin sign, K. */
  private final int[] partners;

  private LetterCase(int[] letters, int[] partners) {
    this.letters = letters;
    this.partners = partners;
  }

  static LetterCase unicode() {
    return Unicode.TABLE;
  }

  /** Returns the next case of a character, or the character itself if it has only one. */
  int partner(int character) {
    int index = Arrays.binarySearch(letters, character);
    return index < 0 ? character : partners[index];
  }

  boolean same(int a, int b) {
    int candidate = a;
    while (candidate != b) {
      candidate = partner(candidate);
      if (candidate == a) {
        return false;
      }
    }
    return true;
  }

  /** Returns how many characters of a range have another case. */
  int count(int first, int last) {
    return indexFrom(last + 1) - indexFrom(first);
  }

  /** Adds the other cases of each character in a range. */
  void addOtherCases(CharSet.Builder set, int first, int last) {
    for (int i = indexFrom(first); i < letters.length && letters[i] <= last; i++) {
      // A case inside the range has its own turn, which goes on round the ring.
      for (int other = partners[i]; other < first || other > last; other = partner(other)) {
        set.add(other, other);
      }
    }
  }

  private int indexFrom(int character) {
    int index = Arrays.binarySearch(letters, character);
    return index < 0 ? -index - 1 : index;
  }

  private static LetterCase ascii() {
    int[] letters = new int[52];
    int[] partners = new int[52];
    for (int i = 0; i < letters.length; i++) {
      letters[i] = (i < 26 ? 'A' : 'a') + i % 26;
      partners[i] = letters[i] ^ ('a' - 'A');
    }
    return new LetterCase(letters, partners);
  }

  /** Unpacked only when a pattern needs it. */
  private static final class Unicode {
    static final LetterCase TABLE = unpack();

    /**
     * The table has pairs: the gap from the last letter, and the zigzag distance to the partner.
     */
    private static LetterCase unpack() {
      int[] numbers = PackedTable.entries(CaseTables.CASES).get(0).numbers();
      int[] letters = new int[numbers.length / 2];
      int[] partners = new int[letters.length];
      int letter = 0;
      for (int i = 0; i < letters.length; i++) {
        letter += numbers[2 * i];
        int distance = numbers[2 * i + 1];
        letters[i] = letter;
        partners[i] = letter + ((distance >> 1) ^ -(distance & 1));
      }
      return new LetterCase(letters, partners);
    }
  }
}
