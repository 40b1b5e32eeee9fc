package dev.formacro.regex;

import java.util.EnumSet;
import java.util.Set;

/** A pattern as PHP takes it, {@code /body/flags}, taken apart. */
record DelimitedPattern(String body, Set<Option> options) {
  private static final String OPENING = "([{<";
  private static final String CLOSING = ")]}>";

  static DelimitedPattern parse(String pattern) throws PatternException {
    int start = 0;
    while (start < pattern.length() && NamedSets.SPACE.contains(pattern.charAt(start))) {
      start++;
    }
    if (start == pattern.length()) {
      throw PatternException.rejected("Empty regular expression");
    }
    char opening = pattern.charAt(start);
    if (opening == 0 || opening == '\\' || NamedSets.ALPHANUMERIC.contains(opening)) {
      throw PatternException.rejected("Delimiter must not be alphanumeric, backslash, or NUL");
    }
    int end = closingIndex(pattern, start + 1, opening);
    return new DelimitedPattern(pattern.substring(start + 1, end), options(pattern, end + 1));
  }

  private static int closingIndex(String pattern, int from, char opening) throws PatternException {
    int bracket = OPENING.indexOf(opening);
    char closing = bracket < 0 ? opening : CLOSING.charAt(bracket);
    int depth = 1;
    for (int i = from; i < pattern.length(); i++) {
      char c = pattern.charAt(i);
      if (c == '\\') {
        i++;
      } else if (c == closing) {
        if (--depth == 0) {
          return i;
        }
      } else if (c == opening) {
        depth++;
      }
    }
    throw PatternException.rejected(
        "No ending " + (bracket < 0 ? "" : "matching ") + "delimiter '" + closing + "' found");
  }

  private static Set<Option> options(String pattern, int from) throws PatternException {
    Set<Option> options = EnumSet.noneOf(Option.class);
    for (int i = from; i < pattern.length(); i++) {
      char flag = pattern.charAt(i);
      switch (flag) {
        case 'i' -> options.add(Option.CASELESS);
        case 'm' -> options.add(Option.MULTILINE);
        case 's' -> options.add(Option.DOT_ALL);
        case 'x' -> options.add(Option.EXTENDED);
        case 'n' -> options.add(Option.NO_AUTO_CAPTURE);
        case 'A' -> options.add(Option.ANCHORED);
        case 'D' -> options.add(Option.DOLLAR_END_ONLY);
        case 'J' -> options.add(Option.DUPLICATE_NAMES);
        case 'U' -> options.add(Option.UNGREEDY);
        case 'u' -> {
          options.add(Option.UTF8);
          options.add(Option.UNICODE_CLASSES);
        }
        case 'S', 'X', ' ', '\n', '\r' -> {} // PHP takes these, and they change nothing.
        case 'e' ->
            throw PatternException.rejected(
                "The /e modifier is no longer supported, use preg_replace_callback instead");
        case 0 -> throw PatternException.rejected("NUL is not a valid modifier");
        default -> throw PatternException.rejected("Unknown modifier '" + flag + "'");
      }
    }
    return options;
  }
}
