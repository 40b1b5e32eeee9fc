package dev.formacro.regex;

import dev.formacro.limit.meter.Budget;
import dev.formacro.regex.Node.Literal;
import dev.formacro.regex.Node.OneOf;
import dev.formacro.text.Utf8;
import java.util.EnumSet;
import java.util.Set;

/** A position in a pattern's body, with the options that are in force there. */
final class PatternReader {
  /** What {@link #peek} gives past the end. */
  static final int END = -1;

  private static final int LONGEST_NAME = 32;
  private static final int STEPS_PER_RANGE = 2;
  private static final int BYTES_PER_RANGE = 24;

  private final String text;
  private final Budget budget;
  private Set<Option> options;
  private int offset;

  /** Whether the position is between {@code \Q} and {@code \E}. */
  private boolean quoting;

  private LineEnding lineEnding = LineEnding.LF;
  private boolean spellsLineBreak;

  PatternReader(DelimitedPattern pattern, Budget budget) {
    this.text = pattern.body();
    this.options = pattern.options();
    this.budget = budget;
  }

  String text() {
    return text;
  }

  Budget budget() {
    return budget;
  }

  int offset() {
    return offset;
  }

  void moveTo(int offset) {
    this.offset = offset;
  }

  void skip(int bytes) {
    offset += bytes;
  }

  boolean atEnd() {
    return offset >= text.length();
  }

  int peek() {
    return peek(0);
  }

  int peek(int ahead) {
    return offset + ahead < text.length() ? text.charAt(offset + ahead) : END;
  }

  boolean seesDigit(int ahead) {
    return peek(ahead) >= '0' && peek(ahead) <= '9';
  }

  boolean sees(String expected) {
    return text.startsWith(expected, offset);
  }

  boolean take(char expected) {
    boolean found = peek() == expected;
    offset += found ? 1 : 0;
    return found;
  }

  boolean take(String expected) {
    boolean found = sees(expected);
    offset += found ? expected.length() : 0;
    return found;
  }

  /** Reads a byte, or in UTF-8 a code point. */
  int character() {
    int lead = text.charAt(offset);
    if (lead < 0x80 || !has(Option.UTF8)) {
      offset++;
      return lead;
    }
    int codePoint = Utf8.uncheckedCodePointAt(text, offset);
    offset += Utf8.uncheckedWidth(lead);
    return codePoint;
  }

  /** Reads decimal digits, and stops after the one that takes the number past a maximum. */
  int number(int max) {
    int number = 0;
    while (number <= max && seesDigit(0)) {
      number = number * 10 + text.charAt(offset++) - '0';
    }
    return number;
  }

  /** Reads a group's name and the character that ends it. */
  String name(char terminator) throws PatternException {
    if (seesDigit(0)) {
      throw error("subpattern name must start with a non-digit");
    }
    int start = offset;
    while (!atEnd() && takeNameCharacter()) {
      budget.spend(1);
    }
    if (offset - start > LONGEST_NAME) {
      throw error("subpattern name is too long (maximum " + LONGEST_NAME + " code units)");
    }
    if (offset == start) {
      throw error("subpattern name expected");
    }
    if (!take(terminator)) {
      throw error("syntax error in subpattern name (missing terminator?)");
    }
    return text.substring(start, offset - 1);
  }

  private boolean takeNameCharacter() {
    int start = offset;
    int c = character();
    boolean fits =
        (c < 0x80 || !has(Option.UTF8))
            ? NamedSets.WORD.contains(c)
            : UnicodeProperties.get("l").contains(c) || UnicodeProperties.get("nd").contains(c);
    offset = fits ? offset : start;
    return fits;
  }

  boolean isQuoting() {
    return quoting;
  }

  /** Passes any {@code \Q} and {@code \E} that come next. */
  void skipQuoteMarks() {
    while (true) {
      if (take("\\E")) {
        quoting = false;
      } else if (!quoting && take("\\Q")) {
        quoting = true;
      } else {
        return;
      }
    }
  }

  boolean has(Option option) {
    return options.contains(option);
  }

  /** Returns the options in force. Setting one later does not change the returned set. */
  Set<Option> options() {
    return options;
  }

  void restore(Set<Option> options) {
    this.options = options;
  }

  void set(Option option, boolean on) {
    if (has(option) != on) {
      options = EnumSet.copyOf(options);
      if (on) {
        options.add(option);
      } else {
        options.remove(option);
      }
    }
  }

  LineEnding lineEnding() {
    return lineEnding;
  }

  void setLineEnding(LineEnding lineEnding) {
    this.lineEnding = lineEnding;
  }

  /** Moves past the next line ending. */
  void skipLine() {
    while (!atEnd()) {
      if (lineEnding.isPairAt(text, offset)) {
        skip(2);
        return;
      }
      if (lineEnding.isCharacter(character())) {
        return;
      }
    }
  }

  /** Notes a character that the pattern spells out, and returns it. */
  int spelled(int character) {
    spellsLineBreak |= character == '\r' || character == '\n';
    return character;
  }

  /** Tells whether the pattern so far spells out a CR or an LF. */
  boolean spellsLineBreak() {
    return spellsLineBreak;
  }

  LetterCase cases() {
    return has(Option.UTF8) || has(Option.UNICODE_CLASSES)
        ? LetterCase.unicode()
        : LetterCase.ASCII;
  }

  /** Returns the node that matches a character, in each of its cases if case is ignored. */
  Node literal(int character) {
    spelled(character);
    if (!has(Option.CASELESS) || cases().partner(character) == character) {
      return new Literal(character);
    }
    CharSet.Builder set = new CharSet.Builder().add(character, character);
    cases().addOtherCases(set, character, character);
    return new OneOf(set.build());
  }

  CharSet complement(CharSet set) {
    budget.allocateString(16L * set.rangeCount());
    return set.complement();
  }

  /** Pays for gathering and sorting ranges of characters. */
  void payForRanges(int count) {
    budget.spend((long) STEPS_PER_RANGE * count);
    budget.allocate((long) BYTES_PER_RANGE * count);
  }

  PatternException error(String reason) {
    return PatternException.malformed(reason, offset);
  }
}
