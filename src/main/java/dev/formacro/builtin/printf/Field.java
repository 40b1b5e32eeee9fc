package dev.formacro.builtin.printf;

import dev.formacro.value.Bytes;
import dev.formacro.value.Context;
import dev.formacro.value.Convert;
import dev.formacro.value.Describe;
import dev.formacro.value.Fault;
import dev.formacro.value.FloatDigits;
import dev.formacro.value.FloatText;
import dev.formacro.value.TextBuilder;

/** One field of a format: its settings, and how it writes a value with them. */
final class Field {
  /** The precision that asks for the fewest digits that identify a float. */
  static final int SHORTEST = -1;

  private static final int NO_PRECISION = -2;
  private static final int USUAL_DIGITS = 6;
  private static final int MOST_DIGITS = 53;

  char padding = ' ';
  boolean alignsLeft;
  boolean showsPlus;
  int width;
  int precision = NO_PRECISION;

  private final TextBuilder text;
  private final Context context;

  Field(TextBuilder text, Context context) {
    this.text = text;
    this.context = context;
  }

  void write(char conversion, Object value) {
    if (precision == SHORTEST && "gGhH".indexOf(conversion) < 0) {
      throw new Fault("a precision of -1 goes with the conversions g, G, h and H only");
    }
    switch (conversion) {
      case 's' -> string(Convert.toText(value, context));
      case 'd' -> integer(signed(Convert.toInt(value, context)));
      case 'u' -> integer(unsigned(Convert.toInt(value, context)));
      case 'b' -> bits(Convert.toInt(value, context), 1, "01");
      case 'o' -> bits(Convert.toInt(value, context), 3, "01234567");
      case 'x' -> bits(Convert.toInt(value, context), 4, "0123456789abcdef");
      case 'X' -> bits(Convert.toInt(value, context), 4, "0123456789ABCDEF");
      case 'c' -> text.append((char) (Convert.toInt(value, context) & 0xFF));
      case 'e', 'E', 'f', 'F', 'g', 'G', 'h', 'H' ->
          real(conversion, Convert.toFloat(value, context));
      case '%' -> text.append('%');
      default ->
          throw new Fault(
              "$format has the unknown conversion "
                  + Describe.quote("%" + conversion)
                  + "; use one such as %s, %d or %.2f, or %% for a percent sign");
    }
  }

  private void string(String string) {
    pad(string, 0, precision < 0 ? string.length() : Math.min(precision, string.length()));
  }

  private String signed(long number) {
    return showsPlus && number >= 0 ? "+" + number : Long.toString(number);
  }

  private static String unsigned(long number) {
    if (number >= 0) {
      return Long.toString(number);
    }
    long tens = (number >>> 1) / 5;
    return Long.toString(tens) + (number - tens * 10);
  }

  private void integer(String digits) {
    if (alignsLeft && padding == '0') {
      padding = ' '; // Zeros on the right would make it another number.
    }
    number(digits);
  }

  private void bits(long number, int bitsPerDigit, String alphabet) {
    StringBuilder digits = new StringBuilder();
    long rest = number;
    do {
      digits.append(alphabet.charAt((int) rest & (alphabet.length() - 1)));
      rest >>>= bitsPerDigit;
    } while (rest != 0);
    context.spend(digits.length() / 4);
    // In PHP, any precision cuts these down to nothing.
    pad(digits.reverse().toString(), 0, precision < 0 ? digits.length() : 0);
  }

  private void real(char conversion, double number) {
    if (precision > MOST_DIGITS) {
      context.warn("the precision " + precision + " was lowered to the highest, " + MOST_DIGITS);
    }
    if (!Double.isFinite(number)) {
      notFinite(number);
      return;
    }
    int digits = precision == NO_PRECISION ? USUAL_DIGITS : Math.min(precision, MOST_DIGITS);
    context.spend(3L * FloatDigits.cost(number) + Math.max(0, digits));
    String spelling =
        switch (conversion) {
          case 'f', 'F' -> fixed(number, digits);
          case 'e', 'E' -> scientific(number, digits);
          default -> general(number, digits);
        };
    boolean lowersExponent = conversion != 'f' && Bytes.isLower(conversion);
    spelling = lowersExponent ? spelling.replace('E', 'e') : spelling;
    number(showsPlus && spelling.charAt(0) != '-' ? "+" + spelling : spelling);
  }

  /** PHP ignores the width here, and has no room for a sign but in place of the first letter. */
  private void notFinite(double number) {
    String name = Double.isNaN(number) ? "NaN" : "INF";
    if (padding == '0' && !alignsLeft && (number < 0 || showsPlus)) {
      text.append(number < 0 ? '-' : '+').append(name, 1, name.length());
    } else {
      text.append(name);
    }
  }

  private static String fixed(double number, int decimals) {
    FloatDigits decimal = FloatDigits.fixed(number, decimals);
    return layOut(number, decimal, decimal.point(), decimals).toString();
  }

  private static String scientific(double number, int decimals) {
    FloatDigits decimal = FloatDigits.significant(number, decimals + 1);
    int exponent = decimal.point() - 1;
    return layOut(number, decimal, 1, decimals)
        .append(exponent < 0 ? "E" : "E+")
        .append(exponent)
        .toString();
  }

  private String general(double number, int digits) {
    return digits == SHORTEST
        ? FloatText.shortest(number, context)
        : FloatText.rounded(number, Math.max(1, digits));
  }

  private static StringBuilder layOut(double number, FloatDigits decimal, int point, int decimals) {
    StringBuilder spelling = new StringBuilder(number < 0 ? "-" : "");
    for (int i = Math.min(0, point - 1); i < point + decimals; i++) {
      if (i == point) {
        spelling.append('.');
      }
      spelling.append(decimal.digitAt(i));
    }
    return spelling;
  }

  /** Pads a number, whose sign stays in front of leading zeros. */
  private void number(String spelling) {
    boolean signFirst = padding == '0' && !alignsLeft && !Bytes.isDigit(spelling.charAt(0));
    pad(spelling, signFirst ? 1 : 0, spelling.length());
  }

  /** Writes the bytes up to an end. Padding on the left goes in after a prefix of them. */
  private void pad(String bytes, int prefix, int end) {
    int missing = width - end;
    if (alignsLeft || missing <= 0) {
      text.append(bytes, 0, end).repeat(padding, missing);
    } else {
      text.append(bytes, 0, prefix).repeat(padding, missing).append(bytes, prefix, end);
    }
  }
}
