package dev.formacro.builtin.text;

import static dev.formacro.builtin.text.Ascii.byteAt;

import dev.formacro.limit.meter.Budget;
import dev.formacro.value.Bytes;

/**
 * One call of strip_tags. It follows PHP's reading of broken markup rather than a browser's: a
 * {@code <} within a tag needs its own {@code >}, and quotes hide both.
 */
public final class TagStripper {
  private enum Place {
    TEXT,
    TAG,
    /** After {@code <?}. */
    CODE,
    /** After {@code <!}. */
    DECLARATION,
    COMMENT
  }

  private static final char NONE = 0;

  private final String html;
  private final String allowed;
  private final Budget budget;
  private final StringBuilder result;
  private final StringBuilder tag = new StringBuilder();

  private Place place = Place.TEXT;
  private int at;
  private int innerBrackets;
  private char openQuote = NONE;
  private boolean inXmlDeclaration;
  private int openParentheses;

  /** Code has a second, looser idea of quotes, in which either kind interrupts the other. */
  private char quoteInCode = NONE;

  /** The allowed tags are written as {@code <a><b>}; as in PHP, a NUL byte ends them. */
  public TagStripper(String html, String allowed, Budget budget) {
    budget.scan(4L * html.length());
    this.html = html;
    int nul = TextSearch.first(allowed, "\0", 0, budget);
    this.allowed = Ascii.lower(nul < 0 ? allowed : allowed.substring(0, nul), budget);
    this.budget = budget;
    this.result = new StringBuilder(budget.allocateString(html.length()));
  }

  public String strip() {
    for (; at < html.length(); at++) {
      char b = html.charAt(at);
      if (b == '>' && innerBrackets > 0 && place != Place.COMMENT) {
        innerBrackets--;
      } else if (b != 0 && (b != '>' || openQuote == NONE)) {
        place = read(b);
      }
    }
    return result.toString();
  }

  private Place read(char b) {
    return switch (place) {
      case TEXT -> readText(b);
      case TAG -> readTag(b);
      case CODE -> readCode(b);
      case DECLARATION -> readDeclaration(b);
      case COMMENT -> b == '>' && follows("--") ? Place.TEXT : Place.COMMENT;
    };
  }

  private Place readText(char b) {
    if (opensTag(b)) {
      tag.setLength(0);
      tag.append(b);
      return Place.TAG;
    }
    result.append(b);
    return Place.TEXT;
  }

  private Place readTag(char b) {
    if (b == '>') {
      return inXmlDeclaration && follows("-") ? Place.TAG : closeTag();
    }
    if (b == '!' && follows("<")) {
      return Place.DECLARATION;
    }
    if (b == '?' && follows("<")) {
      openParentheses = 0;
      quoteInCode = NONE;
      return Place.CODE;
    }
    if (b == '<' && openQuote != NONE) {
      return Place.TAG;
    }
    if (opensTag(b)) {
      innerBrackets++;
    } else {
      trackQuote(b);
      tag.append(b);
    }
    return Place.TAG;
  }

  private Place readCode(char b) {
    if (b == '>' && openParentheses == 0 && quoteInCode != '"' && follows("?")) {
      return Place.TEXT;
    }
    if (Ascii.lower(b) == 'l' && at > "<?xm".length() && follows("<?xm")) {
      inXmlDeclaration = true;
      return Place.TAG;
    }
    if ((b == '(' || b == ')') && quoteInCode == NONE) {
      openParentheses += b == '(' ? 1 : -1;
    } else if (isQuote(b) && !follows("\\")) {
      quoteInCode = quoteInCode == b ? NONE : b;
      trackQuote(b);
    }
    return Place.CODE;
  }

  private Place readDeclaration(char b) {
    if (b == '>') {
      return Place.TEXT;
    }
    if (b == '-' && follows("!-")) {
      return Place.COMMENT;
    }
    if (Ascii.lower(b) == 'e' && follows("doctyp")) {
      return Place.TAG;
    }
    if (isQuote(b) && !follows("\\")) {
      trackQuote(b);
    }
    return Place.DECLARATION;
  }

  private Place closeTag() {
    inXmlDeclaration = false;
    tag.append('>');
    if (!allowed.isEmpty()) {
      budget.spend(2);
      if (TextSearch.first(allowed, bareTag(), 0, budget) >= 0) {
        result.append(tag);
      }
    }
    return Place.TEXT;
  }

  /** Returns the tag in lower case, without attributes or slashes at its ends. */
  private String bareTag() {
    StringBuilder bare = new StringBuilder("<");
    boolean nameStarted = false;
    for (int i = 1; tag.charAt(i) != '>'; i++) {
      char b = tag.charAt(i);
      if (!Bytes.isSpace(b)) {
        nameStarted |= b != '<';
        if (b != '/' || (tag.charAt(i - 1) != '<' && tag.charAt(i + 1) != '>')) {
          bare.append((char) Ascii.lower(b));
        }
      } else if (nameStarted) {
        break;
      }
    }
    return bare.append('>').toString();
  }

  private boolean opensTag(char b) {
    return b == '<' && !Bytes.isSpace(byteAt(html, at + 1));
  }

  private void trackQuote(char b) {
    if (isQuote(b) && (openQuote == NONE || openQuote == b)) {
      openQuote = openQuote == NONE ? b : NONE;
    }
  }

  private static boolean isQuote(char b) {
    return b == '"' || b == '\'';
  }

  /** Tells whether the current byte comes right after a text, in either case. */
  private boolean follows(String text) {
    int length = text.length();
    return at >= length && TextSearch.agreement(html, at - length, text, length, true) == length;
  }
}
