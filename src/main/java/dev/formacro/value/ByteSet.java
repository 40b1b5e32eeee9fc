package dev.formacro.value;

import dev.formacro.limit.meter.Budget;
import java.util.function.IntPredicate;

/** An immutable set of the values 0 to 255. */
public final class ByteSet {
  private static final int WORDS = 8;

  public static final ByteSet NONE = ofRanges();
  public static final ByteSet ALL = ofRanges(0, 256);

  private final int[] words;

  private ByteSet(int[] words) {
    this.words = words;
  }

  public static ByteSet of(int value) {
    return ofRanges(value, value + 1);
  }

  /** Takes ascending pairs of a start and an exclusive end, and ignores what lies past 255. */
  public static ByteSet ofRanges(int... bounds) {
    int[] words = new int[WORDS];
    for (int i = 0; i < bounds.length && bounds[i] < 256; i += 2) {
      add(words, bounds[i], Math.min(bounds[i + 1], 256));
    }
    return new ByteSet(words);
  }

  /** Returns the set of the bytes of a text. The caller pays. */
  public static ByteSet of(String bytes) {
    int[] words = new int[WORDS];
    for (int at = 0; at < bytes.length(); at++) {
      add(words, bytes.charAt(at), bytes.charAt(at) + 1);
    }
    return new ByteSet(words);
  }

  public static ByteSet of(String bytes, Budget budget) {
    budget.scan(2L * bytes.length());
    return of(bytes);
  }

  public static ByteSet where(IntPredicate test) {
    int[] words = new int[WORDS];
    for (int b = 0; b <= 0xFF; b++) {
      if (test.test(b)) {
        add(words, b, b + 1);
      }
    }
    return new ByteSet(words);
  }

  /** Reads a list in which {@code a..z} is a range, and warns about dots that make no range. */
  public static ByteSet withRanges(String list, Context context) {
    context.scan(2L * list.length());
    int[] words = new int[WORDS];
    boolean strayDots = false;
    int at = 0;
    while (at < list.length()) {
      char first = list.charAt(at);
      if (at + 3 < list.length() && list.startsWith("..", at + 1) && list.charAt(at + 3) >= first) {
        add(words, first, list.charAt(at + 3) + 1);
        at += 3;
      } else if (list.startsWith("..", at)) {
        strayDots = true;
      } else {
        add(words, first, first + 1);
      }
      at++;
    }
    if (strayDots) {
      context.warn(
          "a '..' in "
              + Describe.quote(list)
              + " makes no range: write the lower end first, as in a..z");
    }
    return new ByteSet(words);
  }

  public boolean contains(int value) {
    return (words[(value >> 5) & (WORDS - 1)] & (1 << value)) != 0;
  }

  public ByteSet union(ByteSet other) {
    int[] both = new int[WORDS];
    for (int i = 0; i < WORDS; i++) {
      both[i] = words[i] | other.words[i];
    }
    return new ByteSet(both);
  }

  public ByteSet without(ByteSet other) {
    int[] rest = new int[WORDS];
    for (int i = 0; i < WORDS; i++) {
      rest[i] = words[i] & ~other.words[i];
    }
    return new ByteSet(rest);
  }

  public boolean intersects(ByteSet other) {
    for (int i = 0; i < WORDS; i++) {
      if ((words[i] & other.words[i]) != 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns where a run of bytes that are all members, or all not, ends; and pays for it. */
  public int endOfRun(String text, int start, int end, boolean members, Budget budget) {
    int at = start;
    while (at < end && contains(text.charAt(at)) == members) {
      at++;
    }
    budget.scan(at - start);
    return at;
  }

  private static void add(int[] words, int start, int end) {
    for (int from = start; from < end; from = (from | 31) + 1) {
      int bitsPastEnd = Math.max(0, (from | 31) + 1 - end);
      words[from >> 5] |= (-1 << from) & (-1 >>> bitsPastEnd);
    }
  }
}
