package dev.formacro.builtin.text;

import static dev.formacro.builtin.registry.Parameter.integer;
import static dev.formacro.builtin.registry.Parameter.oneOf;
import static dev.formacro.builtin.registry.Parameter.string;

import dev.formacro.builtin.registry.Environment;
import dev.formacro.builtin.registry.Family;
import dev.formacro.builtin.registry.Parameter;
import dev.formacro.builtin.registry.Require;
import dev.formacro.value.ByteSet;
import dev.formacro.value.Bytes;
import dev.formacro.value.Convert;
import dev.formacro.value.Describe;
import dev.formacro.value.Fault;
import dev.formacro.value.PhpArray;
import dev.formacro.value.Type;
import org.jspecify.annotations.Nullable;

/** From a text to an array of its pieces, and back. */
public final class SplitFunctions {
  private static final long COUNT = 0;
  private static final long LIST = 1;
  private static final long BY_POSITION = 2;

  private SplitFunctions() {}

  public static void declare(Family family) {
    family.add(
        "implode",
        "Joins an array's values, with a separator between them.",
        oneOf("separator", Type.ARRAY.or(Type.STRING)),
        Parameter.array("array").orNull(),
        SplitFunctions::implode);
    family.alias("join", "implode");
    family.add(
        "explode",
        "Splits at a separator; a negative limit leaves out that many pieces at the end.",
        string("separator"),
        string("string"),
        integer("limit").or(Long.MAX_VALUE, "PHP_INT_MAX"),
        SplitFunctions::explode);
    family.add(
        "str_split",
        "Splits into pieces of a number of bytes.",
        string("string"),
        integer("length").or(1L),
        SplitFunctions::split);
    family.add(
        "str_word_count",
        "Counts the words of ASCII letters; format 1 lists them, and 2 lists them by position.",
        string("string"),
        integer("format").or(COUNT),
        string("characters").orNull(),
        SplitFunctions::words);
  }

  private static Object implode(Environment env, Object separator, @Nullable PhpArray array) {
    if (separator instanceof PhpArray pieces) {
      if (array != null) {
        throw new Fault("$separator must be a string when there is an $array, but got an array");
      }
      return join(env, "", pieces);
    }
    if (array == null) {
      throw new Fault("$array must be an array, but got only " + Describe.typed(separator));
    }
    return join(env, (String) separator, array);
  }

  private static String join(Environment env, String separator, PhpArray array) {
    env.spend(array.size());
    String[] pieces = new String[array.size()];
    long length = (long) separator.length() * Math.max(0, pieces.length - 1);
    int count = 0;
    for (int at = array.first(); at >= 0; at = array.next(at)) {
      pieces[count] = Convert.toText(array.valueAt(at), env);
      length += pieces[count++].length();
    }
    env.allocateString(length);
    return String.join(separator, pieces);
  }

  private static Object explode(Environment env, String separator, String text, long limit) {
    Require.notEmpty("separator", separator);
    long wanted =
        limit < 0 ? TextSearch.count(text, separator, 0, env) + 1 + limit : Math.max(limit, 1);
    PhpArray pieces = new PhpArray();
    int start = 0;
    for (long left = wanted; left > 0; left--) {
      env.spend(1);
      boolean takesRest = left == 1 && limit >= 0;
      int end = takesRest ? -1 : TextSearch.first(text, separator, start, env);
      pieces.append(Bytes.slice(text, start, end < 0 ? text.length() : end, env), env);
      if (end < 0) {
        break;
      }
      start = end + separator.length();
    }
    return pieces;
  }

  private static Object split(Environment env, String text, long length) {
    Require.atLeast("length", length, 1);
    int size = (int) Math.min(length, Math.max(1, text.length()));
    PhpArray pieces = PhpArray.withRoom((text.length() + size - 1L) / size, env);
    for (int start = 0; start < text.length(); start += size) {
      pieces.append(Bytes.slice(text, start, Math.min(start + size, text.length()), env), env);
    }
    return pieces;
  }

  private static Object words(Environment env, String text, long format, @Nullable String extra) {
    if (format < COUNT || format > BY_POSITION) {
      throw new Fault("$format must be 0, 1 or 2, but got " + format);
    }
    env.scan(3L * text.length());
    ByteSet listed = ByteSet.withRanges(extra == null || text.isEmpty() ? "" : extra, env);
    boolean hyphenListed = listed.contains('-');
    boolean skipsFirst =
        (text.startsWith("-") && !hyphenListed) || (text.startsWith("'") && !listed.contains('\''));
    int end = text.length() - (text.endsWith("-") && !hyphenListed ? 1 : 0);
    PhpArray words = new PhpArray();
    long count = 0;
    int start = skipsFirst ? 1 : 0;
    while (start < end) {
      int after = endOfWord(text, start, end, listed);
      if (after > start && format != COUNT) {
        env.spend(1);
        words.put(format == LIST ? count : start, Bytes.slice(text, start, after, env), env);
      }
      count += after > start ? 1 : 0;
      start = after + 1;
    }
    return format == COUNT ? (Object) count : words;
  }

  private static int endOfWord(String text, int start, int end, ByteSet listed) {
    for (int at = start; at < end; at++) {
      char b = text.charAt(at);
      if (!Ascii.isLetter(b) && b != '-' && b != '\'' && !listed.contains(b)) {
        return at;
      }
    }
    return end;
  }
}
