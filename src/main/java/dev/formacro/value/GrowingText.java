package dev.formacro.value;

import dev.formacro.limit.meter.Budget;
import org.jspecify.annotations.Nullable;

/**
 * A string that was made by appending: the first bytes of a buffer that only grows. It never
 * changes, so it can be passed around, yet the newest one on a buffer is extended without a copy.
 * That keeps {@code .=} linear. It becomes a String only when something needs one.
 */
public final class GrowingText extends Cell implements CharSequence {
  /** Up to this length a plain concatenation is as cheap. */
  private static final int SHORT = 16;

  private final TextBuilder buffer;
  private final int length;
  private @Nullable String flat;

  private GrowingText(TextBuilder buffer) {
    this.buffer = buffer;
    this.length = buffer.length();
  }

  /** Appends to a String or a GrowingText, and gives one of the two. */
  public static Object append(Object text, String tail, Budget budget) {
    if (text instanceof GrowingText growing && growing.length == growing.buffer.length()) {
      return new GrowingText(growing.buffer.append(tail));
    }
    String head = text.toString();
    if (head.length() + tail.length() <= SHORT) {
      budget.allocateString(head.length() + tail.length());
      return head.concat(tail);
    }
    return new GrowingText(new TextBuilder(budget).append(head).append(tail));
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
    return buffer.charAt(index);
  }

  /** Pays for the copy itself. */
  @Override
  public String subSequence(int start, int end) {
    return buffer.substring(start, end);
  }

  @Override
  public String toString() {
    if (flat == null) {
      flat = subSequence(0, length);
    }
    return flat;
  }
}
