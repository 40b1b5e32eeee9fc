package dev.formacro.regex;

import dev.formacro.regex.Node.Anchor;
import dev.formacro.regex.Node.Greed;
import dev.formacro.regex.Node.OneOf;
import dev.formacro.regex.Node.Repeat;
import dev.formacro.regex.Node.Sequence;
import dev.formacro.text.Utf8;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a pattern's branches, items and quantifiers. Its errors have PHP's words and offsets. */
final class Parser {
  private static final int MOST_REPEATS = 65_535;
  private static final CharSet PATTERN_SPACE =
      CharSet.ofRanges('\t', '\r', ' ', ' ', 0x85, 0x85, 0x200E, 0x200F, 0x2028, 0x2029);

  private final PatternReader reader;
  private final GroupTable groups;
  private final EscapeParser escapes;
  private final ClassParser classes;
  private final GroupParser groupParser;

  Parser(PatternReader reader, GroupTable groups) {
    this.reader = reader;
    this.groups = groups;
    this.escapes = new EscapeParser(reader, groups);
    this.classes = new ClassParser(reader);
    this.groupParser = new GroupParser(reader, groups, this);
  }

  Node pattern() throws PatternException {
    Verbs.readLeadingSettings(reader);
    int fault = reader.has(Option.UTF8) ? Utf8.firstMalformed(reader.text(), 0) : -1;
    if (fault >= 0) {
      String reason = "UTF-8 error: " + Utf8Faults.describe(reader.text(), fault);
      throw PatternException.malformed(reason, fault);
    }
    Node pattern = Node.anyOf(branches(false));
    if (!reader.atEnd()) {
      throw reader.error("unmatched closing parenthesis");
    }
    return pattern;
  }

  /** Reads up to a closing parenthesis or the end. */
  List<Node> branches(boolean resetNumbers) throws PatternException {
    List<Node> branches = new ArrayList<>();
    int before = groups.latest();
    int highest = before;
    while (true) {
      branches.add(sequence());
      highest = Math.max(highest, groups.latest());
      boolean more = reader.take('|');
      if (resetNumbers) {
        groups.continueAfter(more ? before : highest);
      }
      if (!more) {
        return branches;
      }
    }
  }

  private Node sequence() throws PatternException {
    List<Node> items = new ArrayList<>();
    skipIgnored();
    while (!reader.atEnd()
        && (reader.isQuoting() || (reader.peek() != '|' && reader.peek() != ')'))) {
      if (seesQuantifier()) {
        bounds(Node.EMPTY);
        throw PatternException.malformed(
            "quantifier does not follow a repeatable item", reader.offset() - 1);
      }
      Node item = item();
      skipIgnored();
      if (item != null) {
        items.add(isRepeatable(item) && seesQuantifier() ? repeat(item) : item);
      }
    }
    return new Sequence(items);
  }

  /** Returns null for what matches nothing and only sets options. */
  private @Nullable Node item() throws PatternException {
    boolean quoted = reader.isQuoting();
    int character = reader.character();
    if (quoted) {
      return reader.literal(character);
    }
    return switch (character) {
      case '\\' -> escapes.escape();
      case '[' -> classes.characterClass();
      case '(' -> groupParser.group();
      case '.' ->
          reader.has(Option.DOT_ALL)
              ? new OneOf(NamedSets.ANY)
              : reader.lineEnding().dot(reader.offset());
      case '^' -> reader.has(Option.MULTILINE) ? Anchor.LINE_START : Anchor.SUBJECT_START;
      case '$' -> dollar();
      default -> reader.literal(character);
    };
  }

  private Anchor dollar() {
    if (reader.has(Option.MULTILINE)) {
      return Anchor.LINE_END;
    }
    return reader.has(Option.DOLLAR_END_ONLY) ? Anchor.SUBJECT_END : Anchor.LAST_LINE_END;
  }

  private static boolean isRepeatable(Node item) {
    return !(item instanceof Anchor
        || item instanceof Node.WordBoundary
        || item instanceof Node.Keep
        || item instanceof Node.Barrier
        || item instanceof Node.Mark);
  }

  private boolean seesQuantifier() {
    int next = reader.peek();
    return !reader.isQuoting() && (next == '*' || next == '+' || next == '?' || seesCount(reader));
  }

  /** Tells whether {@code {2}}, {@code {2,}} or {@code {2,3}} is next; other braces are text. */
  static boolean seesCount(PatternReader reader) {
    if (reader.peek() != '{' || !reader.seesDigit(1)) {
      return false;
    }
    int ahead = pastDigits(reader, 1);
    if (reader.peek(ahead) == ',') {
      ahead = pastDigits(reader, ahead + 1);
    }
    return reader.peek(ahead) == '}';
  }

  private static int pastDigits(PatternReader reader, int from) {
    int ahead = from;
    while (reader.seesDigit(ahead)) {
      ahead++;
    }
    return ahead;
  }

  private Node repeat(Node item) throws PatternException {
    Repeat bounds = bounds(item);
    skipIgnored();
    Greed greed;
    if (!reader.isQuoting() && reader.take('+')) {
      greed = Greed.POSSESSIVE;
    } else {
      boolean inverted = !reader.isQuoting() && reader.take('?');
      greed = inverted == reader.has(Option.UNGREEDY) ? Greed.GREEDY : Greed.LAZY;
    }
    skipIgnored();
    return new Repeat(item, bounds.min(), bounds.max(), greed);
  }

  private Repeat bounds(Node item) throws PatternException {
    int quantifier = reader.character();
    int min = quantifier == '+' ? 1 : 0;
    int max = quantifier == '?' ? 1 : Node.UNBOUNDED;
    if (quantifier == '{') {
      min = count();
      max = !reader.take(',') ? min : reader.seesDigit(0) ? count() : Node.UNBOUNDED;
      if (max < min) {
        throw reader.error("numbers out of order in {} quantifier");
      }
      reader.skip(1);
    }
    return new Repeat(item, min, max, Greed.GREEDY);
  }

  private int count() throws PatternException {
    int count = reader.number(MOST_REPEATS);
    if (count > MOST_REPEATS) {
      throw reader.error("number too big in {} quantifier");
    }
    return count;
  }

  /** Passes comments, quote marks and, in an extended pattern, white space. */
  void skipIgnored() throws PatternException {
    do {
      reader.skipQuoteMarks();
    } while (!reader.isQuoting() && !reader.atEnd() && (takeComment() || takeSpace()));
  }

  private boolean takeComment() throws PatternException {
    if (reader.take("(?#")) {
      int end = reader.text().indexOf(')', reader.offset());
      reader.moveTo(end < 0 ? reader.text().length() : end + 1);
      if (end < 0) {
        throw reader.error("missing ) after (?# comment");
      }
      return true;
    }
    if (reader.has(Option.EXTENDED) && reader.take('#')) {
      reader.skipLine();
      return true;
    }
    return false;
  }

  private boolean takeSpace() {
    int start = reader.offset();
    if (reader.has(Option.EXTENDED) && PATTERN_SPACE.contains(reader.character())) {
      return true;
    }
    reader.moveTo(start);
    return false;
  }
}
