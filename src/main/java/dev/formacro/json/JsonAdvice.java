package dev.formacro.json;

import org.jspecify.annotations.Nullable;

/** Recognises what people write by mistake in JSON, from the character where reading stopped. */
final class JsonAdvice {
  private JsonAdvice() {}

  /** Returns the cause and its cure, or null if the character suggests none. */
  static @Nullable String about(char found) {
    return switch (found) {
      case '\'' -> "JSON has no single quotes, so use \"";
      case '‘', '’', '“', '”', '„', '«', '»' ->
          "this is a curly quote from a word processor, so use a straight \"";
      case '`' -> "this looks like a Markdown fence, so remove its line";
      case '/', '#' -> "JSON has no comments, so remove this one";
      case '\u00a0', '\u202f' -> "this is a non-breaking space, so use a plain one";
      case '\u200b', '\ufeff' -> "this is an invisible character, so remove it";
      case '−', '–' -> "this is a typographic dash, so use a plain -";
      default -> null;
    };
  }

  /** Returns advice on a bare word that stands where a value should. */
  static String aboutWord(String word) {
    if (word.equalsIgnoreCase("true") || word.equalsIgnoreCase("false")) {
      return "write true and false in lower case";
    }
    return switch (word) {
      case "None", "NULL", "Null", "nil", "undefined" -> "write null";
      case "NaN", "Infinity", "NAN", "INF" -> "JSON has no such number, so write null or text";
      default -> "put text in double quotes";
    };
  }
}
