package dev.formacro.builtin.text;

import static dev.formacro.builtin.registry.Parameter.bool;
import static dev.formacro.builtin.registry.Parameter.integer;
import static dev.formacro.builtin.registry.Parameter.string;
import static dev.formacro.builtin.registry.Parameter.view;

import dev.formacro.builtin.registry.Environment;
import dev.formacro.builtin.registry.Family;
import dev.formacro.builtin.registry.Offsets;
import dev.formacro.builtin.registry.Parameter;
import dev.formacro.builtin.registry.Require;
import dev.formacro.value.ByteSet;
import dev.formacro.value.Bytes;
import org.jspecify.annotations.Nullable;

/** Finding one text in another. Positions count bytes. */
public final class SearchFunctions {
  private static final Parameter<String> HAYSTACK = string("haystack");
  private static final Parameter<String> NEEDLE = string("needle");
  private static final Parameter<Long> OFFSET = integer("offset").or(0L);
  private static final Parameter<Long> LENGTH = integer("length").orNull();

  private SearchFunctions() {}

  public static void declare(Family family) {
    declareTests(family);
    declarePositions(family);
    declareParts(family);
    declareCounts(family);
  }

  private static void declareTests(Family family) {
    family.add(
        "str_contains",
        "Tells whether a text occurs in another.",
        HAYSTACK,
        NEEDLE,
        (env, haystack, needle) -> TextSearch.first(haystack, needle, 0, env) >= 0);
    family.add(
        "str_starts_with",
        "Tells whether a text starts with another.",
        view("haystack"),
        NEEDLE,
        (env, haystack, needle) -> occursAt(env, haystack, needle, 0));
    family.add(
        "str_ends_with",
        "Tells whether a text ends with another.",
        view("haystack"),
        NEEDLE,
        (env, haystack, needle) ->
            occursAt(env, haystack, needle, haystack.length() - needle.length()));
  }

  private static void declarePositions(Family family) {
    family.add(
        "strpos",
        "Returns the position of the first match, or false.",
        HAYSTACK,
        NEEDLE,
        OFFSET,
        (env, haystack, needle, offset) -> first(env, haystack, needle, offset, false));
    family.add(
        "stripos",
        "As `strpos`, ignoring the case of ASCII letters.",
        HAYSTACK,
        NEEDLE,
        OFFSET,
        (env, haystack, needle, offset) -> first(env, haystack, needle, offset, true));
    family.add(
        "strrpos",
        "Returns the position of the last match, or false.",
        HAYSTACK,
        NEEDLE,
        OFFSET,
        (env, haystack, needle, offset) -> last(env, haystack, needle, offset, false));
    family.add(
        "strripos",
        "As `strrpos`, ignoring the case of ASCII letters.",
        HAYSTACK,
        NEEDLE,
        OFFSET,
        (env, haystack, needle, offset) -> last(env, haystack, needle, offset, true));
  }

  private static void declareParts(Family family) {
    Parameter<Boolean> beforeNeedle = bool("before_needle").or(false);
    family.add(
        "strstr",
        "Returns the part from the first match on, or the part before it; or false.",
        HAYSTACK,
        NEEDLE,
        beforeNeedle,
        (env, haystack, needle, before) ->
            part(env, haystack, TextSearch.first(haystack, needle, 0, env), before));
    family.add(
        "stristr",
        "As `strstr`, ignoring the case of ASCII letters.",
        HAYSTACK,
        NEEDLE,
        beforeNeedle,
        (env, haystack, needle, before) ->
            part(env, haystack, TextSearch.first(haystack, needle, 0, true, env), before));
    family.add(
        "strrchr",
        "Returns the part from the last occurrence of the needle's first byte on, or false.",
        HAYSTACK,
        NEEDLE,
        SearchFunctions::fromLastByte);
  }

  private static void declareCounts(Family family) {
    family.add(
        "substr_count",
        "Counts the matches that do not overlap.",
        HAYSTACK,
        NEEDLE,
        OFFSET,
        LENGTH,
        SearchFunctions::count);
    family.add(
        "strspn",
        "Returns how many bytes at the start are among the given ones.",
        string("string"),
        string("characters"),
        OFFSET,
        LENGTH,
        (env, text, bytes, offset, length) -> span(env, text, bytes, offset, length, true));
    family.add(
        "strcspn",
        "Returns how many bytes at the start are not among the given ones.",
        string("string"),
        string("characters"),
        OFFSET,
        LENGTH,
        // PHP 8.2 takes an empty list for a NUL byte.
        (env, text, bytes, offset, length) ->
            span(env, text, bytes.isEmpty() ? "\0" : bytes, offset, length, false));
  }

  private static boolean occursAt(Environment env, CharSequence haystack, String needle, int at) {
    int length = needle.length();
    if (length > haystack.length()) {
      return false;
    }
    env.scan(length);
    return TextSearch.agreement(haystack, at, needle, length, false) == length;
  }

  private static Object first(
      Environment env, String haystack, String needle, long offset, boolean foldCase) {
    int from = Offsets.inside(offset, haystack.length());
    return position(TextSearch.first(haystack, needle, from, foldCase, env));
  }

  private static Object last(
      Environment env, String haystack, String needle, long offset, boolean foldCase) {
    int bound = Offsets.inside(offset, haystack.length());
    int lowest = offset < 0 ? 0 : bound;
    int highest = offset < 0 ? bound : haystack.length();
    return position(TextSearch.last(haystack, needle, lowest, highest, foldCase, env));
  }

  /** Returns a position as the functions give it: false for none. */
  static Object position(int at) {
    return at < 0 ? false : (Object) (long) at;
  }

  private static Object fromLastByte(Environment env, String haystack, String needle) {
    String wanted = Bytes.of(Ascii.byteAt(needle, 0));
    int at = TextSearch.last(haystack, wanted, 0, haystack.length(), false, env);
    return part(env, haystack, at, false);
  }

  private static Object part(Environment env, String haystack, int at, boolean before) {
    if (at < 0) {
      return false;
    }
    return Bytes.slice(haystack, before ? 0 : at, before ? at : haystack.length(), env);
  }

  private static Object count(
      Environment env, String haystack, String needle, long offset, @Nullable Long length) {
    Require.notEmpty("needle", needle);
    int start = Offsets.inside(offset, haystack.length());
    if (length == null) {
      return TextSearch.count(haystack, needle, start, env);
    }
    int rest = haystack.length() - start;
    if (length > rest || length < -rest) {
      throw Offsets.outside("length", length, rest);
    }
    int end = Offsets.end(start, length, haystack.length());
    return TextSearch.count(Bytes.slice(haystack, start, end, env), needle, 0, env);
  }

  private static Object span(
      Environment env,
      String text,
      String bytes,
      long offset,
      @Nullable Long length,
      boolean among) {
    ByteSet set = ByteSet.of(bytes, env);
    int start = Offsets.start(offset, text.length());
    int end = Offsets.end(start, length, text.length());
    return set.endOfRun(text, start, end, among, env) - start;
  }
}
