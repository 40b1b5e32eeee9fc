package dev.formacro.value;

import dev.formacro.text.Numeral;
import dev.formacro.text.PowersOfTen;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * The decimal digits of a finite double's magnitude, correctly rounded and the same on every
 * platform, which Double.toString is not. The number is 0.DIGITS times ten to the power of POINT.
 *
 * @param digits without zeros at either end; "0" for zero
 * @param point how many digits stand before the decimal point; 1 for zero
 */
public record FloatDigits(String digits, int point) {
  private static final FloatDigits ZERO = new FloatDigits("0", 1);

  /** Returns the steps to pay before asking for a number's digits. */
  public static int cost(double number) {
    int exponent = number == 0 || !Double.isFinite(number) ? 0 : Math.abs(Math.getExponent(number));
    return exponent < 16 ? 6 : 20 + exponent / 3;
  }

  /** Returns the fewest digits that read back as the same double. */
  public static FloatDigits shortest(double number) {
    double magnitude = Math.abs(number);
    if (magnitude == 0) {
      return ZERO;
    }
    int shift = shiftFor(magnitude, Numeral.SAFE_DIGITS);
    if (shift >= 0) {
      double whole = Math.rint(magnitude * PowersOfTen.of(shift));
      if (whole / PowersOfTen.of(shift) == magnitude) {
        return of(Long.toString((long) whole), shift);
      }
    }
    BigDecimal exact = new BigDecimal(magnitude);
    for (int count = magnitude < Double.MIN_NORMAL ? 1 : Numeral.SAFE_DIGITS; ; count++) {
      BigDecimal nearest = exact.round(new MathContext(count, RoundingMode.HALF_EVEN));
      if (count == 17 || nearest.doubleValue() == magnitude) {
        return of(nearest);
      }
      // The gap above a power of two is twice the one below, so the farther decimal may fit.
      if ((Double.doubleToLongBits(magnitude) << 12) == 0) {
        BigDecimal above = exact.round(new MathContext(count, RoundingMode.UP));
        if (above.doubleValue() == magnitude) {
          return of(above);
        }
      }
    }
  }

  /** Rounds to a number of significant digits, at least 1. */
  public static FloatDigits significant(double number, int count) {
    double magnitude = Math.abs(number);
    if (magnitude == 0) {
      return ZERO;
    }
    int shift = count < Numeral.SAFE_DIGITS ? shiftFor(magnitude, count) : -1;
    if (shift >= 0 && roundsClearly(magnitude * PowersOfTen.of(shift))) {
      return of(Long.toString(Math.round(magnitude * PowersOfTen.of(shift))), shift);
    }
    return of(new BigDecimal(magnitude).round(new MathContext(count, RoundingMode.HALF_EVEN)));
  }

  /** Rounds to a number of decimals that is not negative. */
  public static FloatDigits fixed(double number, int decimals) {
    double magnitude = Math.abs(number);
    if (decimals <= PowersOfTen.LARGEST && roundsClearly(magnitude * PowersOfTen.of(decimals))) {
      return of(Long.toString(Math.round(magnitude * PowersOfTen.of(decimals))), decimals);
    }
    BigDecimal exact = new BigDecimal(magnitude);
    return of(exact.scale() <= decimals ? exact : exact.setScale(decimals, RoundingMode.HALF_EVEN));
  }

  /** Returns the digit at an index, with zeros on either side of the stored ones. */
  public char digitAt(int index) {
    return index >= 0 && index < digits.length() ? digits.charAt(index) : '0';
  }

  /** Tells whether the error of one multiplication cannot change the nearest whole number. */
  private static boolean roundsClearly(double scaled) {
    return scaled < 1e14 && Math.abs(scaled - Math.floor(scaled) - 0.5) > 0.05;
  }

  /**
   * Returns the power of ten that puts a count of digits before the point, or -1 if none is exact.
   */
  private static int shiftFor(double magnitude, int count) {
    if (magnitude >= PowersOfTen.of(count)) {
      return -1;
    }
    for (int shift = 0; shift <= PowersOfTen.LARGEST; shift++) {
      if (magnitude * PowersOfTen.of(shift) >= PowersOfTen.of(count - 1)) {
        return shift;
      }
    }
    return -1;
  }

  /** Returns the magnitude that the digits spell. */
  public BigDecimal toDecimal() {
    return new BigDecimal("0." + digits).scaleByPowerOfTen(point);
  }

  private static FloatDigits of(BigDecimal decimal) {
    return of(decimal.unscaledValue().toString(), decimal.scale());
  }

  private static FloatDigits of(String whole, int decimals) {
    int end = whole.length();
    while (end > 0 && whole.charAt(end - 1) == '0') {
      end--;
    }
    return end == 0 ? ZERO : new FloatDigits(whole.substring(0, end), whole.length() - decimals);
  }
}
