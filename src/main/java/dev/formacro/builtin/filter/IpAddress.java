package dev.formacro.builtin.filter;

import static dev.formacro.builtin.filter.Characters.at;
import static dev.formacro.builtin.filter.Characters.isHexDigit;
import static dev.formacro.text.Numeral.digitsEnd;

import org.jspecify.annotations.Nullable;

/**
 * An IP address as it was written. The bits of a version 4 address are at the top of {@code high}.
 *
 * @param isVersion6 whether it was written with colons
 * @param high the first 64 bits
 * @param low the last 64 bits
 * @param written how many groups of 16 bits were written out; {@code ::} stands for the others
 */
record IpAddress(boolean isVersion6, long high, long low, int written) {
  static final int GROUPS = 8;

  private static final int GROUP_BITS = 16;
  private static final int GROUP_DIGITS = 4;

  static @Nullable IpAddress parse(String text) {
    if (text.indexOf(':') >= 0) {
      return version6(text);
    }
    long bits = dotted(text, 0);
    return bits < 0 ? null : new IpAddress(false, bits << Integer.SIZE, 0, 2);
  }

  /** Tells whether it starts with the same bits as another address of its version. */
  boolean sharesPrefix(IpAddress other, int bits) {
    int common =
        high != other.high
            ? Long.numberOfLeadingZeros(high ^ other.high)
            : Long.SIZE + Long.numberOfLeadingZeros(low ^ other.low);
    return isVersion6 == other.isVersion6 && common >= bits;
  }

  /** Reads four numbers with dots between them up to the text's end, or returns -1. */
  private static long dotted(String text, int from) {
    long bits = 0;
    int start = from;
    for (int part = 1; part <= 4; part++) {
      int end = digitsEnd(text, start);
      int longest = at(text, start) == '0' ? 1 : 3;
      if (end == start
          || end - start > longest
          || at(text, end) != (part < 4 ? '.' : Characters.END)) {
        return -1;
      }
      int number = Integer.parseInt(text.substring(start, end));
      if (number > 0xFF) {
        return -1;
      }
      bits = bits << Byte.SIZE | number;
      start = end + 1;
    }
    return bits;
  }

  private static @Nullable IpAddress version6(String text) {
    long[] groups = new long[GROUPS];
    int count = 0;
    int gap = text.startsWith("::") ? 0 : -1;
    int start = gap == 0 ? 2 : 0;
    while (start < text.length()) {
      int end = start;
      while (isHexDigit(at(text, end))) {
        end++;
      }
      if (at(text, end) == '.') {
        return endingInVersion4(dotted(text, start), count + 2, gap >= 0);
      }
      if (end == start || end - start > GROUP_DIGITS || count == GROUPS) {
        return null;
      }
      groups[count++] = Integer.parseInt(text.substring(start, end), 16);
      if (gap < 0 && text.startsWith("::", end)) {
        gap = count;
        end++;
      } else if (end < text.length() && (text.charAt(end) != ':' || end + 1 == text.length())) {
        return null;
      }
      start = end + 1;
    }
    return isComplete(count, gap >= 0) ? of(groups, count, gap) : null;
  }

  /** PHP takes every such address for the mapped one, whatever its first groups are. */
  private static @Nullable IpAddress endingInVersion4(long bits, int written, boolean hasGap) {
    return bits >= 0 && isComplete(written, hasGap)
        ? new IpAddress(true, 0, 0xFFFFL << Integer.SIZE | bits, written)
        : null;
  }

  private static boolean isComplete(int written, boolean hasGap) {
    return hasGap ? written < GROUPS : written == GROUPS;
  }

  private static IpAddress of(long[] groups, int count, int gap) {
    long[] halves = new long[2];
    for (int i = 0; i < count; i++) {
      int place = i < gap ? i : i + GROUPS - count;
      halves[place / 4] |= groups[i] << (GROUP_BITS * (3 - place % 4));
    }
    return new IpAddress(true, halves[0], halves[1], count);
  }
}
