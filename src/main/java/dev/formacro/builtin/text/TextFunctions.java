package dev.formacro.builtin.text;

import static dev.formacro.builtin.registry.Parameter.integer;
import static dev.formacro.builtin.registry.Parameter.string;
import static dev.formacro.builtin.registry.Parameter.view;

import dev.formacro.builtin.registry.Environment;
import dev.formacro.builtin.registry.Family;
import dev.formacro.builtin.registry.Offsets;
import dev.formacro.builtin.registry.Parameter;
import dev.formacro.value.ByteSet;
import dev.formacro.value.Bytes;
import org.jspecify.annotations.Nullable;

/** The length, the bytes and the parts of a text. */
public final class TextFunctions {
  private static final String BLANKS = " \n\r\t\u000B\0";
  private static final ByteSet BLANK_SET = ByteSet.of(BLANKS);

  private TextFunctions() {}

  public static void declare(Family family) {
    family.add(
        "strlen",
        "Returns the length in bytes.",
        view("string"),
        (env, text) -> (long) text.length());
    family.add(
        "substr",
        "Returns a part, counted in bytes; negative numbers count from the end.",
        view("string"),
        integer("offset"),
        integer("length").orNull(),
        TextFunctions::substr);
    Parameter<String> characters = string("characters").or(BLANKS, "\" \\n\\r\\t\\v\\0\"");
    family.add(
        "trim",
        "Removes white space, or the given bytes (`a..z` is a range), from both ends.",
        string("string"),
        characters,
        (env, text, list) -> trim(env, text, list, true, true));
    family.add(
        "ltrim",
        "As `trim`, at the start only.",
        string("string"),
        characters,
        (env, text, list) -> trim(env, text, list, true, false));
    family.add(
        "rtrim",
        "As `trim`, at the end only.",
        string("string"),
        characters,
        (env, text, list) -> trim(env, text, list, false, true));
    family.add("strrev", "Reverses the bytes.", string("string"), TextFunctions::reverse);
    family.add(
        "ord",
        "Returns the value of the first byte.",
        view("character"),
        (env, text) -> text.length() == 0 ? 0L : (long) text.charAt(0));
    family.add(
        "chr",
        "Returns the byte with a value, modulo 256.",
        integer("codepoint"),
        (env, value) -> Bytes.of(value.intValue()));
  }

  private static Object substr(
      Environment env, CharSequence text, long offset, @Nullable Long length) {
    int size = text.length();
    int start = Offsets.start(offset, size);
    return Bytes.slice(text, start, Offsets.end(start, length, size), env);
  }

  private static Object trim(
      Environment env, String text, String list, boolean atStart, boolean atEnd) {
    ByteSet unwanted = list.equals(BLANKS) ? BLANK_SET : ByteSet.withRanges(list, env);
    int start = 0;
    int end = text.length();
    while (atStart && start < end && unwanted.contains(text.charAt(start))) {
      start++;
    }
    while (atEnd && start < end && unwanted.contains(text.charAt(end - 1))) {
      end--;
    }
    env.scan(text.length() - (end - start));
    return Bytes.slice(text, start, end, env);
  }

  private static Object reverse(Environment env, String text) {
    env.allocateString(text.length());
    return new StringBuilder(text).reverse().toString();
  }
}
