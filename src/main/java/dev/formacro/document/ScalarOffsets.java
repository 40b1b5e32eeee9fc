package dev.formacro.document;

import dev.formacro.diagnostic.Span;

/**
 * Leads from offsets in a scalar's text to its document. Indentation and folding only add or drop
 * white space, so every other character is found exactly by reading both texts side by side.
 */
public final class ScalarOffsets {
  private final String raw;
  private final Item.Style style;
  private final int first;
  private final int[] starts;
  private final int[] ends;

  ScalarOffsets(Item.Scalar scalar) {
    this.raw = scalar.source().text();
    this.style = scalar.style();
    this.first = contentStart(scalar.span());
    String text = scalar.text();
    this.starts = new int[text.length()];
    this.ends = new int[text.length()];
    boolean quoted = style == Item.Style.SINGLE_QUOTED || style == Item.Style.DOUBLE_QUOTED;
    int end = scalar.span().end() - (quoted ? 1 : 0);
    int at = first;
    for (int i = 0; i < text.length(); i++) {
      boolean space = isSpace(text.charAt(i));
      while (!space && at < end && isSpaceAt(at)) {
        at += width(at);
      }
      starts[i] = at;
      if (at < end && space == isSpaceAt(at)) {
        boolean halfOfEscape = width(at) == 10 && Character.isHighSurrogate(text.charAt(i));
        at += halfOfEscape ? 0 : width(at);
      }
      ends[i] = at;
    }
  }

  /** Returns where a stretch of the scalar's text is written. */
  public Span inDocument(Span span) {
    int start = span.start() < starts.length ? starts[span.start()] : endOf(starts.length);
    return new Span(start, Math.max(start, endOf(Math.min(span.end(), ends.length))));
  }

  private int endOf(int count) {
    return count == 0 ? first : ends[count - 1];
  }

  private int contentStart(Span span) {
    return switch (style) {
      case PLAIN -> span.start();
      case SINGLE_QUOTED, DOUBLE_QUOTED -> span.start() + 1;
      case BLOCK -> {
        int at = span.start();
        while (at < span.end() && raw.charAt(at) != '\n' && raw.charAt(at) != '\r') {
          at++;
        }
        yield Math.min(span.end(), at + (raw.startsWith("\r\n", at) ? 2 : 1));
      }
    };
  }

  /** Returns how many characters of the document stand for one of the text. */
  private int width(int at) {
    if (style == Item.Style.DOUBLE_QUOTED && raw.charAt(at) == '\\') {
      return switch (raw.charAt(at + 1)) {
        case 'x' -> 4;
        case 'u' -> 6;
        case 'U' -> 10;
        default -> 2;
      };
    }
    return style == Item.Style.SINGLE_QUOTED && raw.charAt(at) == '\'' ? 2 : 1;
  }

  private boolean isSpaceAt(int at) {
    int width = width(at);
    if (width > 2) {
      return isSpace(Integer.parseInt(raw.substring(at + 2, at + width), 16));
    }
    char last = raw.charAt(at + width - 1);
    return isSpace(last) || (width == 2 && "nrt".indexOf(last) >= 0);
  }

  static boolean isSpace(int c) {
    return c == ' ' || c == '\n' || c == '\r' || c == '\t';
  }
}
