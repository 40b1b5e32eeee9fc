package dev.formacro.regex;

import dev.formacro.regex.Node.Look;
import dev.formacro.regex.Node.OneOf;
import dev.formacro.regex.Node.Sequence;
import dev.formacro.regex.Node.WordBoundary;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a class in square brackets. */
final class ClassParser {
  private static final String INVALID_RANGE = "invalid range in character class";
  private static final String COLLATING = "POSIX collating elements are not supported";

  private final PatternReader reader;

  ClassParser(PatternReader reader) {
    this.reader = reader;
  }

  /** Reads on from after the opening bracket. */
  Node characterClass() throws PatternException {
    if (reader.sees("[:<:]]") || reader.sees("[:>:]]")) {
      return wordEdge();
    }
    if (posixEnd(reader.offset()) >= 0) {
      throw PatternException.malformed(
          reader.peek() == ':'
              ? "POSIX named classes are supported only within a class"
              : COLLATING,
          reader.offset() - 1);
    }
    skipIgnored();
    boolean negated = !reader.isQuoting() && reader.take('^');
    CharSet.Builder members = new CharSet.Builder();
    skipIgnored();
    do {
      member(members);
      skipIgnored();
    } while (reader.isQuoting() || !reader.take(']'));
    CharSet set = members.build();
    return new OneOf(negated ? reader.complement(set) : set);
  }

  /** {@code [[:<:]]} is the start of a word, and {@code [[:>:]]} its end. */
  private Node wordEdge() {
    CharSet word = NamedSets.word(reader.has(Option.UNICODE_CLASSES));
    Look side = new Look(reader.peek(2) == '>', false, List.of(new OneOf(word)), reader.offset());
    reader.skip("[:<:]]".length());
    return new Sequence(List.of(new WordBoundary(word, false), side));
  }

  private void member(CharSet.Builder members) throws PatternException {
    CharSet set = namedSet();
    if (set != null) {
      if (reader.peek() == '-' && reader.peek(1) != ']' && reader.peek(1) != PatternReader.END) {
        throw reader.error(INVALID_RANGE);
      }
      reader.payForRanges(set.rangeCount());
      members.add(set);
      return;
    }
    int first = reader.spelled(character());
    int last = first;
    skipIgnored();
    if (!reader.isQuoting() && reader.take('-')) {
      skipIgnored();
      if (!reader.isQuoting() && reader.peek() == ']') {
        members.add('-', '-');
      } else {
        last = rangeEnd(first);
      }
    }
    members.add(first, last);
    if (reader.has(Option.CASELESS)) {
      reader.payForRanges(reader.cases().count(first, last));
      reader.cases().addOtherCases(members, first, last);
    }
  }

  private int rangeEnd(int first) throws PatternException {
    if (seesPosix()) {
      throw PatternException.malformed(INVALID_RANGE, reader.offset() + 1);
    }
    if (namedSet() != null) {
      throw reader.error(INVALID_RANGE);
    }
    int last = reader.spelled(character());
    if (last < first) {
      throw PatternException.malformed(
          "range out of order in character class", reader.offset() - 1);
    }
    return last;
  }

  /** Reads a POSIX class or an escape such as {@code \d}, if one comes next. */
  private @Nullable CharSet namedSet() throws PatternException {
    if (seesPosix()) {
      return posix();
    }
    if (reader.isQuoting() || !reader.take('\\')) {
      return null;
    }
    CharSet set = CharacterEscapes.set(reader);
    reader.skip(set == null ? -1 : 0);
    return set;
  }

  private int character() throws PatternException {
    if (reader.atEnd()) {
      throw reader.error("missing terminating ] for character class");
    }
    if (reader.isQuoting() || !reader.take('\\')) {
      return reader.character();
    }
    if (reader.take('b')) {
      return '\b';
    }
    if (reader.take('g')) {
      return 'g';
    }
    if ("ABCGKRXZkz".indexOf(reader.peek()) >= 0) {
      throw reader.error("escape sequence is invalid in character class");
    }
    if (!reader.sees("N{") && reader.take('N')) {
      throw reader.error("\\N is not supported in a class");
    }
    return CharacterEscapes.character(reader);
  }

  private boolean seesPosix() {
    return !reader.isQuoting() && reader.peek() == '[' && posixEnd(reader.offset() + 1) >= 0;
  }

  private CharSet posix() throws PatternException {
    int end = posixEnd(reader.offset() + 1);
    if (!reader.take("[:")) {
      throw reader.error(COLLATING);
    }
    boolean negated = reader.take('^');
    CharSet set =
        NamedSets.posix(
            reader.text().substring(reader.offset(), end),
            reader.has(Option.UNICODE_CLASSES),
            reader.has(Option.CASELESS));
    if (set == null) {
      throw reader.error("unknown POSIX class name");
    }
    reader.moveTo(end + 2);
    return negated ? reader.complement(set) : set;
  }

  /** Given the index after a bracket, returns that of the {@code :]} that closes it, or -1. */
  private int posixEnd(int from) {
    String text = reader.text();
    char mark = from < text.length() ? text.charAt(from) : 0;
    if (mark != ':' && mark != '.' && mark != '=') {
      return -1;
    }
    for (int i = from + 1; i + 1 < text.length(); i++) {
      char c = text.charAt(i);
      char next = text.charAt(i + 1);
      if (c == '\\' && (next == ']' || next == '\\')) {
        i++;
      } else if (c == ']' || (c == '[' && next == mark)) {
        return -1;
      } else if (c == mark && next == ']') {
        return i;
      }
    }
    return -1;
  }

  private void skipIgnored() {
    do {
      reader.skipQuoteMarks();
    } while (!reader.isQuoting()
        && reader.has(Option.EXTENDED_CLASSES)
        && (reader.take(' ') || reader.take('\t')));
  }
}
