package dev.formacro.settings;

import dev.formacro.diagnostic.Span;
import dev.formacro.files.HeapShare;
import dev.formacro.files.TextFile;
import dev.formacro.files.TooLargeException;
import dev.formacro.syntax.parse.Names;
import dev.formacro.value.Spelling;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads the entries of a file. After a fault it goes on with the next line. */
final class EntryReader {
  private static final String CURLY_QUOTES = "\u201c\u201d\u201e\u2018\u2019\u201a";

  /**
   * What an entry takes, and what each character does. The share leaves room for constants or an
   * edited copy.
   */
  private static final int ENTRY_BYTES = 240;

  private static final int CHAR_BYTES = 10;

  private final String text;
  private final Faults faults;
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final HeapShare share = HeapShare.forDocument();
  private int at;

  /** What references have copied so far: a few lines can double a value past any heap. */
  private long copied;

  private EntryReader(TextFile file) {
    this.text = file.exactText();
    this.faults = Faults.errors(file.name(), text);
  }

  /** Returns the entries by name, in the file's order, or throws a {@link SettingsException}. */
  static Map<String, Entry> read(TextFile file) {
    EntryReader reader = new EntryReader(file);
    try {
      reader.share.spend((long) CHAR_BYTES * reader.text.length());
      while (reader.at < reader.text.length()) {
        reader.line();
      }
    } catch (TooLargeException e) {
      reader.faults.add(String.valueOf(e.getMessage()));
    }
    reader.faults.throwIfAny();
    return reader.entries;
  }

  /** Tells whether an entry can have a name. Other tools' names may hold dots and dashes. */
  static boolean isName(String name) {
    return !name.isEmpty() && name.chars().allMatch(c -> isNamePart((char) c));
  }

  private void line() {
    int lineStart = at;
    skipBlanks();
    if (atLineEnd() || peek() == '#') {
      skipLine();
      return;
    }
    int nameStart = at;
    String name = name();
    if (name.equals("export") && isNamePart(peek())) {
      nameStart = at;
      name = name();
    }
    if (name.isEmpty() || peek() != '=') {
      faults.add(at, "expected NAME=value; a comment starts with #");
      skipLine();
      return;
    }
    at++;
    share.spend(ENTRY_BYTES);
    Entry earlier = entries.putIfAbsent(name, entry(name, lineStart));
    if (earlier != null) {
      int line = faults.line(earlier.lines().start());
      faults.add(nameStart, name + " is already set on line " + line + "; remove one of the two");
    }
  }

  private String name() {
    int start = at;
    while (isNamePart(peek())) {
      at++;
    }
    String name = text.substring(start, at);
    skipBlanks();
    return name;
  }

  private Entry entry(String name, int lineStart) {
    int afterSign = at;
    skipBlanks();
    if (atLineEnd() || atComment()) {
      skipLine();
      return new Entry(
          name, "", Quotes.NONE, new Span(afterSign, afterSign), new Span(lineStart, at));
    }
    int start = at;
    Quotes quotes = peek() == '"' ? Quotes.DOUBLE : peek() == '\'' ? Quotes.SINGLE : Quotes.NONE;
    String value = quotes == Quotes.NONE ? bare(name) : quoted(name);
    Span written = new Span(start, at);
    skipBlanks();
    if (!atLineEnd() && peek() != '#') {
      String opened = "the value of " + name + ", which starts on line " + faults.line(start);
      faults.add(
          at,
          "text after the quote that ends " + opened + "; is a quote missing?" + escapedEnd(start));
    }
    skipLine();
    return new Entry(name, value, quotes, written, new Span(lineStart, at));
  }

  private String bare(String name) {
    if (CURLY_QUOTES.indexOf(peek()) >= 0) {
      faults.add(at, "the value of " + name + " starts with a curly quote; use \" or '");
    }
    int start = at;
    int end = at;
    for (; !atLineEnd() && !atComment(); at++) {
      end = isBlank(peek()) ? end : at + 1;
    }
    StringBuilder value = new StringBuilder();
    for (at = start; at < end; ) {
      referenceOrCharacter(value);
    }
    return value.toString();
  }

  private String quoted(String name) {
    int start = at;
    char quote = text.charAt(at++);
    StringBuilder value = new StringBuilder();
    while (at < text.length() && peek() != quote) {
      int escape = peek() == '\\' ? Quotes.ESCAPES.indexOf(charAt(at + 1)) : -1;
      if (atLineEnd()) {
        value.append('\n');
        skipLine();
      } else if (quote == '\'') {
        value.append(text.charAt(at++));
      } else if (escape >= 0) {
        value.append(Quotes.ESCAPED.charAt(escape));
        at += 2;
      } else {
        referenceOrCharacter(value);
      }
    }
    if (at == text.length()) {
      faults.add(start, "the value of " + name + " has no closing " + quote + escapedEnd(start));
    } else {
      at++;
    }
    return value.toString();
  }

  /** Returns advice for a value such as {@code "C:\data\"}, and nothing for any other. */
  private String escapedEnd(int start) {
    int quote = text.charAt(start) == '"' ? text.indexOf('"', start + 1) : -1;
    boolean endsLine = quote > 0 && Character.isWhitespace(charAt(quote + 1));
    return endsLine && text.charAt(quote - 1) == '\\'
        ? " (\\\" does not end a value, so put a path in single quotes)"
        : "";
  }

  private void referenceOrCharacter(StringBuilder value) {
    if (!text.startsWith("${", at)) {
      value.append(text.charAt(at++));
      return;
    }
    int start = at;
    at += 2;
    String name = name();
    if (name.isEmpty() || peek() != '}') {
      faults.add(start, "expected ${NAME}; for these very characters, use single quotes");
      return;
    }
    at++;
    Entry other = entries.get(name);
    if (other == null) {
      String reason = " is not set above this line, and the environment is never read";
      faults.add(start, "${" + Spelling.clip(name) + "}" + reason);
      return;
    }
    copied += other.value().length();
    if (copied > TextFile.MAX_BYTES) {
      faults.add(start, "the references make more than " + (TextFile.MAX_BYTES >> 20) + " MiB");
      faults.throwIfAny();
    }
    share.spend((long) CHAR_BYTES * other.value().length());
    value.append(other.value());
  }

  private void skipBlanks() {
    while (isBlank(peek())) {
      at++;
    }
  }

  private void skipLine() {
    while (!atLineEnd()) {
      at++;
    }
    at = Math.min(text.length(), at + (text.startsWith("\r\n", at) ? 2 : 1));
  }

  private boolean atLineEnd() {
    return peek() == '\n' || peek() == '\r';
  }

  private boolean atComment() {
    return peek() == '#' && isBlank(text.charAt(at - 1));
  }

  private char peek() {
    return charAt(at);
  }

  /** The end of the text reads as a line break. */
  private char charAt(int offset) {
    return offset < text.length() ? text.charAt(offset) : '\n';
  }

  /** Counts in what pasting leaves behind unseen, such as no-break and zero-width spaces. */
  private static boolean isBlank(char c) {
    return c == '\t' || c == '\u200b' || c == '\ufeff' || Character.isSpaceChar(c);
  }

  private static boolean isNamePart(char c) {
    return c < 0x80 ? Names.isNamePart(c) || c == '.' || c == '-' : Character.isLetterOrDigit(c);
  }
}
