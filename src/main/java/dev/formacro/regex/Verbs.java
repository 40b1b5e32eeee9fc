package dev.formacro.regex;

import dev.formacro.regex.Node.Anchor;
import dev.formacro.regex.Node.Barrier;
import dev.formacro.regex.Node.Mark;

/** Reads the items that start with {@code (*} and are not groups. */
final class Verbs {
  private static final String MALFORMED = "(*VERB) not recognized or malformed";
  private static final int LONGEST_MARK = 255;

  private Verbs() {}

  /** Reads the settings that may open a pattern, such as {@code (*UTF8)}. */
  static void readLeadingSettings(PatternReader reader) throws PatternException {
    int start = reader.offset();
    while (reader.take("(*") && applySetting(word(reader), reader, start) && reader.take(')')) {
      start = reader.offset();
    }
    reader.moveTo(start);
  }

  private static boolean applySetting(String name, PatternReader reader, int start)
      throws PatternException {
    switch (name) {
      case "UTF", "UTF8" -> reader.set(Option.UTF8, true);
      case "UCP" -> reader.set(Option.UNICODE_CLASSES, true);
      case "BSR_ANYCRLF" -> reader.set(Option.ASCII_LINE_BREAKS, true);
      case "BSR_UNICODE" -> reader.set(Option.ASCII_LINE_BREAKS, false);
      case "LF" -> reader.setLineEnding(LineEnding.LF);
      case "CR" -> reader.setLineEnding(LineEnding.CR);
      case "NUL" -> reader.setLineEnding(LineEnding.NUL);
      case "CRLF" -> reader.setLineEnding(LineEnding.CRLF);
      case "ANYCRLF" -> reader.setLineEnding(LineEnding.ANYCRLF);
      case "ANY" -> reader.setLineEnding(LineEnding.ANY);
      // Hints on speed, which change no answer.
      case "NO_JIT", "NO_AUTO_POSSESS", "NO_DOTSTAR_ANCHOR", "NO_START_OPT" -> {}

      case "NOTEMPTY",
          "NOTEMPTY_ATSTART",
          "LIMIT_HEAP",
          "LIMIT_MATCH",
          "LIMIT_DEPTH",
          "LIMIT_RECURSION" ->
          throw PatternException.unsupported("the setting (*" + name + ")", start);
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Reads a backtracking verb, after its {@code (*}. */
  static Node verb(PatternReader reader) throws PatternException {
    int start = reader.offset() - 2;
    String name = word(reader);
    if (reader.peek() != ':' && reader.peek() != ')') {
      throw reader.error(MALFORMED);
    }
    return switch (name) {
      case "F", "FAIL" -> {
        argument(reader);
        yield Anchor.NOWHERE;
      }
      case "", "MARK" -> {
        String mark = argument(reader);
        if (mark.isEmpty()) {
          throw PatternException.malformed("(*MARK) must have an argument", reader.offset() - 1);
        }
        yield new Mark(mark);
      }
      case "SKIP", "PRUNE" -> {
        if (!argument(reader).isEmpty()) {
          throw PatternException.unsupported("(*" + name + ") with a name", start);
        }
        yield new Barrier(name.equals("SKIP"), start);
      }
      case "ACCEPT" -> {
        if (!argument(reader).isEmpty()) {
          throw PatternException.unsupported("(*ACCEPT) with a name", start);
        }
        yield new Node.Accept(start);
      }
      case "COMMIT", "THEN" ->
          throw PatternException.unsupported("the verb (*" + name + ")", start);
      default -> throw reader.error(MALFORMED);
    };
  }

  /** Reads what lies between a verb's name and its end. */
  private static String argument(PatternReader reader) throws PatternException {
    reader.take(':');
    int start = reader.offset();
    int end = reader.text().indexOf(')', start);
    if (end < 0) {
      throw PatternException.malformed(MALFORMED, reader.text().length());
    }
    if (end - start > LONGEST_MARK) {
      throw PatternException.malformed(
          "name is too long in (*MARK), (*PRUNE), (*SKIP), or (*THEN)", end);
    }
    reader.moveTo(end + 1);
    return reader.text().substring(start, end);
  }

  static String word(PatternReader reader) {
    int start = reader.offset();
    while (!reader.atEnd() && NamedSets.WORD.contains(reader.peek())) {
      reader.skip(1);
    }
    return reader.text().substring(start, reader.offset());
  }
}
