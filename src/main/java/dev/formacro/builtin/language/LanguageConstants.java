package dev.formacro.builtin.language;

import dev.formacro.builtin.registry.Family;

/** The constants that belong to no function. None of them tells anything about the host. */
public final class LanguageConstants {
  /** Each is the next bit. */
  private static final String[] ERROR_LEVELS = {
    "E_ERROR",
    "E_WARNING",
    "E_PARSE",
    "E_NOTICE",
    "E_CORE_ERROR",
    "E_CORE_WARNING",
    "E_COMPILE_ERROR",
    "E_COMPILE_WARNING",
    "E_USER_ERROR",
    "E_USER_WARNING",
    "E_USER_NOTICE",
    "E_STRICT",
    "E_RECOVERABLE_ERROR",
    "E_DEPRECATED",
    "E_USER_DEPRECATED"
  };

  private LanguageConstants() {}

  public static void declare(Family family) {
    declareNumbers(family);
    declarePlatform(family);
    for (int bit = 0; bit < ERROR_LEVELS.length; bit++) {
      family.constant(ERROR_LEVELS[bit], 1L << bit);
    }
    family.constant("E_ALL", (1L << ERROR_LEVELS.length) - 1);

    // No builtin takes these, but authors' own sorting and case functions do.
    family.constant("SORT_ASC", 4);
    family.constant("SORT_DESC", 3);
    family.constant("CASE_LOWER", 0);
    family.constant("CASE_UPPER", 1);
  }

  private static void declareNumbers(Family family) {
    family.constant("PHP_INT_MAX", Long.MAX_VALUE);
    family.constant("PHP_INT_MIN", Long.MIN_VALUE);
    family.constant("PHP_INT_SIZE", Long.BYTES);
    family.constant("PHP_FLOAT_DIG", 15);
    family.constant("PHP_FLOAT_EPSILON", Math.ulp(1.0));
    family.constant("PHP_FLOAT_MAX", Double.MAX_VALUE);
    family.constant("PHP_FLOAT_MIN", Double.MIN_NORMAL);
    family.constant("NAN", Double.NaN);
    family.constant("INF", Double.POSITIVE_INFINITY);
  }

  /** The PHP whose answers macros get, so that pasted code which asks takes the right branch. */
  private static void declarePlatform(Family family) {
    family.constant("PHP_VERSION", "8.2.0");
    family.constant("PHP_VERSION_ID", 80200);
    family.constant("PHP_MAJOR_VERSION", 8);
    family.constant("PHP_MINOR_VERSION", 2);
    family.constant("PHP_RELEASE_VERSION", 0);
    family.constant("PHP_EXTRA_VERSION", "");
    family.constant("PHP_OS", "Linux");
    family.constant("PHP_OS_FAMILY", "Linux");
    family.constant("PHP_EOL", "\n");
    family.constant("DIRECTORY_SEPARATOR", "/");
    family.constant("PATH_SEPARATOR", ":");
  }
}
