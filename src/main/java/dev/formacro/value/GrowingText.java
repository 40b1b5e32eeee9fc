package dev.formacro.value;

import dev.formacro.limit.meter.Budget;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A string that was made by appending: the first bytes of a buffer that only grows. It never
 * changes, so it can be passed around, yet the newest one on a buffer is extended without a copy.
 * That keeps {@code .=} linear. It becomes a String only when something needs one.
 *
 * <p>Writing a byte is as cheap: the buffer is overwritten, and the texts before that keep a way to
 * undo it.
 */
public final class GrowingText extends Cell implements CharSequence {
  /** Up to this length a plain concatenation is as cheap. */
  private static final int SHORT = 16;

  private final TextBuilder buffer;
  private final int length;
  private @Nullable String flat;

  /** Null on a buffer that is never overwritten. */
  private final @Nullable Version version;

  /** A state of a buffer; and, once there is a next, the byte that it lost. */
  private static final class Version {
    static final int BYTES = 24;

    @Nullable Version next;
    int at;
    char lost;
  }

  private GrowingText(TextBuilder buffer, @Nullable Version version) {
    this.buffer = buffer;
    this.version = version;
    this.length = buffer.length();
    pin(this); // It holds nothing, and never changes.
  }

  /** Appends to a String or a GrowingText, and gives one of the two. */
  public static Object append(Object text, String tail, Budget budget) {
    if (text instanceof GrowingText growing && growing.isNewest()) {
      return new GrowingText(growing.buffer.append(tail), growing.version);
    }
    String head = text.toString();
    if (head.length() + tail.length() <= SHORT) {
      budget.allocateString(head.length() + tail.length());
      return head.concat(tail);
    }
    return new GrowingText(new TextBuilder(budget).append(head).append(tail), null);
  }

  /**
   * Returns a String or a GrowingText with one byte replaced, or added after padding with spaces.
   */
  public static Object withByte(CharSequence text, long at, char b, Budget budget) {
    if (text instanceof GrowingText growing && growing.version != null && growing.isNewest()) {
      if (at >= growing.length) {
        return new GrowingText(
            growing.buffer.repeat(' ', at - growing.length).append(b), growing.version);
      }
      budget.allocate(Version.BYTES);
      growing.version.at = (int) at;
      growing.version.lost = growing.buffer.replace((int) at, b);
      growing.version.next = new Version();
      return new GrowingText(growing.buffer, growing.version.next);
    }
    TextBuilder buffer = new TextBuilder(budget).append(text.toString());
    if (at < text.length()) {
      buffer.replace((int) at, b);
    } else {
      buffer.repeat(' ', at - text.length()).append(b);
    }
    return buffer.length() <= SHORT ? buffer.build() : new GrowingText(buffer, new Version());
  }

  @Override
  public Object get() {
    return toString();
  }

  @Override
  public int length() {
    return length;
  }

  @Override
  public char charAt(int index) {
    return isOverwritten() ? toString().charAt(index) : buffer.charAt(index);
  }

  /** Returns its first bytes at no cost to the run; or dots, if they would have to be restored. */
  public String glimpse(int most) {
    if (isOverwritten() && flat == null) {
      return "...";
    }
    char[] start = new char[Math.min(length, most)];
    for (int i = 0; i < start.length; i++) {
      start[i] = charAt(i);
    }
    return new String(start);
  }

  /** Pays for the copy itself. */
  @Override
  public String subSequence(int start, int end) {
    return isOverwritten()
        ? Bytes.slice(toString(), start, end, buffer.budget())
        : buffer.substring(start, end);
  }

  @Override
  public String toString() {
    if (flat == null) {
      flat = isOverwritten() ? restored() : buffer.substring(0, length);
    }
    return flat;
  }

  private boolean isNewest() {
    return length == buffer.length() && !isOverwritten();
  }

  private boolean isOverwritten() {
    return version != null && version.next != null;
  }

  private String restored() {
    StringBuilder bytes = new StringBuilder(buffer.substring(0, length));
    BitSet undone = new BitSet();
    for (Version each = version; each != null && each.next != null; each = each.next) {
      buffer.budget().spend(1);
      if (each.at < length && !undone.get(each.at)) {
        undone.set(each.at);
        bytes.setCharAt(each.at, each.lost);
      }
    }
    return bytes.toString();
  }
}
