package dev.formacro.builtin.text;

import static dev.formacro.builtin.registry.Parameter.mixed;

import dev.formacro.builtin.registry.Environment;
import dev.formacro.builtin.registry.Family;
import dev.formacro.value.ByteSet;
import dev.formacro.value.Bytes;
import java.util.function.IntPredicate;

/** Whether all bytes of a text are of one ASCII kind. */
public final class CtypeFunctions {
  private CtypeFunctions() {}

  public static void declare(Family family) {
    declare(family, "ctype_digit", "digits", Bytes::isDigit);
    declare(family, "ctype_alpha", "letters", Ascii::isLetter);
    declare(family, "ctype_alnum", "letters and digits", Ascii::isLetterOrDigit);
    declare(family, "ctype_upper", "capital letters", Bytes::isUpper);
    declare(family, "ctype_lower", "small letters", Bytes::isLower);
    declare(family, "ctype_space", "white space", Bytes::isSpace);
    declare(family, "ctype_xdigit", "hexadecimal digits", b -> Ascii.hexValue(b) >= 0);
    declare(
        family,
        "ctype_punct",
        "punctuation",
        b -> b > ' ' && b <= '~' && !Ascii.isLetterOrDigit(b));
  }

  private static void declare(Family family, String name, String kind, IntPredicate test) {
    ByteSet members = ByteSet.where(test);
    family.add(
        name,
        "Tells whether a text is not empty and has only ASCII " + kind + ".",
        mixed("text"),
        (env, value) -> consistsOf(env, value, members));
  }

  private static boolean consistsOf(Environment env, Object value, ByteSet members) {
    if (value instanceof Long number) {
      // PHP reads a small int as a byte, and any other as its digits.
      boolean isByte = number >= -128 && number <= 255;
      return isByte
          ? members.contains(number.intValue() & 0xFF)
          : number > 0 && members.contains('0');
    }
    if (!(value instanceof String text) || text.isEmpty()) {
      return false;
    }
    return members.endOfRun(text, 0, text.length(), true, env) == text.length();
  }
}
