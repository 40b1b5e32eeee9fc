package dev.formacro.value.real;

/** The sine, cosine and tangent of an angle in radians. That of an infinite one is NaN. */
public final class Trigonometry {
  /** Below this, the sine, the tangent and their inverses round to their argument. */
  static final double TINY = 0x1p-27;

  private static final int GRID = 128;

  /** The sine and cosine of i / GRID, up to an eighth of a turn. */
  private static final Point[] TABLE = table();

  private record Point(Wide sine, Wide cosine) {}

  private Trigonometry() {}

  /** Tells whether an angle is so large that it takes many times longer to work with. */
  public static boolean isHuge(double radians) {
    return Math.abs(radians) >= Angle.HUGE;
  }

  public static double sin(double x) {
    if (Math.abs(x) < TINY) {
      return x;
    }
    return Double.isFinite(x) ? Math.signum(x) * sine(Angle.of(Math.abs(x)), 0).high() : Double.NaN;
  }

  public static double cos(double x) {
    if (Math.abs(x) < TINY) {
      return 1;
    }
    return Double.isFinite(x) ? sine(Angle.of(Math.abs(x)), 1).high() : Double.NaN;
  }

  public static double tan(double x) {
    if (Math.abs(x) < TINY) {
      return x;
    } else if (!Double.isFinite(x)) {
      return Double.NaN;
    }
    Angle angle = Angle.of(Math.abs(x));
    return Math.signum(x) * sine(angle, 0).over(sine(angle, 1)).high();
  }

  /** Returns the sine of an angle after some more quarter turns. */
  private static Wide sine(Angle angle, int moreQuarters) {
    int quarters = angle.quarters() + moreQuarters;
    double side = angle.rest().high() < 0 ? -1 : 1;
    double magnitude = side * angle.rest().high();
    int index = (int) (magnitude * GRID + 0.5);
    double offset = magnitude - (double) index / GRID;
    double offsetLow = side * angle.rest().low();

    Point point = TABLE[index];
    boolean isCosine = (quarters & 1) == 1;
    Wide result =
        isCosine
            ? advance(point.cosine(), point.sine(), -offset, -offsetLow)
            : advance(point.sine(), point.cosine(), offset, offsetLow);
    double sign = ((quarters & 2) == 0 ? 1 : -1) * (isCosine ? 1 : side);
    return new Wide(sign * result.high(), sign * result.low());
  }

  /** Returns value * cos(d) + slope * sin(d), for a small d in two parts. */
  private static Wide advance(Wide value, Wide slope, double d, double dLow) {
    double square = d * d;
    double cosineLessOne = square * (-0.5 + square * (1.0 / 24 - square * (1.0 / 720))) - d * dLow;
    double sineLessD =
        d * square * (-1.0 / 6 + square * (1.0 / 120 - square * (1.0 / 5040)))
            + dLow * (1 - square / 2);
    double linear = slope.high() * d;
    double sum = value.high() + linear;
    double roundedOff =
        Wide.sumError(value.high(), linear, sum) + Wide.productError(slope.high(), d, linear);
    return Wide.ordered(
        sum,
        (roundedOff + value.low() + slope.low() * d + slope.high() * sineLessD)
            + value.high() * cosineLessOne);
  }

  private static Point[] table() {
    Wide sine = Wide.ZERO;
    Wide term = Wide.of(1.0 / GRID);
    for (int n = 2; n < 14; n += 2) {
      sine = sine.plus(term);
      term = term.over(Wide.of(-n * (n + 1.0) * GRID * GRID));
    }
    Wide cosine = Wide.ONE.minus(sine.times(sine)).squareRoot();

    Point[] table = new Point[(int) (GRID * Math.PI / 4) + 2];
    table[0] = new Point(Wide.ZERO, Wide.ONE);
    for (int i = 1; i < table.length; i++) {
      Point last = table[i - 1];
      table[i] =
          new Point(
              last.sine().times(cosine).plus(last.cosine().times(sine)),
              last.cosine().times(cosine).minus(last.sine().times(sine)));
    }
    return table;
  }
}
