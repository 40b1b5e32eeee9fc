package dev.formacro.value.real;

/** Angles in radians from their sine, cosine or tangent, with C's answers at the edges. */
public final class InverseTrigonometry {
  private static final int GRID = 128;
  private static final Wide HALF_TURN = Angle.QUARTER_TURN.plus(Angle.QUARTER_TURN);

  /** The inverse tangent of i / GRID, up to that of 1. */
  private static final Wide[] TABLE = table();

  private InverseTrigonometry() {}

  public static double asin(double x) {
    double magnitude = Math.abs(x);
    if (magnitude < Trigonometry.TINY) {
      return x;
    }
    return magnitude <= 1
        ? Math.signum(x) * direction(Wide.of(magnitude), otherSide(magnitude), false)
        : Double.NaN;
  }

  public static double acos(double x) {
    double magnitude = Math.abs(x);
    return magnitude <= 1 ? direction(otherSide(magnitude), Wide.of(magnitude), x < 0) : Double.NaN;
  }

  public static double atan(double x) {
    return atan2(x, 1);
  }

  /** Returns the direction of the point (x, y), from -pi to pi. The sign of a zero counts. */
  public static double atan2(double y, double x) {
    if (Double.isNaN(x) || Double.isNaN(y)) {
      return Double.NaN;
    }
    double angle = direction(Math.abs(y), Math.abs(x), isNegative(x));
    return isNegative(y) ? -angle : angle;
  }

  private static double direction(double rise, double run, boolean leftward) {
    double slope = rise == 0 ? 0 : rise == run ? 1 : rise / run;
    if (slope < 0x1p-60) {
      return leftward ? Math.PI : slope;
    } else if (slope > 0x1p60) {
      return Math.PI / 2;
    } else if (rise == run) {
      return direction(Wide.ONE, Wide.ONE, leftward);
    }
    double scale = run > 0x1p300 ? 0x1p-700 : run < 0x1p-300 ? 0x1p700 : 1;
    return direction(Wide.of(rise * scale), Wide.of(run * scale), leftward);
  }

  private static double direction(Wide rise, Wide run, boolean leftward) {
    boolean steep = rise.high() > run.high();
    Wide flat = upToOne(steep ? run.over(rise) : rise.over(run));
    if (steep) {
      return (leftward ? Angle.QUARTER_TURN.plus(flat) : Angle.QUARTER_TURN.minus(flat)).high();
    }
    return leftward ? HALF_TURN.minus(flat).high() : flat.high();
  }

  /** Returns the inverse tangent of a slope from 0 to 1, as the table's nearest and the rest. */
  private static Wide upToOne(Wide slope) {
    int index = (int) (slope.high() * GRID + 0.5);
    double nearest = (double) index / GRID;
    Wide rest =
        Wide.sum(slope.high() - nearest, slope.low())
            .over(Wide.ONE.plus(slope.times(Wide.of(nearest))));
    double square = rest.high() * rest.high();
    double series = -1.0 / 3 + square * (0.2 + square * (-1.0 / 7 + square * (1.0 / 9)));
    return TABLE[index].plus(new Wide(rest.high(), rest.low() + rest.high() * square * series));
  }

  /** Returns the second leg of a right triangle whose longest side is 1. */
  private static Wide otherSide(double leg) {
    return Wide.sum(1, -leg).times(Wide.sum(1, leg)).squareRoot();
  }

  private static boolean isNegative(double x) {
    return x < 0 || 1 / x < 0;
  }

  private static Wide[] table() {
    Wide[] table = new Wide[GRID + 1];
    table[0] = Wide.ZERO;
    for (int i = 1; i <= GRID; i++) {
      Wide gap = Wide.of(GRID).over(Wide.of(GRID * GRID + i * (i - 1)));
      table[i] = table[i - 1].plus(gap.oddSeries(gap.times(gap).negate()));
    }
    return table;
  }
}
