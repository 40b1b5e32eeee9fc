package dev.formacro.builtin.text;

import static dev.formacro.builtin.registry.Parameter.string;

import dev.formacro.builtin.registry.Environment;
import dev.formacro.builtin.registry.Family;
import dev.formacro.value.ByteSet;
import dev.formacro.value.Bytes;

/** Changing the case of ASCII letters. All other bytes stay as they are. */
public final class LetterCaseFunctions {
  private LetterCaseFunctions() {}

  public static void declare(Family family) {
    family.add(
        "strtolower",
        "Lowers the ASCII letters; `mb_strtolower` knows the others.",
        string("string"),
        (env, text) -> Ascii.lower(text, env));
    family.add(
        "strtoupper",
        "Raises the ASCII letters; `mb_strtoupper` knows the others.",
        string("string"),
        (env, text) -> Ascii.upper(text, env));
    family.add(
        "ucfirst",
        "Raises the first byte, if it is an ASCII letter.",
        string("string"),
        (env, text) -> withFirst(env, text, Ascii.upper(Ascii.byteAt(text, 0))));
    family.add(
        "lcfirst",
        "Lowers the first byte, if it is an ASCII letter.",
        string("string"),
        (env, text) -> withFirst(env, text, Ascii.lower(Ascii.byteAt(text, 0))));
    family.add(
        "ucwords",
        "Raises the first byte of each word, if it is an ASCII letter.",
        string("string"),
        string("separators").or(" \t\r\n\f\u000B", "\" \\t\\r\\n\\f\\v\""),
        LetterCaseFunctions::raiseWords);
  }

  private static String withFirst(Environment env, String text, int first) {
    if (first == Ascii.byteAt(text, 0)) {
      return text;
    }
    env.allocateString(text.length());
    return Bytes.of(first).concat(text.substring(1));
  }

  private static Object raiseWords(Environment env, String text, String separators) {
    if (text.isEmpty()) {
      return text;
    }
    ByteSet gaps = ByteSet.withRanges(separators, env);
    env.scan(env.allocateString(text.length()));
    char[] bytes = text.toCharArray();
    for (int at = 0; at < bytes.length; at++) {
      if (at == 0 || gaps.contains(bytes[at - 1])) {
        bytes[at] = (char) Ascii.upper(bytes[at]);
      }
    }
    return new String(bytes);
  }
}
