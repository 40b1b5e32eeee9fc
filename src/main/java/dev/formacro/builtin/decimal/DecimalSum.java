package dev.formacro.builtin.decimal;

import dev.formacro.limit.meter.Budget;
import dev.formacro.text.Numeral;
import dev.formacro.text.PowersOfTen;
import dev.formacro.value.FloatDigits;

/**
 * Adds numbers as decimals, and rounds only the result. The caller pays a step for each number and
 * for scanning a numeral; what an unusual number costs beyond that is paid here.
 */
public final class DecimalSum {
  /** A numeral is infinite, or its digits are only told from zeros, this far from the point. */
  private static final int REACH = 1100;

  /** Most floats in forms are amounts with no more places than these. */
  private static final int USUAL_PLACES = 4;

  /** Far more than the error of {@link #addShortest}'s own arithmetic. */
  private static final double MARGIN = 1e-9;

  /** Cuts a double into two halves whose products are exact, as Veltkamp showed. */
  private static final double SPLITTER = 0x1p27 + 1;

  private final Budget budget;
  private final Columns columns;

  /** The sum of the infinities and NaNs, or 0 while there is none. */
  private double unbounded;

  public DecimalSum(Budget budget) {
    this.budget = budget;
    this.columns = new Columns(budget);
  }

  public void add(long number) {
    long limit = (long) Columns.TERM_LIMIT;
    long upperDigits = number / limit;
    columns.add((double) (number % limit), 0);
    columns.add((double) upperDigits, -Numeral.SAFE_DIGITS);
  }

  /** Adds the shortest decimal that reads back as a float. */
  public void add(double number) {
    double scale = PowersOfTen.of(USUAL_PLACES);
    double units = Math.floor(number * scale + 0.5);
    // No two decimals of up to 15 digits read as the same double, so one that fits is the shortest.
    if (Math.abs(units) < Columns.TERM_LIMIT && units / scale == number) {
      columns.add(units, USUAL_PLACES);
    } else if (!Double.isFinite(number)) {
      unbounded += number;
    } else if (!addShortest(number)) {
      budget.spend(FloatDigits.cost(number));
      FloatDigits shortest = FloatDigits.shortest(number);
      String sign = number < 0 ? "-0." : "0.";
      add(Numeral.at(sign + shortest.digits() + "e" + shortest.point(), 0));
    }
  }

  /** Adds the number that a text spells, with all its digits. */
  public void add(Numeral numeral) {
    double sign = numeral.negative() ? -1 : 1;
    int digitCount = numeral.end() - numeral.start() - (numeral.end() > numeral.point() ? 1 : 0);
    // A text is shorter than 2^30, so beyond this all its digits are out of reach as well.
    int firstPower = (int) Math.max(-1 << 30, Math.min(1 << 30, numeral.lastPower() + digitCount));
    int places = -firstPower;
    double units = 0;
    for (int i = numeral.start(); i < numeral.end(); i++) {
      if (i == numeral.point()) {
        continue;
      }
      int digit = numeral.text().charAt(i) - '0';
      if (digit > 0 && places < -REACH) {
        unbounded += sign * Double.POSITIVE_INFINITY;
        return;
      } else if (places >= REACH) {
        if (digit > 0) {
          columns.add(sign, REACH + 1);
          break;
        }
      } else {
        if (units * 10 >= Columns.TERM_LIMIT) {
          columns.add(sign * units, places);
          units = 0;
        }
        units = units * 10 + digit;
        places++;
      }
    }
    columns.add(sign * units, places);
  }

  /** Divides the sum by a positive count, and returns the double nearest to the quotient. */
  public double over(long count) {
    return unbounded == 0 ? columns.over(count) : unbounded;
  }

  /**
   * Finds a float's first 15 digits and what they leave over, then tries them with none, one and
   * two digits more. Returns false, having added nothing, for an extreme size or a close call.
   */
  private boolean addShortest(double number) {
    double magnitude = Math.abs(number);
    int places = PowersOfTen.LARGEST;
    while (places > 0 && magnitude * PowersOfTen.of(places) >= Columns.TERM_LIMIT - 1) {
      places--;
    }
    double scale = PowersOfTen.of(places);
    double scaled = number * scale;
    if (Math.abs(scaled) >= Columns.TERM_LIMIT - 1 || Math.abs(scaled) < Columns.TERM_LIMIT / 10) {
      return false;
    }
    double units = Math.floor(scaled + 0.5);
    double leftOver = (scaled - units) + roundingError(number, scale);
    for (int more = 0; more <= 2; more++) {
      double wanted = leftOver * PowersOfTen.of(more);
      double tail = Math.floor(wanted + 0.5);
      double distance = (tail - wanted) / PowersOfTen.of(more) / scale;
      if (Math.abs(tail - wanted) > 0.5 - MARGIN && more > 0) {
        return false;
      } else if (number + distance * (1 + MARGIN) == number) {
        columns.add(units, places);
        columns.add(tail, places + more);
        return true;
      } else if (number + distance * (1 - MARGIN) == number) {
        return false;
      }
    }
    return false;
  }

  /** Returns exactly what {@code a * b} loses, by Dekker's method. */
  private static double roundingError(double a, double b) {
    double highA = upperHalf(a);
    double highB = upperHalf(b);
    double lowA = a - highA;
    double lowB = b - highB;
    return highA * highB - a * b + highA * lowB + lowA * highB + lowA * lowB;
  }

  private static double upperHalf(double number) {
    double spread = number * SPLITTER;
    return spread - (spread - number);
  }
}
