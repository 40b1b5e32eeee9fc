package dev.formacro.builtin.date;

import static dev.formacro.builtin.date.Shape.all;
import static dev.formacro.builtin.date.Shape.any;
import static dev.formacro.builtin.date.Shape.either;
import static dev.formacro.builtin.date.Shape.exactly;
import static dev.formacro.builtin.date.Shape.number;
import static dev.formacro.builtin.date.Shape.one;
import static dev.formacro.builtin.date.Shape.repeated;
import static dev.formacro.builtin.date.Shape.run;
import static dev.formacro.builtin.date.Shape.some;
import static dev.formacro.builtin.date.Shape.word;

/** The parts that phrases are made of. A name of repeated letters, as MM, has that many digits. */
final class Shapes {
  static final String DIGITS = "0123456789";
  static final String BLANKS = " \t";

  /** The no-break space and its narrow form in UTF-8, which browsers put into formatted times. */
  static final String NO_BREAK_SPACE = "\302\240";

  static final String NARROW_SPACE = "\342\200\257";

  private static final String LOWER = "abcdefghijklmnopqrstuvwxyz";
  private static final String UPPER = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

  static final Shape SPACE =
      either(some(BLANKS), repeated(exactly(NO_BREAK_SPACE)), repeated(exactly(NARROW_SPACE)));
  static final Shape SIGN = one("+-");
  static final Shape DASH = one("-");
  static final Shape SLASH = one("/");
  static final Shape COLON = one(":");
  static final Shape DOT = one(".");
  static final Shape T = one("Tt");

  static final Shape YEAR = number(0, 9999, 1, 4);
  static final Shape YY = number(0, 99, 2, 2);
  static final Shape YYYY = number(0, 9999, 4, 4);
  static final Shape MONTH = number(0, 12, 1, 2);
  static final Shape MM = number(0, 12, 2, 2);
  static final Shape DAY = all(number(0, 31, 1, 2), exactly("st", "nd", "rd", "th").optional());
  static final Shape DD = number(0, 31, 2, 2);

  static final Shape SHORT_MONTH_NAME = word(Vocabulary.SHORT_MONTHS.keySet());
  static final Shape MONTH_NAME =
      either(
          word(Vocabulary.MONTHS.keySet()),
          exactly(Vocabulary.ROMAN_MONTHS.toArray(new String[0])));

  /** What may stand between the name of a month and a number. */
  static final Shape GAP = any(" \t.-");

  /** What follows the day in "May 1st, 2024". Any mix of the suffixes' letters will do. */
  static final Shape AFTER_DAY = some(" \t,.stndrh");

  static final Shape MONTH_AND_DAY = all(MONTH_NAME, GAP, DAY, either(AFTER_DAY, one("\0")));

  static final Shape HOUR = number(0, 24, 1, 2);
  static final Shape HH = number(0, 24, 2, 2);
  static final Shape HOUR_OF_12 = number(1, 12, 1, 2);
  static final Shape MINUTE = number(0, 59, 1, 2);
  static final Shape II = number(0, 59, 2, 2);
  static final Shape SECOND = number(0, 60, 1, 2);
  static final Shape SS = number(0, 60, 2, 2);
  static final Shape FRACTION = all(DOT, some(DIGITS));
  static final Shape HH_II_SS = all(HH, COLON, II, COLON, SS);

  /** "am" or "p.m.", with the blank or the end of the text that must follow it. */
  static final Shape MERIDIEM =
      all(one("AaPp"), DOT.optional(), one("Mm"), DOT.optional(), one("\0 \t"));

  static final Shape OFFSET =
      all(
          exactly("GMT").optional(),
          SIGN,
          either(all(HOUR, all(COLON.optional(), MINUTE).optional()), all(HH, II, SS), HH_II_SS));

  private static final Shape ZONE_WORD =
      all(one("(").optional(), run(UPPER + LOWER, 1, 6), one(")").optional());

  private static final Shape REGION =
      all(one(UPPER), some(LOWER), repeated(all(one("_/-"), some(UPPER + LOWER))));

  static final Shape ZONE = either(OFFSET, ZONE_WORD, REGION);

  private Shapes() {}
}
