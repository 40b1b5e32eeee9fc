package dev.formacro.browser.tour;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** Characters and strings. */
final class TextTour {
  private static final int TURNS = 3000;

  /** Spaces, digits and letters with odd rules, all older than any JDK that builds this. */
  private static final String ODD =
      "aAsSiIkK1 \t\n\0\u001c\u0085\u00a0\u00b2\u00df\u00ff\u0130\u0131\u017f\u03a3\u03c2\u0663\u1680"
          + "\u180e\u2003\u2007\u200b\u2028\u202f\u212a\u2167\u3000\u30fc\ufeff\uff15\uff21\uff5a\uff5b";

  private TextTour() {}

  static void visit(LibraryTour tour) {
    for (char c = 0; c < 0x250; c++) {
      character(tour, c);
    }
    for (int i = 0; i < ODD.length(); i++) {
      character(tour, ODD.charAt(i));
      for (int j = 0; j < ODD.length(); j++) {
        String one = ODD.substring(i, i + 1);
        String other = ODD.substring(j, j + 1);
        tour.note(one + " like " + other, () -> one.equalsIgnoreCase(other));
      }
    }
    for (int i = 0; i < TURNS; i++) {
      strings(tour, anyText(tour, 6), anyText(tour, 3), tour.below(9) - 2);
      bytes(tour);
    }
    tour.note(
        "joiner",
        () ->
            new StringJoiner(",", "[", "]").add("a").add("")
                + ""
                + new StringJoiner(".").setEmptyValue("*"));
  }

  private static void character(LibraryTour tour, char c) {
    tour.note(
        "char " + c,
        () ->
            List.of(
                Character.isLetter(c),
                Character.isLetterOrDigit(c),
                Character.isDigit(c),
                Character.isWhitespace(c),
                Character.isISOControl(c),
                Character.isBmpCodePoint(c),
                Character.toLowerCase(c),
                Character.digit(c, 1),
                Character.digit(c, 8),
                Character.digit(c, 36),
                Character.digit(c, 37)));
  }

  private static void strings(LibraryTour tour, String text, String part, int at) {
    tour.note(
        "trim " + text,
        () ->
            List.of(
                text.isBlank(),
                text.strip(),
                text.stripLeading(),
                text.stripTrailing(),
                text.trim()));
    tour.note("case " + text, () -> text.toLowerCase(Locale.ROOT) + text.toUpperCase(Locale.ROOT));
    tour.note(
        "count " + text,
        () ->
            List.of(text.hashCode(), text.codePointCount(0, text.length()), text.compareTo(part)));
    tour.note(
        "find " + part + " in " + text + " at " + at,
        () ->
            List.of(
                text.indexOf(part, at),
                text.lastIndexOf(part, at),
                text.indexOf('a', at),
                text.lastIndexOf('a', at),
                text.startsWith(part, at),
                text.endsWith(part),
                text.contains(part),
                text.replace(part, "-")));
    tour.note(
        "builder " + text,
        () ->
            new StringBuilder(text)
                .insert(0, part)
                .append(text, 0, text.length() / 2)
                .appendCodePoint(0x1F600));
  }

  private static void bytes(LibraryTour tour) {
    byte[] bytes = new byte[tour.below(7)];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) tour.bits();
    }
    String digits = Base64.getEncoder().encodeToString(bytes);
    tour.note(
        "base64 " + digits,
        () ->
            new String(
                Base64.getDecoder().decode(digits.replace("=", "")), StandardCharsets.ISO_8859_1));
  }

  private static String anyText(LibraryTour tour, int longest) {
    StringBuilder text = new StringBuilder();
    int choice = tour.below(2) == 0 ? 2 : ODD.length();
    for (int left = tour.below(longest); left > 0; left--) {
      text.append(ODD.charAt(tour.below(choice)));
    }
    return text.toString();
  }
}
