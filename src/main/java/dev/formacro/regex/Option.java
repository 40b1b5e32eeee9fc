package dev.formacro.regex;

/** What a flag after the pattern, or a setting inside it, can turn on. */
enum Option {
  CASELESS,
  MULTILINE,
  DOT_ALL,
  EXTENDED,
  /** {@code (?xx)}: blanks inside classes are ignored too. */
  EXTENDED_CLASSES,
  NO_AUTO_CAPTURE,
  DUPLICATE_NAMES,
  UNGREEDY,
  ANCHORED,
  DOLLAR_END_ONLY,
  UTF8,
  /** {@code \w}, {@code \d}, {@code \s} and the POSIX classes reach beyond ASCII. */
  UNICODE_CLASSES,
  /** {@code \R} matches CR, LF and CRLF alone. */
  ASCII_LINE_BREAKS
}
