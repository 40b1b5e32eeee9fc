package dev.formacro.builtin.decimal;

import dev.formacro.limit.meter.Budget;
import dev.formacro.text.PowersOfTen;
import java.math.BigInteger;

/**
 * An exact total of decimal terms, with a subtotal for each number of places, so that adding a term
 * is one addition. The subtotals are whole numbers in doubles, since JavaScript's longs are slow.
 */
final class Columns {
  /** A term's units stay below this. */
  static final double TERM_LIMIT = 1e15;

  /** A double holds every whole number up to here, and for one more term beyond. */
  private static final double EXACT_LIMIT = 8e15;

  private static final int FEWEST_PLACES = -16;
  private static final int MOST_PLACES = 24;
  private static final int CARRIED_PLACES = 8;

  private final double[] subtotals = new double[MOST_PLACES - FEWEST_PLACES + 1];
  private final Budget budget;
  private int fewestInUse;
  private int mostInUse;

  /** The terms that have no column. */
  private Decimal rest = new Decimal(BigInteger.ZERO, 0);

  Columns(Budget budget) {
    this.budget = budget;
  }

  /** Adds a whole number of units, each of which is ten to the power of {@code -places}. */
  void add(double units, int places) {
    if (units == 0) {
      return;
    } else if (places < FEWEST_PLACES || places > MOST_PLACES) {
      rest = rest.plus(term(units, places), budget);
      return;
    }
    double subtotal = subtotals[places - FEWEST_PLACES] + units;
    if (Math.abs(subtotal) >= EXACT_LIMIT) {
      double carry = Math.floor(subtotal / PowersOfTen.of(CARRIED_PLACES));
      subtotal -= carry * PowersOfTen.of(CARRIED_PLACES);
      add(carry, places - CARRIED_PLACES);
    }
    subtotals[places - FEWEST_PLACES] = subtotal;
    fewestInUse = Math.min(fewestInUse, places);
    mostInUse = Math.max(mostInUse, places);
  }

  /** Divides the total by a positive count, and returns the double nearest to the quotient. */
  double over(long count) {
    double units = 0;
    boolean fits = rest.signum() == 0 && mostInUse <= PowersOfTen.LARGEST;
    for (int places = fewestInUse; fits && places <= mostInUse; places++) {
      double subtotal = subtotals[places - FEWEST_PLACES];
      fits = Math.abs(units * 10) + Math.abs(subtotal) < EXACT_LIMIT;
      units = units * 10 + subtotal;
    }
    if (fits && (count == 1 || count * PowersOfTen.of(mostInUse) < EXACT_LIMIT)) {
      // Both sides are exact, so the division is the only rounding.
      return units / (count * PowersOfTen.of(mostInUse));
    }
    Decimal total = rest;
    for (int places = fewestInUse; places <= mostInUse; places++) {
      double subtotal = subtotals[places - FEWEST_PLACES];
      total = subtotal == 0 ? total : total.plus(term(subtotal, places), budget);
    }
    return total.toDoubleOver(count, budget);
  }

  private Decimal term(double units, int places) {
    budget.spend(2);
    return new Decimal(BigInteger.valueOf((long) units), places);
  }
}
