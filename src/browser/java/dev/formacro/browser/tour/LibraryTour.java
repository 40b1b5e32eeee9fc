package dev.formacro.browser.tour;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;

/** Tries the parts of the class library that the engine uses, at their edges and at random. */
public final class LibraryTour {
  private final StringBuilder lines = new StringBuilder();
  private long state = 1;

  private LibraryTour() {}

  /** Returns a line for each call, with what it gave. */
  @JSExport
  public static String answers() {
    LibraryTour tour = new LibraryTour();
    NumberTour.visit(tour);
    TextTour.visit(tour);
    CollectionTour.visit(tour);
    return tour.lines.toString();
  }

  /** Writes a line in ASCII. A double is written as its bits, and a refusal as its class. */
  void note(String call, Supplier<@Nullable Object> answer) {
    String text;
    try {
      Object value = answer.get();
      text =
          value instanceof Double real
              ? Long.toHexString(Double.doubleToLongBits(real))
              : String.valueOf(value);
    } catch (IllegalArgumentException refusal) {
      text = "IllegalArgumentException";
    }
    for (char c : (call + " = " + text).toCharArray()) {
      lines.append(c >= ' ' && c <= '~' ? String.valueOf(c) : "<" + Integer.toHexString(c) + ">");
    }
    lines.append('\n');
  }

  /** Returns the next of a fixed row of random bits, by Marsaglia's xorshift. */
  long bits() {
    state ^= state << 13;
    state ^= state >>> 7;
    state ^= state << 17;
    return state;
  }

  int below(int bound) {
    return (int) ((bits() >>> 1) % bound);
  }
}
