package dev.formacro.form.plan;

import dev.formacro.text.Numeral;
import java.util.ArrayList;
import java.util.List;

/** The indexes of rows: as keys in paths and posts, and as the list that picks out one row. */
public final class RowIndexes {
  private static final int SMALL_DIGITS = 9;

  private RowIndexes() {}

  /** Returns the number that a key is, or -1 if it is none or too large for any list. */
  public static int parse(String key) {
    return key.length() <= SMALL_DIGITS && isIndex(key) ? Integer.parseInt(key) : -1;
  }

  /** Tells whether a key is a whole number of any size, without a sign or a leading zero. */
  public static boolean isIndex(String key) {
    return Numeral.digitsEnd(key, 0) == key.length()
        && (key.length() == 1 || (key.length() > 1 && key.charAt(0) != '0'));
  }

  /** Returns the indexes of a row inside another. */
  public static List<Integer> plus(List<Integer> rows, int index) {
    List<Integer> longer = new ArrayList<>(rows.size() + 1);
    longer.addAll(rows);
    longer.add(index);
    return longer;
  }
}
