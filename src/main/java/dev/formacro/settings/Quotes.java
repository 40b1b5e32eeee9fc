package dev.formacro.settings;

/** The ways to write a value. */
enum Quotes {
  NONE,
  SINGLE,
  DOUBLE;

  /** The letters that follow a backslash between double quotes, and what each stands for. */
  static final String ESCAPES = "\\\"$nrt";

  static final String ESCAPED = "\\\"$\n\r\t";

  private static final String SAFE_WITHOUT_QUOTES = "_-+.,:/@%=";

  /** Writes a value in this way if that can hold it, and else in double quotes. */
  String spell(String value) {
    if (this == NONE && value.chars().allMatch(Quotes::needsNoQuotes)) {
      return value;
    }
    if (this == SINGLE && value.chars().noneMatch(c -> c == '\'' || c == '\r' || c == '\n')) {
      return "'" + value + "'";
    }
    StringBuilder text = new StringBuilder("\"");
    for (int i = 0; i < value.length(); i++) {
      int escape = ESCAPED.indexOf(value.charAt(i));
      text.append(escape < 0 ? value.charAt(i) : "\\" + ESCAPES.charAt(escape));
    }
    return text.append('"').toString();
  }

  private static boolean needsNoQuotes(int c) {
    return Character.isLetterOrDigit(c) || SAFE_WITHOUT_QUOTES.indexOf(c) >= 0;
  }
}
