package dev.formacro.regex;

import dev.formacro.regex.Node.Anchor;
import dev.formacro.regex.Node.Backreference;
import dev.formacro.regex.Node.Keep;
import dev.formacro.regex.Node.OneOf;
import dev.formacro.regex.Node.Reference;
import dev.formacro.regex.Node.WordBoundary;

/** Reads what follows a backslash outside a class. */
final class EscapeParser {
  private static final String BAD_G =
      "\\g is not followed by a braced, angle-bracketed, or quoted name/number or by a plain number";

  /** Digits that make a larger number are never a backreference. */
  private static final int LARGEST_NUMBER = Integer.MAX_VALUE / 10 - 1;

  /** What the tree of {@code \X} costs to compile, as so many ranges of characters. */
  private static final int GRAPHEME_COST = 200;

  private final PatternReader reader;
  private final GroupTable groups;

  EscapeParser(PatternReader reader, GroupTable groups) {
    this.reader = reader;
    this.groups = groups;
  }

  static Node backreference(Reference group, PatternReader reader) {
    return new Backreference(group, reader.has(Option.CASELESS) ? reader.cases() : null);
  }

  Node escape() throws PatternException {
    int start = reader.offset() - 1;
    CharSet set = CharacterEscapes.set(reader);
    if (set != null) {
      return new OneOf(set);
    }
    if (reader.seesDigit(0) && reader.peek() != '0') {
      return digits();
    }
    int letter = reader.peek();
    reader.skip(1);
    return switch (letter) {
      case 'A' -> Anchor.SUBJECT_START;
      case 'G' -> Anchor.SEARCH_START;
      case 'Z' -> Anchor.LAST_LINE_END;
      case 'z' -> Anchor.SUBJECT_END;
      case 'b', 'B' ->
          new WordBoundary(NamedSets.word(reader.has(Option.UNICODE_CLASSES)), letter == 'B');
      case 'K' -> new Keep(start);
      case 'R' -> {
        reader.payForRanges(GRAPHEME_COST / 10);
        yield Clusters.lineBreak(reader.has(Option.ASCII_LINE_BREAKS));
      }
      case 'X' -> {
        reader.payForRanges(GRAPHEME_COST);
        yield Clusters.grapheme();
      }
      case 'C' -> {
        if (reader.has(Option.UTF8)) {
          throw PatternException.unsupported("\\C in UTF-8", start);
        }
        yield new OneOf(NamedSets.ANY);
      }
      case 'g' -> numberedOrNamed();
      case 'k' -> named();
      case 'N' ->
          reader.peek() != '{' || Parser.seesCount(reader)
              ? reader.lineEnding().dot(start)
              : character(start);
      default -> character(start);
    };
  }

  private Node character(int backslash) throws PatternException {
    reader.moveTo(backslash + 1);
    return reader.literal(CharacterEscapes.character(reader));
  }

  /** {@code \12} is a backreference if there are that many groups before it, and else octal. */
  private Node digits() throws PatternException {
    int start = reader.offset();
    boolean octal = reader.peek() < '8';
    int number = reader.number(LARGEST_NUMBER);
    if (number > LARGEST_NUMBER || (octal && number >= 10 && number > groups.latest())) {
      return character(start - 1);
    }
    if (number > GroupTable.MOST_GROUPS) {
      throw reader.error("subpattern number is too big");
    }
    return backreference(new Reference(number, null, reader.offset() - 1), reader);
  }

  /** Reads on after {@code \g}: braces or a bare number refer back, other brackets call. */
  private Node numberedOrNamed() throws PatternException {
    int start = reader.offset();
    char terminator = terminator();
    boolean calls = terminator == '>' || terminator == '\'';
    if (!GroupTable.seesNumber(reader)) {
      if (terminator == 0) {
        throw reader.error(BAD_G);
      }
      Reference group = GroupTable.readName(reader, terminator);
      return calls ? groups.call(group) : backreference(group, reader);
    }
    int number = groups.readNumber(reader);
    if (terminator != 0 && !reader.take(terminator)) {
      throw PatternException.malformed(BAD_G, start);
    }
    if (calls) {
      return groups.call(new Reference(number, null, reader.offset()));
    }
    if (number == 0) {
      throw reader.error(GroupTable.NO_SUCH_GROUP);
    }
    return backreference(new Reference(number, null, reader.offset() - 1), reader);
  }

  private Node named() throws PatternException {
    char terminator = terminator();
    if (terminator == 0) {
      throw reader.error("\\k is not followed by a braced, angle-bracketed, or quoted name");
    }
    return backreference(GroupTable.readName(reader, terminator), reader);
  }

  /** Reads an opening bracket or quote and returns what closes it; 0 if there is none. */
  private char terminator() {
    return reader.take('{') ? '}' : reader.take('<') ? '>' : reader.take('\'') ? '\'' : 0;
  }
}
