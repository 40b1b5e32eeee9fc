package dev.formacro.browser.tour;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.List;

/** Whole numbers, floats and big numbers. */
final class NumberTour {
  private static final int TURNS = 1500;
  private static final long[] LONGS = {
    0, 1, -1, 10, Integer.MIN_VALUE, Integer.MAX_VALUE, 1L << 53, Long.MIN_VALUE, Long.MAX_VALUE
  };
  private static final double[] DOUBLES = {
    0.0,
    -0.0,
    1,
    -0.5,
    2.5,
    -2.5,
    0.49999999999999994,
    0.001,
    9.9e-4,
    1234567.5,
    1e7,
    0x1p52 + 1,
    0x1p63,
    -0x1p63,
    Double.MIN_VALUE,
    Double.MIN_NORMAL,
    Double.MAX_VALUE,
    Double.NEGATIVE_INFINITY,
    Double.NaN
  };
  private static final List<RoundingMode> MODES =
      List.of(RoundingMode.HALF_EVEN, RoundingMode.HALF_UP, RoundingMode.UP, RoundingMode.DOWN);

  private final LibraryTour tour;

  private NumberTour(LibraryTour tour) {
    this.tour = tour;
  }

  static void visit(LibraryTour tour) {
    new NumberTour(tour).visit();
  }

  private void visit() {
    for (long a : LONGS) {
      for (long b : LONGS) {
        longs(a, b);
        bigIntegers(BigInteger.valueOf(a), BigInteger.valueOf(b));
      }
    }
    for (double a : DOUBLES) {
      tour.note("text", () -> "= " + a);
      for (double b : DOUBLES) {
        doubles(a, b);
      }
    }
    for (int i = 0; i < TURNS; i++) {
      longs(anyLong(), anyLong());
      doubles(Double.longBitsToDouble(tour.bits()), (double) anyLong() / 1000);
      doubles((double) anyLong() / 8, Double.longBitsToDouble(tour.bits()));
      bigIntegers(anyBigInteger(), anyBigInteger());
      bigDecimals(new BigDecimal(anyBigInteger(), tour.below(60) - 20));
      bigDecimals(new BigDecimal((double) anyLong() / (1L << tour.below(60))));
      dates(1 + tour.below(9999), 1 + tour.below(12));
    }
  }

  private void longs(long a, long b) {
    int small = (int) a;
    tour.note(
        "long " + a,
        () ->
            List.of(
                Long.signum(a),
                Long.hashCode(a),
                Long.highestOneBit(a),
                Long.numberOfLeadingZeros(a),
                Long.numberOfTrailingZeros(a),
                Long.toString(a, 36),
                Long.parseLong(Long.toString(a)),
                Math.abs(a),
                (short) a,
                (byte) a));
    tour.note(
        "int " + small,
        () ->
            List.of(
                Integer.signum(small),
                Integer.highestOneBit(small),
                Integer.numberOfLeadingZeros(small),
                Integer.toHexString(small),
                Integer.toUnsignedLong(small),
                Integer.parseInt(Integer.toString(small)),
                small * (int) b,
                small * 1000003,
                small >>> b));
    tour.note("double of " + a, () -> (double) a);
    tour.note(
        a + " with " + b, () -> List.of(Long.compare(a, b), a + b, a * b, a << b, a >> b, a >>> b));
    tour.note("parseLong " + a + "0", () -> Long.parseLong(a + "0"));
    tour.note("parseInt " + a, () -> Integer.parseInt(Long.toString(a)));
    if (b != 0) {
      tour.note(
          a + " over " + b,
          () ->
              List.of(
                  a / b,
                  a % b,
                  Math.floorDiv(a, b),
                  Math.floorMod(a, b),
                  Long.divideUnsigned(a, b)));
    }
  }

  private void doubles(double a, double b) {
    String name = " " + Long.toHexString(Double.doubleToLongBits(a));
    tour.note("whole" + name, () -> List.of((long) a, (int) a, Math.round(a), Math.getExponent(a)));
    tour.note("rint" + name, () -> Math.rint(a));
    tour.note("floor" + name, () -> Math.floor(a));
    tour.note("ceil" + name, () -> Math.ceil(a));
    tour.note("ulp" + name, () -> Math.ulp(a));
    tour.note("sqrt" + name, () -> Math.sqrt(a));
    tour.note("signum" + name, () -> Math.signum(a));
    tour.note("negated" + name, () -> -a);
    tour.note("max" + name, () -> Math.max(a, b));
    tour.note("min" + name, () -> Math.min(a, b));
    tour.note("remainder" + name, () -> a % (b * 3));
    tour.note("grouping" + name, () -> b + (a - b) + a * (b / 3));
    tour.note(
        "order" + name,
        () -> List.of(Double.compare(a, b), Double.valueOf(a).equals(b), a < b, a >= b, !(a > b)));
  }

  private void bigIntegers(BigInteger a, BigInteger b) {
    int shift = tour.below(100);
    tour.note(
        "big " + a,
        () ->
            List.of(
                a.bitLength(),
                a.longValue(),
                a.intValue(),
                a.pow(shift % 5),
                a.shiftLeft(shift),
                a.shiftRight(shift),
                a.testBit(shift),
                new BigInteger(a.toString()).equals(a)));
    tour.note("with " + b, () -> List.of(a.add(b), a.subtract(b), a.multiply(b), a.compareTo(b)));
    if (b.signum() != 0) {
      tour.note("over " + b, () -> List.of(a.divide(b), List.of(a.divideAndRemainder(b))));
    }
  }

  private void bigDecimals(BigDecimal a) {
    RoundingMode mode = MODES.get(tour.below(MODES.size()));
    int places = tour.below(25);
    String name = a.unscaledValue() + "/" + a.scale();
    tour.note(
        "decimal " + name,
        () ->
            List.of(
                a.toPlainString(),
                a.precision(),
                a.negate().toPlainString(),
                a.scaleByPowerOfTen(places - 12).toPlainString(),
                new BigDecimal(a.toPlainString()).compareTo(a)));
    tour.note("doubleValue " + name, a::doubleValue);
    tour.note("setScale " + places + mode, () -> a.setScale(places, mode).toPlainString());
    tour.note(
        "round " + places + mode, () -> a.round(new MathContext(places, mode)).toPlainString());
    tour.note("compareTo", () -> a.compareTo(a.setScale(places, mode)));
  }

  private void dates(int year, int month) {
    tour.note(
        "last day", () -> LocalDate.of(year, month, Month.of(month).length(Year.isLeap(year))));
  }

  private long anyLong() {
    return tour.bits() >> tour.below(64);
  }

  /** Long division goes wrong, if at all, where words are full or empty. */
  private BigInteger anyBigInteger() {
    BigInteger number = BigInteger.valueOf(anyLong());
    for (int words = tour.below(tour.below(20) == 0 ? 90 : 5); words > 0; words--) {
      long word = tour.below(2) == 0 ? tour.bits() : LONGS[tour.below(LONGS.length)];
      number = number.shiftLeft(32).add(BigInteger.valueOf(word & 0xFFFFFFFFL));
    }
    return number;
  }
}
