package dev.formacro.syntax.parse;

/** What PHP takes for a name. */
public final class Names {
  private Names() {}

  /** Tells whether a character may stand in a name, after its first. */
  public static boolean isNamePart(char c) {
    return c >= 0x80
        || c == '_'
        || (c >= '0' && c <= '9')
        || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z');
  }

  /** Tells whether a text is a name, such as that of a variable without its dollar sign. */
  public static boolean isName(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!isNamePart(text.charAt(i))) {
        return false;
      }
    }
    return !text.isEmpty() && (text.charAt(0) < '0' || text.charAt(0) > '9');
  }

  /** Compares a name with one in lower case, ignoring the case of ASCII letters alone. */
  static boolean is(String name, String lowerCase) {
    if (name.length() != lowerCase.length()) {
      return false;
    }
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if ((c >= 'A' && c <= 'Z' ? c | 0x20 : c) != lowerCase.charAt(i)) {
        return false;
      }
    }
    return true;
  }
}
