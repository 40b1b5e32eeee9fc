package dev.formacro.builtin.text;

import static dev.formacro.builtin.registry.Parameter.integer;
import static dev.formacro.builtin.registry.Parameter.string;

import dev.formacro.builtin.registry.Environment;
import dev.formacro.builtin.registry.Family;
import dev.formacro.builtin.registry.Offsets;
import dev.formacro.builtin.registry.Parameter;
import dev.formacro.builtin.registry.Require;
import dev.formacro.text.Utf8;
import dev.formacro.value.Bytes;
import dev.formacro.value.Fault;
import dev.formacro.value.PhpArray;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The functions that count characters rather than bytes, and know the case of every letter. */
public final class UnicodeFunctions {
  private static final Parameter<String> ENCODING = string("encoding").orNull();

  /** In the order of their constants' values. */
  private static final List<CaseMode> MODES = List.of(CaseMode.values());

  private UnicodeFunctions() {}

  public static void declare(Family family) {
    family.add(
        "mb_strlen",
        "Returns the length in characters.",
        string("string"),
        ENCODING,
        UnicodeFunctions::length);
    family.add(
        "mb_substr",
        "Returns a part, counted in characters; negative numbers count from the end.",
        string("string"),
        integer("start"),
        integer("length").orNull(),
        ENCODING,
        UnicodeFunctions::part);
    family.add(
        "mb_strpos",
        "Returns the position of the first match in characters, or false.",
        string("haystack"),
        string("needle"),
        integer("offset").or(0L),
        ENCODING,
        UnicodeFunctions::position);
    family.add(
        "mb_str_split",
        "Splits into pieces of a number of characters.",
        string("string"),
        integer("length").or(1L),
        ENCODING,
        UnicodeFunctions::split);
    declareCase(family);
  }

  private static void declareCase(Family family) {
    family.add(
        "mb_strtoupper",
        "Raises the letters of all alphabets.",
        string("string"),
        ENCODING,
        (env, text, name) -> CaseMode.UPPER.apply(text, Encoding.named(name, env), env));
    family.add(
        "mb_strtolower",
        "Lowers the letters of all alphabets.",
        string("string"),
        ENCODING,
        (env, text, name) -> CaseMode.LOWER.apply(text, Encoding.named(name, env), env));
    family.add(
        "mb_convert_case",
        "Changes the case as a mode says, such as `MB_CASE_TITLE` for a capital in each word.",
        string("string"),
        integer("mode"),
        ENCODING,
        UnicodeFunctions::convertCase);
    for (int value = 0; value < MODES.size(); value++) {
      family.constant("MB_CASE_" + MODES.get(value).name(), value);
    }
  }

  private static Object length(Environment env, String text, @Nullable String name) {
    Encoding encoding = Encoding.named(name, env);
    return (long) encoding.length(encoding.normalized(text, env), env);
  }

  private static Object part(
      Environment env, String string, long offset, @Nullable Long length, @Nullable String name) {
    long wanted = length == null ? Long.MAX_VALUE : length;
    Require.atLeast("start", offset, -Long.MAX_VALUE);
    Require.atLeast("length", wanted, -Long.MAX_VALUE);
    Encoding encoding = Encoding.named(name, env);
    String text = encoding.normalized(string, env);
    // Only counting from the end needs the true length. No text has more characters than bytes.
    int size = offset < 0 || wanted < 0 ? encoding.length(text, env) : text.length();
    int first = Offsets.start(offset, size);
    int start = encoding.skip(text, 0, first, env);
    int end = encoding.skip(text, start, Offsets.end(first, wanted, size) - first, env);
    return Bytes.slice(text, start, end, env);
  }

  private static Object position(
      Environment env, String haystack, String needle, long offset, @Nullable String name) {
    Encoding encoding = Encoding.named(name, env);
    String text = encoding.searchable(haystack, env);
    String wanted = encoding.searchable(needle, env);
    int at = TextSearch.first(text, wanted, byteOffset(env, text, offset), env);
    return SearchFunctions.position(at < 0 ? at : firstBytesBefore(env, text, at));
  }

  private static int byteOffset(Environment env, String text, long offset) {
    if (offset >= 0) {
      if (offset > 0 && Utf8Encoding.INSTANCE.skip(text, 0, offset - 1, env) == text.length()) {
        throw Offsets.outside("offset", offset, Utf8Encoding.INSTANCE.length(text, env));
      }
      return Utf8Encoding.INSTANCE.skip(text, 0, offset, env);
    }
    int at = text.length();
    for (long left = offset; left < 0; left += Utf8.isContinuation(text.charAt(at)) ? 0 : 1) {
      if (--at < 0) {
        throw Offsets.outside("offset", offset, firstBytesBefore(env, text, text.length()));
      }
    }
    env.scan(text.length() - at);
    return at;
  }

  private static int firstBytesBefore(Environment env, String text, int end) {
    env.scan(end);
    int count = 0;
    for (int at = 0; at < end; at++) {
      count += Utf8.isContinuation(text.charAt(at)) ? 0 : 1;
    }
    return count;
  }

  private static Object split(Environment env, String string, long length, @Nullable String name) {
    Require.atLeast("length", length, 1);
    Encoding encoding = Encoding.named(name, env);
    String text = encoding.normalized(string, env);
    PhpArray pieces = new PhpArray();
    int start = 0;
    while (start < text.length()) {
      env.spend(1);
      int end = encoding.skip(text, start, length, env);
      pieces.append(Bytes.slice(text, start, end, env), env);
      start = end;
    }
    return pieces;
  }

  private static Object convertCase(
      Environment env, String text, long mode, @Nullable String name) {
    Encoding encoding = Encoding.named(name, env);
    if (mode < 0 || mode >= MODES.size()) {
      throw new Fault("$mode must be one of the MB_CASE constants, but got " + mode);
    }
    return MODES.get((int) mode).apply(text, encoding, env);
  }
}
