package dev.formacro.builtin.text;

import static dev.formacro.builtin.registry.Parameter.oneOf;
import static dev.formacro.builtin.registry.Parameter.reference;
import static dev.formacro.builtin.registry.Parameter.string;

import dev.formacro.builtin.registry.Environment;
import dev.formacro.builtin.registry.Family;
import dev.formacro.builtin.registry.Offsets;
import dev.formacro.value.Convert;
import dev.formacro.value.Fault;
import dev.formacro.value.PhpArray;
import dev.formacro.value.Ref;
import dev.formacro.value.TextBuilder;
import dev.formacro.value.Type;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Replacing parts of a text, found by what they say or by where they are. */
public final class ReplaceFunctions {
  private static final Type TEXTS = Type.ARRAY.or(Type.STRING);
  private static final Type NUMBERS = Type.ARRAY.or(Type.INT);

  private ReplaceFunctions() {}

  public static void declare(Family family) {
    declareReplace(
        family, "str_replace", "Replaces each match of a text, or of several in turn.", false);
    declareReplace(
        family, "str_ireplace", "As `str_replace`, ignoring the case of ASCII letters.", true);
    family.add(
        "substr_replace",
        "Replaces the part at an offset, in a text or in each of an array of them.",
        oneOf("string", TEXTS),
        oneOf("replace", TEXTS),
        oneOf("offset", NUMBERS),
        oneOf("length", NUMBERS).orNull(),
        ReplaceFunctions::replaceParts);
    family.add(
        "strtr",
        "Replaces bytes by others, or an array's keys by its values, the longest key first.",
        string("string"),
        oneOf("from", TEXTS),
        string("to").orNull(),
        ReplaceFunctions::translate);
  }

  private static void declareReplace(Family family, String name, String doc, boolean foldCase) {
    family.add(
        name,
        doc,
        oneOf("search", TEXTS),
        oneOf("replace", TEXTS),
        oneOf("subject", TEXTS),
        reference("count", Type.MIXED).optional(),
        (env, search, replace, subject, count) ->
            replace(new Replacer(env, foldCase), search, replace, subject, count));
  }

  private static Object replace(
      Replacer replacer, Object search, Object replace, Object subject, @Nullable Ref count) {
    if (search instanceof String && replace instanceof PhpArray) {
      throw new Fault("$replace must be a string when $search is one, but got an array");
    }
    Object result =
        subject instanceof PhpArray subjects
            ? mapTexts(replacer.env, subjects, text -> replacer.apply(text, search, replace))
            : replacer.apply((String) subject, search, replace);
    if (count != null) {
      count.set(replacer.count);
    }
    return result;
  }

  private static Object replaceParts(
      Environment env, Object subject, Object replace, Object offset, @Nullable Object length) {
    if (subject instanceof String && (offset instanceof PhpArray || length instanceof PhpArray)) {
      String parameter = offset instanceof PhpArray ? "$offset" : "$length";
      throw new Fault(parameter + " can be an array only when $string is one");
    }
    Supply replacements = new Supply(replace, "");
    Supply offsets = new Supply(offset, 0L);
    Supply lengths = new Supply(length == null ? Long.MAX_VALUE : length, Long.MAX_VALUE);
    UnaryOperator<String> splice =
        text -> {
          int start = Offsets.start(Convert.toInt(offsets.next(), env), text.length());
          int end = Offsets.end(start, Convert.toInt(lengths.next(), env), text.length());
          String middle = Convert.toText(replacements.next(), env);
          env.allocateString((long) text.length() - (end - start) + middle.length());
          return text.substring(0, start) + middle + text.substring(end);
        };
    return subject instanceof PhpArray subjects
        ? mapTexts(env, subjects, splice)
        : splice.apply((String) subject);
  }

  private static Object translate(Environment env, String text, Object from, @Nullable String to) {
    if (from instanceof PhpArray pairs) {
      if (to != null) {
        throw new Fault("$from must be a string when there is a $to, but got an array");
      }
      return Translation.ofPairs(text, pairs, env);
    }
    if (to == null) {
      throw new Fault("$from must be an array when there is no $to, but got a string");
    }
    return Translation.ofBytes(text, (String) from, to, env);
  }

  private static PhpArray mapTexts(Environment env, PhpArray texts, UnaryOperator<String> change) {
    PhpArray result = PhpArray.withRoom(texts.size(), env);
    for (int at = texts.first(); at >= 0; at = texts.next(at)) {
      env.spend(1);
      result.put(texts.keyAt(at), change.apply(Convert.toText(texts.valueAt(at), env)), env);
    }
    return result;
  }

  /** An argument that is one value for every turn, or an array with a value for each. */
  private static final class Supply {
    private final Object argument;
    private final Object afterLast;
    private int at;

    Supply(Object argument, Object afterLast) {
      this.argument = argument;
      this.afterLast = afterLast;
      this.at = argument instanceof PhpArray array ? array.first() : -1;
    }

    Object next() {
      if (!(argument instanceof PhpArray array)) {
        return argument;
      }
      if (at < 0) {
        return afterLast;
      }
      Object value = array.valueAt(at);
      at = array.next(at);
      return value;
    }
  }

  /** One call of str_replace, which counts its replacements. */
  private static final class Replacer {
    private final Environment env;
    private final boolean foldCase;
    private long count;

    Replacer(Environment env, boolean foldCase) {
      this.env = env;
      this.foldCase = foldCase;
    }

    String apply(String subject, Object search, Object replace) {
      if (!(search instanceof PhpArray needles)) {
        return replaceAll(subject, (String) search, (String) replace);
      }
      Supply replacements = new Supply(replace, "");
      String text = subject;
      for (int at = needles.first(); at >= 0 && !text.isEmpty(); at = needles.next(at)) {
        env.spend(1);
        String needle = Convert.toText(needles.valueAt(at), env);
        text = replaceAll(text, needle, Convert.toText(replacements.next(), env));
      }
      return text;
    }

    private String replaceAll(String text, String needle, String replacement) {
      int at = needle.isEmpty() ? -1 : TextSearch.first(text, needle, 0, foldCase, env);
      if (at < 0) {
        return text;
      }
      TextBuilder result = new TextBuilder(env);
      int done = 0;
      do {
        env.spend(1);
        count++;
        result.append(text, done, at).append(replacement);
        done = at + needle.length();
        at = TextSearch.first(text, needle, done, foldCase, env);
      } while (at >= 0);
      return result.append(text, done, text.length()).build();
    }
  }
}
