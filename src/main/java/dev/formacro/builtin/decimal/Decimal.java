package dev.formacro.builtin.decimal;

import dev.formacro.limit.meter.Budget;
import dev.formacro.text.Numeral;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A decimal number. Where a result has more places than were asked for, the rest are cut off.
 *
 * @param units the number without its point
 * @param scale how many of those digits stand after the point; negative for zeros before it
 */
public record Decimal(BigInteger units, long scale) {
  public static final Decimal ONE = new Decimal(BigInteger.ONE, 0);

  /** No power with so many places can be written or divided by; sums of such scales still fit. */
  private static final long HUGE_SCALE = 1L << 60;

  /**
   * Reads a sign, digits, a point and more digits, each of which may be missing; or returns null.
   * As in PHP, a NUL byte ends the text.
   */
  public static @Nullable Decimal parse(String text, Budget budget) {
    budget.spend(1 + (text.length() >> 3));
    Numeral numeral = Numeral.at(text, 0);
    int point = numeral.point();
    int end = numeral.end();
    if (end < text.length() && text.charAt(end) != 0) {
      return null;
    }
    while (end > point + 1 && text.charAt(end - 1) == '0') {
      end--;
    }
    BigInteger units = Whole.parse(text, numeral.start(), point, budget);
    int scale = Math.max(0, end - point - 1);
    if (scale > 0) {
      BigInteger fraction = Whole.parse(text, point + 1, end, budget);
      units = Whole.add(Whole.shiftLeft(units, scale, budget), fraction, budget);
    }
    return new Decimal(numeral.negative() ? units.negate() : units, scale);
  }

  public int signum() {
    return units.signum();
  }

  public Decimal plus(Decimal other, Budget budget) {
    long common = Math.max(scale, other.scale);
    return new Decimal(
        Whole.add(unitsAt(common, budget), other.unitsAt(common, budget), budget), common);
  }

  public Decimal minus(Decimal other, Budget budget) {
    return plus(new Decimal(other.units.negate(), other.scale), budget);
  }

  public Decimal times(Decimal other, Budget budget) {
    return new Decimal(Whole.multiply(units, other.units, budget), scale + other.scale);
  }

  /** Divides by a number that is not zero. */
  public Decimal over(Decimal divisor, int places, Budget budget) {
    BigInteger dividend = unitsAt(places + divisor.scale, budget);
    return new Decimal(Whole.divide(dividend, divisor.units, budget), places);
  }

  /** Returns what a whole division by a number that is not zero leaves, with this one's sign. */
  public Decimal remainder(Decimal divisor, Budget budget) {
    return minus(over(divisor, 0, budget).times(divisor, budget), budget);
  }

  /** Raises to a power that is not negative, exactly. */
  public Decimal power(long exponent, Budget budget) {
    return new Decimal(
        Whole.power(units, exponent, budget), Math.min(HUGE_SCALE, Budget.times(scale, exponent)));
  }

  /** Returns the square root of a number that is not negative. */
  public Decimal squareRoot(int places, Budget budget) {
    return new Decimal(Whole.squareRoot(unitsAt(2L * places, budget), budget), places);
  }

  /** Cuts off what stands past a number of places. */
  public Decimal truncate(long places, Budget budget) {
    return places >= scale ? this : new Decimal(unitsAt(places, budget), places);
  }

  /** Rounds to a number of places, which may be negative; a tie goes away from zero. */
  public Decimal round(long places, Budget budget) {
    if (places >= scale) {
      return this;
    }
    Decimal half = new Decimal(BigInteger.valueOf(5L * signum()), places + 1);
    return truncate(places + 1, budget).plus(half, budget).truncate(places, budget);
  }

  /** Returns the nearest whole number in a direction: -1 for down, and 1 for up. */
  public Decimal toWhole(int direction, Budget budget) {
    Decimal whole = truncate(0, budget);
    return minus(whole, budget).signum() == direction
        ? whole.plus(new Decimal(BigInteger.valueOf(direction), 0), budget)
        : whole;
  }

  /** Divides by a positive count, and returns the double nearest to the exact quotient. */
  double toDoubleOver(long count, Budget budget) {
    long places = Math.max(0, scale);
    BigInteger divisor = Whole.shiftLeft(BigInteger.valueOf(count), places, budget);
    return Whole.ratio(unitsAt(places, budget), divisor, budget);
  }

  /** Writes it with exactly a number of places. Zero has no sign. */
  public String toText(int places, Budget budget) {
    Decimal cut = truncate(places, budget);
    String digits = Whole.digits(cut.units, budget);
    long point = cut.signum() == 0 ? 0 : digits.length() - cut.scale;
    int wholeStart = cut.signum() < 0 ? 1 : 0;
    long wholeEnd = wholeStart + Math.max(1, point);
    long length = places == 0 ? wholeEnd : wholeEnd + 1 + places;
    budget.spend(1 + (length >> 4));
    budget.allocate(length);
    StringBuilder text = new StringBuilder(budget.allocateString(length));
    text.append(wholeStart == 0 ? "" : "-");
    for (int i = (int) Math.min(0, point - 1); text.length() < length; i++) {
      if (i == point) {
        text.append('.');
      }
      text.append(i >= 0 && i < digits.length() ? digits.charAt(i) : '0');
    }
    return text.toString();
  }

  private BigInteger unitsAt(long places, Budget budget) {
    return Whole.shiftLeft(units, places - scale, budget);
  }
}
