package dev.formacro.builtin.text;

import static dev.formacro.builtin.text.Ascii.byteAt;

import dev.formacro.limit.meter.Budget;
import dev.formacro.value.Bytes;

/** PHP's natural order, in which img2 comes before img10 and white space does not count. */
public final class NaturalOrder {
  private final String a;
  private final String b;
  private int inA;
  private int inB;

  private NaturalOrder(String a, String b) {
    this.a = a;
    this.b = b;
    this.inA = afterLeadingZeros(a);
    this.inB = afterLeadingZeros(b);
  }

  /** Returns -1, 0 or 1, and pays for the bytes that it read. */
  public static int compare(String a, String b, boolean foldCase, Budget budget) {
    if (a.isEmpty() || b.isEmpty()) {
      return Integer.signum(a.length() - b.length());
    }
    NaturalOrder walk = new NaturalOrder(a, b);
    int order = walk.firstDifference(foldCase);
    budget.scan(2L * walk.inA + 2L * walk.inB);
    return Integer.signum(order);
  }

  private int firstDifference(boolean foldCase) {
    do {
      while (Bytes.isSpace(byteAt(a, inA))) {
        inA++;
      }
      while (Bytes.isSpace(byteAt(b, inB))) {
        inB++;
      }
      if (bothAtDigit()) {
        int order = compareNumbers();
        if (order != 0) {
          return order;
        }
        if (eitherEnded()) {
          break;
        }
      }
      int x = byteAt(a, inA++);
      int y = byteAt(b, inB++);
      int order = foldCase ? Ascii.upper(x) - Ascii.upper(y) : x - y;
      if (order != 0) {
        return order;
      }
    } while (!eitherEnded());
    return Boolean.compare(inA < a.length(), inB < b.length());
  }

  /** The longer number is the greater, unless a leading zero makes them read as decimals. */
  private int compareNumbers() {
    boolean decimals = a.charAt(inA) == '0' || b.charAt(inB) == '0';
    int order = 0;
    for (; bothAtDigit(); inA++, inB++) {
      order = order != 0 ? order : a.charAt(inA) - b.charAt(inB);
    }
    int longer = Boolean.compare(Bytes.isDigit(byteAt(a, inA)), Bytes.isDigit(byteAt(b, inB)));
    return longer == 0 || (decimals && order != 0) ? order : longer;
  }

  private boolean bothAtDigit() {
    return Bytes.isDigit(byteAt(a, inA)) && Bytes.isDigit(byteAt(b, inB));
  }

  private boolean eitherEnded() {
    return inA >= a.length() || inB >= b.length();
  }

  private static int afterLeadingZeros(String text) {
    int at = 0;
    while (text.charAt(at) == '0' && Bytes.isDigit(byteAt(text, at + 1))) {
      at++;
    }
    return at;
  }
}
