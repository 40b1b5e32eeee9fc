package dev.formacro.regex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Reads the generated Unicode tables. A table is a row of entries, {@code name,alias=numbers;}, in
 * which line breaks mean nothing. A number is written in base 26, with capitals for all its digits
 * but the last.
 */
final class PackedTable {
  private static final int RADIX = 26;

  private PackedTable() {}

  static List<Entry> entries(String table) {
    String text = table.replace("\n", "");
    List<Entry> entries = new ArrayList<>();
    List<String> names = new ArrayList<>();
    int from = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == ',' || c == '=') {
        names.add(text.substring(from, i));
        from = i + 1;
      } else if (c == ';') {
        entries.add(new Entry(List.copyOf(names), text.substring(from, i)));
        names.clear();
        from = i + 1;
      }
    }
    return entries;
  }

  record Entry(List<String> names, String digits) {
    int[] numbers() {
      int[] numbers = new int[digits.length()];
      int count = 0;
      for (int i = 0; i < digits.length(); i++) {
        char digit = digits.charAt(i);
        boolean last = digit >= 'a';
        numbers[count] = numbers[count] * RADIX + digit - (last ? 'a' : 'A');
        count += last ? 1 : 0;
      }
      return Arrays.copyOf(numbers, count);
    }

    /** Reads the numbers as the lengths of runs that are outside and inside a set in turn. */
    CharSet set() {
      int[] bounds = numbers();
      for (int i = 1; i < bounds.length; i++) {
        bounds[i] += bounds[i - 1];
      }
      return new CharSet(bounds);
    }
  }
}
