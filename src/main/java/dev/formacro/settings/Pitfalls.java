package dev.formacro.settings;

import dev.formacro.diagnostic.Span;
import dev.formacro.files.TextFile;
import dev.formacro.value.Spelling;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds values that are well-formed, but probably do not hold what their author meant. */
final class Pitfalls {
  /** A drive, a server, a Windows variable or a dot, and then a backslash that is not doubled. */
  private static final Pattern PLAIN_PATH =
      Pattern.compile(
          "(?:(?<![^\\s;,=('/])[A-Za-z]:|^\\\\\\\\[\\w.-]++|%\\w++%|^\\.\\.?)\\\\(?!\\\\)");

  /** Starts with a drive, or is a file's name with an extension. */
  private static final Pattern PATH_VALUE =
      Pattern.compile("[A-Za-z]:[\\\\/].*|[^ ,@:]*\\.[A-Za-z]\\w{1,3}", Pattern.DOTALL);

  private static final Pattern PATH_NAME =
      Pattern.compile("(?i)(dir|directory|folder|path|(?<!pro)file|home|root|user|username)s?$");

  private static final Pattern COLOUR_OR_NUMBER =
      Pattern.compile("\\h++(#(?:\\d|(?:\\p{XDigit}{3}){1,2}\\s*+$))");

  private static final Pattern BARE_REFERENCE = Pattern.compile("\\\\.|\\$(\\w++)");

  private final String text;
  private final Map<String, Entry> entries;
  private final Faults warnings;

  private Pitfalls(TextFile file, Map<String, Entry> entries) {
    this.text = file.exactText();
    this.entries = entries;
    this.warnings = Faults.warnings(file.name(), text);
  }

  /** Returns the warnings, with at most one of each kind for an entry. */
  static List<String> in(TextFile file, Map<String, Entry> entries) {
    Pitfalls pitfalls = new Pitfalls(file, entries);
    for (Entry entry : entries.values()) {
      if (entry.quotes() != Quotes.SINGLE) {
        pitfalls.referenceWithoutBraces(entry);
      }
      if (entry.quotes() == Quotes.DOUBLE) {
        pitfalls.accidentalEscape(entry);
      } else if (entry.quotes() == Quotes.NONE) {
        pitfalls.accidentalComment(entry);
      }
    }
    return pitfalls.warnings.messages();
  }

  private void accidentalEscape(Entry entry) {
    int start = entry.written().start() + 1;
    String written = text.substring(start, entry.written().end() - 1);
    String suspects = suspectEscapes(entry, written);
    for (int at = written.indexOf('\\'); at >= 0; at = written.indexOf('\\', at + 2)) {
      char letter = written.charAt(at + 1);
      if (suspects.indexOf(letter) >= 0) {
        String fact = "\\" + letter + " in the value of " + entry.name() + " is " + meaning(letter);
        warnings.add(start + at, fact + "; to keep each backslash, put the value in single quotes");
        return;
      }
    }
  }

  /** Returns the letters whose escapes are unlikely to be meant in a value. */
  private static String suspectEscapes(Entry entry, String written) {
    if (PLAIN_PATH.matcher(written).find() || hasPlainBackslash(written)) {
      return "nrt$\\";
    }
    boolean isPath =
        PATH_NAME.matcher(entry.name()).find() || PATH_VALUE.matcher(entry.value()).matches();
    return isPath ? "nrt" : "";
  }

  /** One that starts no escape shows that the author takes backslashes for plain characters. */
  private static boolean hasPlainBackslash(String written) {
    for (int at = written.indexOf('\\'); at >= 0; at = written.indexOf('\\', at + 2)) {
      if (Quotes.ESCAPES.indexOf(written.charAt(at + 1)) < 0) {
        return true;
      }
    }
    return false;
  }

  private static String meaning(char escape) {
    return switch (escape) {
      case 't' -> "a tab";
      case 'n' -> "a line break";
      case 'r' -> "a carriage return";
      case '$' -> "a $ without the backslash";
      default -> "one backslash";
    };
  }

  private void accidentalComment(Entry entry) {
    Matcher comment =
        within(COLOUR_OR_NUMBER, new Span(entry.written().end(), entry.lines().end()));
    if (comment.lookingAt()) {
      String fact = "this # starts a comment, which ends the value of " + entry.name();
      warnings.add(comment.start(1), fact + "; if it is part of the value, use quotes");
    }
  }

  private void referenceWithoutBraces(Entry entry) {
    Matcher reference = within(BARE_REFERENCE, entry.written());
    while (reference.find()) {
      Entry other = reference.group(1) == null ? null : entries.get(reference.group(1));
      if (other != null && other.lines().start() < entry.lines().start()) {
        String name = Spelling.clip(other.name());
        String fact = "$" + name + " in the value of " + entry.name() + " is plain text";
        String advice = "write ${" + name + "} for that entry's value, or else use single quotes";
        warnings.add(reference.start(), fact + "; " + advice);
        return;
      }
    }
  }

  private Matcher within(Pattern pattern, Span span) {
    return pattern.matcher(text).region(span.start(), span.end());
  }
}
