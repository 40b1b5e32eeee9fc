package dev.formacro.regex;

import dev.formacro.value.ByteSet;
import java.util.Arrays;

/** An immutable set of code points. */
final class CharSet {
  /** One past the last code point. */
  static final int END = Character.MAX_CODE_POINT + 1;

  private static final ByteSet NOT_ASCII = ByteSet.ofRanges(0x80, 0x100);
  static final ByteSet UTF8_CONTINUATIONS = ByteSet.ofRanges(0x80, 0xC0);
  private static final ByteSet UTF8_LEADS = ByteSet.ofRanges(0xC0, 0x100);

  /** Ascending pairs of a start and an exclusive end, which do not touch. */
  private final int[] bounds;

  private final ByteSet low;

  /** Takes over ascending pairs of a start and an exclusive end. */
  CharSet(int[] bounds) {
    this.bounds = bounds;
    this.low = ByteSet.ofRanges(bounds);
  }

  /** Takes ascending pairs of a first and a last code point. */
  static CharSet ofRanges(int... firstsAndLasts) {
    int[] bounds = firstsAndLasts.clone();
    for (int i = 1; i < bounds.length; i += 2) {
      bounds[i]++;
    }
    return new CharSet(bounds);
  }

  boolean contains(int codePoint) {
    if (codePoint < 256) {
      return low.contains(codePoint);
    }
    int index = Arrays.binarySearch(bounds, codePoint);
    int boundsUpToIt = index >= 0 ? index + 1 : -index - 1;
    return (boundsUpToIt & 1) == 1;
  }

  /** Returns the members below 256. */
  ByteSet low() {
    return low;
  }

  /** Returns a set that holds at least the first byte of each member. */
  ByteSet firstBytes(boolean utf8) {
    boolean beyondAscii = bounds.length > 0 && bounds[bounds.length - 1] > 0x80;
    return utf8 && beyondAscii ? low.without(NOT_ASCII).union(UTF8_LEADS) : low;
  }

  int rangeCount() {
    return bounds.length / 2;
  }

  int start(int range) {
    return bounds[2 * range];
  }

  /** Returns the code point after the range's last. */
  int end(int range) {
    return bounds[2 * range + 1];
  }

  CharSet complement() {
    int[] gaps = new int[bounds.length + 2];
    System.arraycopy(bounds, 0, gaps, 1, bounds.length);
    gaps[gaps.length - 1] = END;
    int from = gaps[1] == 0 ? 2 : 0;
    int to = gaps[gaps.length - 2] == END ? gaps.length - 2 : gaps.length;
    return new CharSet(Arrays.copyOfRange(gaps, from, to));
  }

  CharSet union(CharSet other) {
    return new Builder().add(this).add(other).build();
  }

  CharSet without(CharSet other) {
    return complement().union(other).complement();
  }

  /** Gathers ranges in any order. */
  static final class Builder {
    /** Each range as its start above its end, so that they sort by start. */
    private long[] ranges = new long[4];

    private int count;

    Builder add(int first, int last) {
      if (count == ranges.length) {
        ranges = Arrays.copyOf(ranges, count * 2);
      }
      ranges[count++] = ((long) first << 32) | (last + 1);
      return this;
    }

    Builder add(CharSet set) {
      for (int i = 0; i < set.rangeCount(); i++) {
        add(set.start(i), set.end(i) - 1);
      }
      return this;
    }

    CharSet build() {
      Arrays.sort(ranges, 0, count);
      int[] bounds = new int[2 * count];
      int size = 0;
      for (int i = 0; i < count; i++) {
        int start = (int) (ranges[i] >> 32);
        int end = (int) ranges[i];
        if (size > 0 && start <= bounds[size - 1]) {
          bounds[size - 1] = Math.max(bounds[size - 1], end);
        } else {
          bounds[size++] = start;
          bounds[size++] = end;
        }
      }
      return new CharSet(Arrays.copyOf(bounds, size));
    }
  }
}
