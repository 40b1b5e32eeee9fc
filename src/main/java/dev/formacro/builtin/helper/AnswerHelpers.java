package dev.formacro.builtin.helper;

import static dev.formacro.builtin.registry.Parameter.mixed;
import static dev.formacro.builtin.registry.Parameter.string;

import dev.formacro.builtin.registry.Environment;
import dev.formacro.builtin.registry.Family;
import dev.formacro.builtin.registry.Require;
import dev.formacro.value.Bytes;
import dev.formacro.value.Null;
import dev.formacro.value.PhpArray;
import dev.formacro.value.Positions;

/** The form helpers for a field's answers, which may be a single value or nested lists. */
public final class AnswerHelpers {
  private AnswerHelpers() {}

  public static void declare(Family family) {
    family.add(
        "is_blank",
        "Tells whether a value is null, blank text, or a list of those. `\"0\"` is not blank.",
        mixed("value"),
        (env, value) -> isBlank(env, value, 1));
    family.add(
        "sum",
        "Adds up the answers in a list as exact decimals, nested lists included. Blanks are skipped; no answers give 0.",
        mixed("list"),
        (env, list) -> new Total(env, list).sum());
    family.add(
        "average",
        "Returns the mean of the answers in a list. Blanks are skipped; no answers give null.",
        mixed("list"),
        (env, list) -> new Total(env, list).average());
    family.add(
        "fail",
        "Marks a field as invalid, with a message for the person who fills in the form.",
        string("field"),
        string("message"),
        AnswerHelpers::fail);
  }

  private static boolean isBlank(Environment env, Object value, int depth) {
    if (!(value instanceof PhpArray list)) {
      return value == Null.NULL || (value instanceof String text && Bytes.isBlank(text, env));
    }
    env.descend(depth);
    Positions answers = list.positions();
    for (int at = answers.first(); at >= 0; at = answers.next(at)) {
      env.spend(1);
      if (!isBlank(env, answers.valueAt(at), depth + 1)) {
        return false;
      }
    }
    return true;
  }

  private static Object fail(Environment env, String field, String message) {
    Require.notEmpty("field", field);
    env.fail(field, message);
    return Null.NULL;
  }
}
