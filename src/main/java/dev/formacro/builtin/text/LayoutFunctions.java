package dev.formacro.builtin.text;

import static dev.formacro.builtin.registry.Parameter.bool;
import static dev.formacro.builtin.registry.Parameter.integer;
import static dev.formacro.builtin.registry.Parameter.string;

import dev.formacro.builtin.registry.Environment;
import dev.formacro.builtin.registry.Family;
import dev.formacro.builtin.registry.Require;
import dev.formacro.limit.meter.Budget;
import dev.formacro.value.Fault;

/** Padding, repeating and breaking lines. Widths count bytes. */
public final class LayoutFunctions {
  private static final long PAD_LEFT = 0;
  private static final long PAD_RIGHT = 1;
  private static final long PAD_BOTH = 2;

  private LayoutFunctions() {}

  public static void declare(Family family) {
    family.add(
        "str_pad",
        "Pads to a length, on the right, the left or both sides.",
        string("string"),
        integer("length"),
        string("pad_string").or(" "),
        integer("pad_type").or(PAD_RIGHT, "STR_PAD_RIGHT"),
        LayoutFunctions::pad);
    family.add(
        "str_repeat",
        "Repeats a text.",
        string("string"),
        integer("times"),
        LayoutFunctions::repeat);
    family.add(
        "wordwrap",
        "Breaks lines at spaces, so that they keep to a width.",
        string("string"),
        integer("width").or(75L),
        string("break").or("\n"),
        bool("cut_long_words").or(false),
        LayoutFunctions::wrap);
    family.add(
        "chunk_split",
        "Puts a separator after each piece of a number of bytes.",
        string("string"),
        integer("length").or(76L),
        string("separator").or("\r\n"),
        LayoutFunctions::chunk);

    family.constant("STR_PAD_LEFT", PAD_LEFT);
    family.constant("STR_PAD_RIGHT", PAD_RIGHT);
    family.constant("STR_PAD_BOTH", PAD_BOTH);
  }

  private static Object pad(Environment env, String text, long length, String filler, long side) {
    if (length <= text.length()) {
      return text;
    }
    Require.notEmpty("pad_string", filler);
    if (side < PAD_LEFT || side > PAD_BOTH) {
      throw new Fault(
          "$pad_type must be STR_PAD_LEFT, STR_PAD_RIGHT or STR_PAD_BOTH, but got " + side);
    }
    int missing = env.allocateString(length) - text.length();
    int left = side == PAD_LEFT ? missing : side == PAD_BOTH ? missing / 2 : 0;
    return fill(filler, left) + text + fill(filler, missing - left);
  }

  private static String fill(String filler, int length) {
    return filler
        .repeat(length / filler.length())
        .concat(filler.substring(0, length % filler.length()));
  }

  private static Object repeat(Environment env, String text, long times) {
    Require.atLeast("times", times, 0);
    int length = env.allocateString(Budget.times(text.length(), times));
    return length == 0 ? "" : text.repeat((int) times);
  }

  private static Object wrap(
      Environment env, String text, long width, String lineBreak, boolean cutsWords) {
    if (text.isEmpty()) {
      return text;
    }
    Require.notEmpty("break", lineBreak);
    if (width == 0 && cutsWords) {
      throw new Fault("$width cannot be 0 when $cut_long_words is true");
    }
    return new WordWrap(text, lineBreak, env).apply(width, cutsWords);
  }

  private static Object chunk(Environment env, String text, long length, String separator) {
    Require.atLeast("length", length, 1);
    int size = (int) Math.min(length, Math.max(1, text.length()));
    long pieces = Math.max(1, (text.length() + size - 1L) / size);
    env.spend(pieces / 2);
    StringBuilder result =
        new StringBuilder(env.allocateString(text.length() + pieces * separator.length()));
    int start = 0;
    do {
      result.append(text, start, Math.min(start + size, text.length())).append(separator);
      start += size;
    } while (start < text.length());
    return result.toString();
  }
}
