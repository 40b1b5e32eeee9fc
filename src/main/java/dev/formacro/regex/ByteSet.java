package dev.formacro.regex;

/** An immutable set of the values 0 to 255. */
final class ByteSet {
  private static final int WORDS = 8;

  static final ByteSet NONE = ofRanges();
  static final ByteSet ALL = ofRanges(0, 256);

  private final int[] words;

  private ByteSet(int[] words) {
    this.words = words;
  }

  static ByteSet of(int value) {
    return ofRanges(value, value + 1);
  }

  /** Takes ascending pairs of a start and an exclusive end, and ignores what lies past 255. */
  static ByteSet ofRanges(int... bounds) {
    int[] words = new int[WORDS];
    for (int i = 0; i < bounds.length && bounds[i] < 256; i += 2) {
      int end = Math.min(bounds[i + 1], 256);
      for (int from = bounds[i]; from < end; from = (from | 31) + 1) {
        int bitsPastEnd = Math.max(0, (from | 31) + 1 - end);
        words[from >> 5] |= (-1 << from) & (-1 >>> bitsPastEnd);
      }
    }
    return new ByteSet(words);
  }

  boolean contains(int value) {
    return (words[(value >> 5) & (WORDS - 1)] & (1 << value)) != 0;
  }

  ByteSet union(ByteSet other) {
    int[] both = new int[WORDS];
    for (int i = 0; i < WORDS; i++) {
      both[i] = words[i] | other.words[i];
    }
    return new ByteSet(both);
  }

  ByteSet without(ByteSet other) {
    int[] rest = new int[WORDS];
    for (int i = 0; i < WORDS; i++) {
      rest[i] = words[i] & ~other.words[i];
    }
    return new ByteSet(rest);
  }

  boolean intersects(ByteSet other) {
    for (int i = 0; i < WORDS; i++) {
      if ((words[i] & other.words[i]) != 0) {
        return true;
      }
    }
    return false;
  }
}
