package dev.formacro.builtin.text;

import dev.formacro.limit.meter.Budget;
import dev.formacro.text.Utf8;
import dev.formacro.value.Describe;
import dev.formacro.value.Fault;
import dev.formacro.value.TextBuilder;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** How the mb functions find the characters in a byte string. */
public abstract sealed class Encoding
    permits Utf8Encoding, CodePage, WideEncoding, EastAsianEncoding {
  /** What a malformed character decodes to. */
  static final int MALFORMED = -1;

  /** Returns the encoding with a name, and UTF-8 for none. */
  public static Encoding named(@Nullable String name, Budget budget) {
    if (name == null || name.equals("UTF-8")) {
      return Utf8Encoding.INSTANCE;
    }
    budget.spend(1);
    String key = Ascii.lower(name, budget);
    Encoding found =
        key.equals("utf-8") || key.equals("utf8") ? Utf8Encoding.INSTANCE : WideEncoding.find(key);
    found = found != null ? found : EastAsianEncoding.find(key);
    found = found != null ? found : CodePage.find(key);
    if (found == null) {
      throw new Fault(
          "$encoding "
              + Describe.quote(name)
              + " is unknown or not supported; a form's values are in UTF-8");
    }
    return found;
  }

  /** Counts characters. As in PHP, each is as wide as its start says, even if malformed. */
  public int length(String text, Budget budget) {
    budget.scan(2L * text.length());
    int count = 0;
    for (int at = 0; at < text.length(); at += widthAt(text, at)) {
      count++;
    }
    return count;
  }

  /** Returns the position a number of characters after another, or the end if that comes first. */
  public int skip(String text, int from, long characters, Budget budget) {
    int at = from;
    for (long left = characters; left > 0 && at < text.length(); left--) {
      at += widthAt(text, at);
    }
    budget.scan(2L * (at - from));
    return Math.min(at, text.length());
  }

  /** Returns a text in the form that PHP counts and cuts. */
  public String normalized(String text, Budget budget) {
    return text;
  }

  /** Returns a text as UTF-8, in which no match can start in the middle of a character. */
  public String searchable(String text, Budget budget) {
    return keepsAscii() && isAscii(text, budget)
        ? text
        : converted(text, Utf8Encoding.INSTANCE, budget);
  }

  /** Returns how many bytes the character at a position claims. */
  abstract int widthAt(String text, int at);

  /** Hands over each code point, or {@link #MALFORMED}. The caller pays. */
  abstract void decode(String text, IntConsumer codePoints);

  /** Writes a code point, or a question mark if it is malformed or has no bytes here. */
  abstract void append(TextBuilder text, int codePoint);

  /** Tells whether ASCII is written as it is, and changes its case as in English. */
  boolean keepsAscii() {
    return true;
  }

  final String converted(String text, Encoding target, Budget budget) {
    budget.spend(text.length());
    TextBuilder result = new TextBuilder(budget);
    decode(text, codePoint -> target.append(result, codePoint));
    return result.build();
  }

  static boolean isAscii(String text, Budget budget) {
    budget.scan(text.length());
    return Utf8.isAscii(text);
  }
}
