package dev.formacro.value.real;

import java.math.BigInteger;

/**
 * An angle as whole quarter turns and a rest.
 *
 * @param quarters counted modulo 4
 * @param rest in radians, hardly more than an eighth of a turn either way
 */
record Angle(int quarters, Wide rest) {
  static final Wide QUARTER_TURN = new Wide(Math.PI / 2, 6.123233995736766e-17);

  /** From here on, three doubles' worth of pi are too few. */
  static final double HUGE = 0x1p30;

  /** What {@link #QUARTER_TURN} lacks. */
  private static final double QUARTER_TURN_TAIL = -1.4973849048591698e-33;

  /** Splits a finite angle that is not negative. */
  static Angle of(double radians) {
    if (radians >= HUGE) {
      return Huge.split(radians);
    }
    int quarters = (int) (radians * (2 / Math.PI) + 0.5);
    if (quarters == 0) {
      return new Angle(0, Wide.of(radians));
    }
    Wide head = Wide.product(quarters, QUARTER_TURN.high());
    Wide rest =
        Wide.sum(radians - head.high(), -head.low())
            .minus(Wide.product(quarters, QUARTER_TURN.low()))
            .minus(Wide.of(quarters * QUARTER_TURN_TAIL));
    return new Angle(quarters & 3, rest);
  }

  /** Splits in fixed point, with enough bits of pi for the largest double. */
  private static final class Huge {
    private static final int BITS = 1280;
    private static final int KEPT_BITS = 192;
    private static final int CHUNK_BITS = 48;

    /** Pi / 2 by Machin's formula. */
    private static final BigInteger QUARTER =
        inverseCotangent(5).shiftLeft(3).subtract(inverseCotangent(239).shiftLeft(1));

    private static final BigInteger QUARTERS_PER_RADIAN =
        BigInteger.ONE.shiftLeft(2 * BITS).divide(QUARTER);

    static Angle split(double radians) {
      int exponent = Math.getExponent(radians) - 52;
      BigInteger mantissa = BigInteger.valueOf((long) (radians * Wide.twoTo(-exponent)));
      BigInteger quarters =
          QUARTERS_PER_RADIAN.multiply(mantissa).shiftRight(BITS - exponent - KEPT_BITS);
      BigInteger nearest = quarters.shiftRight(KEPT_BITS - 1).add(BigInteger.ONE).shiftRight(1);
      BigInteger rest = quarters.subtract(nearest.shiftLeft(KEPT_BITS));
      Wide fraction = fraction(rest.abs());
      return new Angle(
          nearest.intValue() & 3,
          (rest.signum() < 0 ? fraction.negate() : fraction).times(QUARTER_TURN));
    }

    private static Wide fraction(BigInteger fixed) {
      Wide sum = Wide.ZERO;
      for (int bit = 0; bit < KEPT_BITS; bit += CHUNK_BITS) {
        long chunk = fixed.shiftRight(bit).longValue() & ((1L << CHUNK_BITS) - 1);
        sum = sum.plus(Wide.of((double) chunk * Wide.twoTo(bit - KEPT_BITS)));
      }
      return sum;
    }

    private static BigInteger inverseCotangent(long x) {
      BigInteger sum = BigInteger.ZERO;
      BigInteger power = BigInteger.ONE.shiftLeft(BITS).divide(BigInteger.valueOf(x));
      for (int n = 1; power.signum() != 0; n += 2) {
        sum = sum.add(power.divide(BigInteger.valueOf(n)));
        power = power.divide(BigInteger.valueOf(-x * x));
      }
      return sum;
    }
  }
}
