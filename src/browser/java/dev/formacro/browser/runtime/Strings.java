package dev.formacro.browser.runtime;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;

/** White space, case and searching as Java defines them. */
public final class Strings {
  private static final String STRING = "java.lang.String";

  private Strings() {}

  /** Takes all white space, where TeaVM takes only U+0020. */
  @StandIn(STRING)
  public static boolean isBlank(String text) {
    return firstVisible(text) == text.length();
  }

  /** Keeps non-breaking spaces and byte-order marks, which JavaScript trims. */
  @StandIn(STRING)
  public static String strip(String text) {
    return stripLeading(stripTrailing(text));
  }

  @StandIn(STRING)
  public static String stripLeading(String text) {
    return text.substring(firstVisible(text));
  }

  @StandIn(STRING)
  public static String stripTrailing(String text) {
    int end = text.length();
    while (end > 0 && Character.isWhitespace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(0, end);
  }

  /** Is false outside the text, where TeaVM reads on. */
  @StandIn(STRING)
  public static boolean startsWith(String text, String prefix, int offset) {
    return offset <= text.length() && text.regionMatches(offset, prefix, 0, prefix.length());
  }

  /** Finds an empty text from beyond the end too, where TeaVM does not. */
  @StandIn(STRING)
  public static int indexOf(String text, String part, int from) {
    return nativeIndexOf(text, part, from);
  }

  /** Compares capitals too, where TeaVM compares only small letters. */
  @StandIn(STRING)
  public static boolean equalsIgnoreCase(String text, @Nullable String other) {
    if (other == null || other.length() != text.length()) {
      return false;
    }
    for (int i = 0; i < text.length(); i++) {
      if (fold(text.codePointAt(i)) != fold(other.codePointAt(i))) {
        return false;
      }
      i += Character.charCount(text.codePointAt(i)) - 1;
    }
    return true;
  }

  @JSBody(
      params = {"text", "part", "from"},
      script = "return text.indexOf(part, from);")
  private static native int nativeIndexOf(String text, String part, int from);

  private static int fold(int codePoint) {
    return Characters.toLowerCase(Characters.toUpperCase(codePoint));
  }

  private static int firstVisible(String text) {
    int start = 0;
    while (start < text.length() && Character.isWhitespace(text.charAt(start))) {
      start++;
    }
    return start;
  }
}
