package dev.formacro.regex;

import dev.formacro.regex.Node.Atomic;
import dev.formacro.regex.Node.Choice;
import dev.formacro.regex.Node.Greed;
import dev.formacro.regex.Node.Literal;
import dev.formacro.regex.Node.OneOf;
import dev.formacro.regex.Node.Repeat;
import dev.formacro.regex.Node.Sequence;
import dev.formacro.regex.PackedTable.Entry;
import java.util.List;

/** The patterns that {@code \R} and {@code \X} stand for. */
final class Clusters {
  private static final Node CRLF = all(new Literal('\r'), new Literal('\n'));

  private Clusters() {}

  static Node lineBreak(boolean asciiOnly) {
    CharSet breaks =
        asciiOnly ? CharSet.ofRanges('\n', '\n', '\r', '\r') : NamedSets.VERTICAL_SPACE;
    return new Atomic(any(CRLF, new OneOf(breaks)));
  }

  /** Returns the pattern of what a reader takes for one character, by Unicode's rules. */
  static Node grapheme() {
    return Grapheme.PATTERN;
  }

  private static Node all(Node... items) {
    return new Sequence(List.of(items));
  }

  private static Node any(Node... branches) {
    return new Choice(List.of(branches));
  }

  private static Node many(Node body) {
    return new Repeat(body, 0, Node.UNBOUNDED, Greed.GREEDY);
  }

  /** Unpacked only when a pattern needs it. */
  private static final class Grapheme {
    static final Node PATTERN = pattern(PackedTable.entries(GraphemeTables.GRAPHEMES));

    private static Node pattern(List<Entry> table) {
      CharSet control = table.get(0).set();
      Node prefix = new OneOf(table.get(1).set());
      Node suffix = new OneOf(table.get(2).set());
      Node flagHalf = new OneOf(CharSet.ofRanges(0x1F1E6, 0x1F1FF));
      Node flag = all(many(prefix), flagHalf, new Repeat(flagHalf, 0, 1, Greed.GREEDY));
      // PHP joins pictures whether or not there is a zero-width joiner between them.
      CharSet pictures = UnicodeProperties.get("extpict");
      Node link = many(new OneOf(table.get(3).set()));
      Node picture = all(new OneOf(pictures), many(all(link, new OneOf(pictures))));
      Node letter =
          all(many(prefix), any(hangul(), new OneOf(control.union(pictures).complement())));
      return new Atomic(
          any(CRLF, flag, new OneOf(control), all(any(picture, letter), many(suffix))));
    }

    private static Node hangul() {
      CharSet.Builder open = new CharSet.Builder();
      for (int syllable = 0xAC00; syllable <= 0xD7A3; syllable += 28) {
        open.add(syllable, syllable);
      }
      Node lead = new OneOf(CharSet.ofRanges(0x1100, 0x115F, 0xA960, 0xA97C));
      Node vowel = new OneOf(CharSet.ofRanges(0x1160, 0x11A7, 0xD7B0, 0xD7C6));
      Node tail = new OneOf(CharSet.ofRanges(0x11A8, 0x11FF, 0xD7CB, 0xD7FB));
      Node syllable = new OneOf(CharSet.ofRanges(0xAC00, 0xD7A3));
      Node core = any(all(any(vowel, new OneOf(open.build())), many(vowel)), syllable);
      return any(all(many(lead), core, many(tail)), all(lead, many(lead)), all(tail, many(tail)));
    }
  }
}
