package dev.formacro.builtin.text;

import dev.formacro.limit.meter.Budget;
import dev.formacro.value.Context;
import dev.formacro.value.Describe;
import java.util.function.IntPredicate;

/** A set of bytes that a function was given as a string. It does not change once it is made. */
public final class ByteSet {
  private final long[] bits = new long[4];

  private ByteSet() {}

  /** Returns the set of the bytes of a text. The caller pays. */
  public static ByteSet of(String bytes) {
    ByteSet set = new ByteSet();
    for (int at = 0; at < bytes.length(); at++) {
      set.add(bytes.charAt(at), bytes.charAt(at));
    }
    return set;
  }

  public static ByteSet of(String bytes, Budget budget) {
    budget.scan(2L * bytes.length());
    return of(bytes);
  }

  public static ByteSet where(IntPredicate test) {
    ByteSet set = new ByteSet();
    for (int b = 0; b <= 0xFF; b++) {
      if (test.test(b)) {
        set.add(b, b);
      }
    }
    return set;
  }

  /** Reads a list in which {@code a..z} is a range, and warns about dots that make no range. */
  public static ByteSet withRanges(String list, Context context) {
    context.scan(2L * list.length());
    ByteSet set = new ByteSet();
    boolean strayDots = false;
    int at = 0;
    while (at < list.length()) {
      char first = list.charAt(at);
      if (at + 3 < list.length() && dotsAt(list, at + 1) && list.charAt(at + 3) >= first) {
        set.add(first, list.charAt(at + 3));
        at += 3;
      } else if (dotsAt(list, at)) {
        strayDots = true;
      } else {
        set.add(first, first);
      }
      at++;
    }
    if (strayDots) {
      context.warn(
          "a '..' in "
              + Describe.quote(list)
              + " makes no range: write the lower end first, as in a..z");
    }
    return set;
  }

  public boolean contains(int b) {
    return (bits[b >> 6] & (1L << b)) != 0;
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

  private static boolean dotsAt(String list, int at) {
    return list.charAt(at) == '.' && Ascii.byteAt(list, at + 1) == '.';
  }

  private void add(int first, int last) {
    for (int word = first >> 6; word <= last >> 6; word++) {
      long fromFirst = word == first >> 6 ? -1L << first : -1L;
      long upToLast = word == last >> 6 ? -1L >>> (63 - (last & 63)) : -1L;
      bits[word] |= fromFirst & upToLast;
    }
  }
}
