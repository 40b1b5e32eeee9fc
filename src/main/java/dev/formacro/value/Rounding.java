package dev.formacro.value;

import dev.formacro.limit.meter.Budget;
import dev.formacro.text.Numeral;
import dev.formacro.text.PowersOfTen;
import dev.formacro.value.real.Logarithms;
import dev.formacro.value.real.Powers;
import java.math.BigDecimal;

/**
 * Rounding to decimal places as PHP 8.2 does it; each constant is a way to settle a tie. A number
 * is first rounded to 15 significant digits, so that 1.005 counts as the tie that its author meant,
 * though the double lies just below it.
 */
public enum Rounding {
  /** Away from zero: the default of {@code round}, and the rule of {@code number_format}. */
  HALF_UP,
  HALF_DOWN,
  HALF_EVEN,
  HALF_ODD;

  private static final int LAST_SAFE_DIGIT = Numeral.SAFE_DIGITS - 1;

  /** Any more places than these, on either side of the point, have the same effect. */
  private static final int MOST_PLACES = 1000;

  /**
   * Rounds to places after the point, or before it if negative, and pays for the rare slow case.
   */
  public double round(double number, long places, Budget budget) {
    if (number == 0 || !Double.isFinite(number)) {
      return number;
    }
    int wanted = (int) Math.max(-MOST_PLACES, Math.min(MOST_PLACES, places));
    if (wanted >= 0 && wanted <= PowersOfTen.LARGEST) {
      // Well away from a tie, the first rounding cannot change the result.
      double unit = PowersOfTen.of(wanted);
      double scaled = Math.abs(number) * unit;
      double nearest = Math.floor(scaled + 0.5);
      if (scaled < 1e11 && Math.abs(scaled - nearest) < 0.499) {
        return (number < 0 ? -nearest : nearest) / unit;
      }
    }
    budget.spend(1);
    return roundTwice(number, wanted, budget);
  }

  private double roundTwice(double number, int places, Budget budget) {
    int safePlaces = LAST_SAFE_DIGIT - leadingPower(Math.abs(number), budget);
    double scaled;
    if (safePlaces > places && safePlaces - Numeral.SAFE_DIGITS < places) {
      scaled = shift(toWhole(shift(number, safePlaces, budget)), places - safePlaces, budget);
    } else {
      scaled = shift(number, places, budget);
      if (Math.abs(scaled) >= 1e15) {
        return number;
      }
    }
    double whole = toWhole(scaled);
    if (Math.abs(places) <= PowersOfTen.LARGEST) {
      return shift(whole, -places, budget);
    }
    if (whole == 0 || !Double.isFinite(whole)) {
      return 0;
    }
    budget.spend(40 + Math.abs(places) / 2);
    double result = new BigDecimal(whole).scaleByPowerOfTen(-places).doubleValue();
    return Double.isFinite(result) ? result : number;
  }

  private double toWhole(double number) {
    double magnitude = Math.abs(number);
    double above = Math.floor(magnitude + 0.5);
    double whole = number < 0 ? -above : above;
    return magnitude == above - 0.5 && rejects(above) ? whole - Math.signum(number) : whole;
  }

  /** Tells whether a tie goes toward zero, given the magnitude on its other side. */
  private boolean rejects(double above) {
    return switch (this) {
      case HALF_UP -> false;
      case HALF_DOWN -> true;
      case HALF_EVEN -> above % 2 == 1;
      case HALF_ODD -> above % 2 == 0;
    };
  }

  /** Returns floor(log10(x)), where the logarithm rounds up just below a power of ten. */
  private static int leadingPower(double magnitude, Budget budget) {
    if (magnitude >= 0.01) {
      for (int power = 0; power <= LAST_SAFE_DIGIT; power++) {
        double next = PowersOfTen.of(power + 1);
        if (magnitude * 100 < next * 0.999) {
          return power - 2;
        } else if (magnitude * 100 < next * 1.001) {
          break;
        }
      }
    }
    budget.spend(2);
    return (int) Math.floor(Logarithms.decimal(magnitude));
  }

  /** Moves the point to the right, or to the left for a negative count. */
  private static double shift(double number, int digits, Budget budget) {
    int count = Math.abs(digits);
    double factor;
    if (count <= PowersOfTen.LARGEST) {
      factor = PowersOfTen.of(count);
    } else {
      budget.spend(2);
      factor = Powers.power(10, count);
    }
    return digits < 0 ? number / factor : number * factor;
  }
}
