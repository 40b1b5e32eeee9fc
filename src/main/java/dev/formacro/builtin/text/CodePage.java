package dev.formacro.builtin.text;

import dev.formacro.limit.meter.Budget;
import dev.formacro.value.TextBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** An encoding with one byte for each character, such as ISO-8859-1 or Windows-1252. */
final class CodePage extends Encoding {
  private static final int HEX = 16;
  private static final Map<String, CodePage> BY_NAME = readTables();

  private final int[] codePoints = new int[256];
  private final Map<Integer, Character> bytes = new HashMap<>();
  private final boolean turkish;

  private CodePage(List<String> runs, boolean turkish) {
    this.turkish = turkish;
    Arrays.setAll(codePoints, b -> b);
    for (String run : runs) {
      List<String> numbers = Words.of(run, ',');
      int first = Integer.parseInt(numbers.get(0), HEX);
      int start = Integer.parseInt(numbers.get(1), HEX);
      for (int b = first; b < codePoints.length; b++) {
        codePoints[b] = start == MALFORMED ? MALFORMED : start + b - first;
      }
    }
    for (char b = 0; b < codePoints.length; b++) {
      bytes.put(codePoints[b], b);
    }
    bytes.remove(MALFORMED);
  }

  /** Returns the page with a name in lower case. */
  static @Nullable CodePage find(String name) {
    return BY_NAME.get(name);
  }

  private static Map<String, CodePage> readTables() {
    Map<String, CodePage> pages = new HashMap<>();
    for (String entry : Words.of(CodePageTables.PAGES.strip(), ';')) {
      List<String> names = new ArrayList<>();
      List<String> runs = new ArrayList<>();
      for (String word : Words.of(entry)) {
        (word.contains(",") ? runs : names).add(word);
      }
      CodePage page = new CodePage(runs, names.contains("iso-8859-9"));
      names.forEach(name -> pages.put(name, page));
    }
    return Map.copyOf(pages);
  }

  /** Tells whether the capital of i has a dot, and the small I has none. */
  boolean isTurkish() {
    return turkish;
  }

  @Override
  public int length(String text, Budget budget) {
    return text.length();
  }

  @Override
  public int skip(String text, int from, long characters, Budget budget) {
    return from + (int) Math.min(characters, text.length() - from);
  }

  @Override
  int widthAt(String text, int at) {
    return 1;
  }

  @Override
  void decode(String text, IntConsumer consumer) {
    for (int at = 0; at < text.length(); at++) {
      consumer.accept(codePoints[text.charAt(at)]);
    }
  }

  @Override
  void append(TextBuilder text, int codePoint) {
    text.append(bytes.getOrDefault(codePoint, '?').charValue());
  }

  @Override
  boolean keepsAscii() {
    return !turkish;
  }
}
