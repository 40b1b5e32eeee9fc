package dev.formacro.syntax.print;

import java.util.ArrayList;
import java.util.List;

/**
 * Text with the places at which it may be broken into lines, after Wadler's "prettier printer". A
 * group is printed on one line if it fits, and otherwise breaks at each of its own places.
 */
final class Doc {
  enum Kind {
    TEXT,
    LINE,
    IF_BROKEN,
    SEQUENCE,
    INDENT,
    GROUP,
    FLAT,
    CHOICE
  }

  private static final int WIDEST = 1 << 28;

  static final Doc NOTHING = text("");

  /** A space, or a line break in a broken group. */
  static final Doc LINE = new Doc(Kind.LINE, " ", List.of(), new Size(1, 0, true, false, false));

  /** Nothing, or a line break in a broken group. */
  static final Doc SOFT_LINE =
      new Doc(Kind.LINE, "", List.of(), new Size(0, 0, true, false, false));

  /** A line break, which also breaks every group around it. */
  static final Doc HARD_LINE = new Doc(Kind.LINE, "", List.of(), new Size(0, 0, true, true, true));

  /** Breaks every group around it. */
  static final Doc BREAK = new Doc(Kind.TEXT, "", List.of(), new Size(0, 0, false, false, true));

  /** A comma in a broken group, and otherwise nothing. */
  static final Doc LAST_COMMA = new Doc(Kind.IF_BROKEN, ",", List.of(), NOTHING.size);

  /**
   * What is known of a doc before it is printed.
   *
   * @param width its columns when flat, up to its first certain line break
   * @param head its columns up to the first place at which it may break
   * @param breakable whether it has such a place
   * @param multiline whether it has a certain line break
   * @param broken whether groups around it must break
   */
  record Size(int width, int head, boolean breakable, boolean multiline, boolean broken) {
    private static final List<Size> PLAIN = plainSizes(128);

    private static List<Size> plainSizes(int count) {
      List<Size> sizes = new ArrayList<>();
      for (int width = 0; width < count; width++) {
        sizes.add(new Size(width, width, false, false, false));
      }
      return List.copyOf(sizes);
    }

    /** Shares the sizes of short, unbreakable text, which most docs of a long macro have. */
    static Size of(int width, int head, boolean breakable, boolean multiline, boolean broken) {
      boolean plain = width == head && width < PLAIN.size() && !breakable && !multiline && !broken;
      return plain ? PLAIN.get(width) : new Size(width, head, breakable, multiline, broken);
    }

    Size then(Size next) {
      return of(
          multiline ? width : Math.min(WIDEST, width + next.width),
          breakable ? head : Math.min(WIDEST, head + next.head),
          breakable || next.breakable,
          multiline || next.multiline,
          broken || next.broken);
    }
  }

  final Kind kind;
  final String text;
  final List<Doc> parts;
  final Size size;

  private Doc(Kind kind, String text, List<Doc> parts, Size size) {
    this.kind = kind;
    this.text = text;
    this.parts = parts;
    this.size = size;
  }

  /** Makes text that is printed as it is, even if it has line breaks. */
  static Doc text(String text) {
    int lineBreak = text.indexOf('\n');
    boolean multiline = lineBreak >= 0;
    int width = multiline ? lineBreak : text.length();
    return new Doc(Kind.TEXT, text, List.of(), Size.of(width, width, multiline, multiline, false));
  }

  /** Makes the same text, but so that it does not count towards the length of its line. */
  Doc weightless() {
    return new Doc(kind, text, parts, new Size(0, 0, size.breakable, size.multiline, size.broken));
  }

  /** Leaves out the parts that are nothing, and a sequence of one. */
  static Doc of(Doc... parts) {
    List<Doc> kept = new ArrayList<>(parts.length);
    for (Doc part : parts) {
      if (part.kind != Kind.TEXT || !part.text.isEmpty() || part.size.broken) {
        kept.add(part);
      }
    }
    return kept.size() == 1 && kept.get(0).kind != Kind.IF_BROKEN
        ? kept.get(0)
        : of(List.copyOf(kept));
  }

  static Doc of(List<Doc> parts) {
    Size size = NOTHING.size;
    for (Doc part : parts) {
      size = size.then(part.size);
    }
    return new Doc(Kind.SEQUENCE, "", parts, size);
  }

  static Doc around(String before, Doc content, String after) {
    return of(text(before), content, text(after));
  }

  static Doc indent(Doc... parts) {
    return wrap(Kind.INDENT, of(List.of(parts)));
  }

  static Doc group(Doc... parts) {
    return wrap(Kind.GROUP, of(List.of(parts)));
  }

  /** Prints a doc without breaking it. */
  static Doc flat(Doc content) {
    Size size = content.size;
    return new Doc(
        Kind.FLAT,
        "",
        List.of(content),
        new Size(size.width, size.width, size.multiline, size.multiline, size.broken));
  }

  /** Prints one doc if a probe would fit on the line, and otherwise the other. */
  static Doc choice(Doc probe, Doc ifItFits, Doc otherwise) {
    Size size = ifItFits.size;
    return new Doc(
        Kind.CHOICE,
        "",
        List.of(probe, ifItFits, otherwise),
        new Size(size.width, otherwise.size.head, true, size.multiline, size.broken));
  }

  private static Doc wrap(Kind kind, Doc content) {
    return new Doc(kind, "", content.parts, content.size);
  }

  /** Returns the first text that is not empty, or empty text. */
  String firstText() {
    for (Doc part : parts) {
      String first = part.firstText();
      if (!first.isEmpty()) {
        return first;
      }
    }
    return text;
  }
}
