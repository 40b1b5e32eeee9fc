package dev.formacro.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Writes random macros that parse, from all of the dialect, in untidy layouts. They call only
 * builtins and their own variables, so they also compile, though most fail when they run.
 */
public final class RandomPrograms {
  private static final String[] BINARY =
      "+ - * / % ** . << >> < >= == !== <=> & | ^ && || ?? ?: and or xor".split(" ");
  private static final String[] PREFIX =
      "! - + ~ @ (int) (string) (bool) (float) (array) print".split(" ");
  private static final String[] ATOMS = {
    "0",
    "7",
    "1_000",
    "0x1F",
    "1.5",
    "1e3",
    "9223372036854775808",
    "TRUE",
    "null",
    "PHP_EOL",
    "'a'",
    "'it\\'s é'",
    "'two\nlines'",
    "\"\\t\\xFF\"",
    "\"a $a[0] {$b['k']} ${c}\"",
    "<<<TEXT\n  a $a\n  TEXT",
    "<<<'RAW'\n$a\nRAW",
    "strlen(...)",
    "[]"
  };

  private final Random random;
  private final boolean withComments;
  private final List<String> tokens = new ArrayList<>();
  private int names;

  private RandomPrograms(long seed, boolean withComments) {
    this.random = new Random(seed);
    this.withComments = withComments;
  }

  /** Returns the macro for a seed, without comments. */
  public static String plain(long seed) {
    return new RandomPrograms(seed, false).program();
  }

  /** Returns the macro for a seed, with comments between any two tokens. */
  public static String commented(long seed) {
    return new RandomPrograms(seed, true).program();
  }

  private String program() {
    if (chance(6)) {
      add("const", "LIMIT", "=", "2", "*", "(", "3", "+", "4", ")", ";");
    }
    times(1, 3, () -> statement(3, 0));
    StringBuilder text = new StringBuilder(chance(4) ? "<?php " : "");
    for (String token : tokens) {
      text.append(token).append(gap());
      while (withComments && chance(12)) {
        text.append(
                pick("/* % */", "// %\n", "# %\n", "/**\n   * %\n */", "/* %\n x */")
                    .replace("%", "c" + names++))
            .append(gap());
      }
    }
    return text.toString();
  }

  private String gap() {
    return chance(6) ? pick("\n", "\n\n", "\n    ", "\t") : " ";
  }

  private void statement(int depth, int loops) {
    Runnable value = () -> expression(depth);
    Runnable loopBody = () -> body(depth, loops + 1);
    switch (random.nextInt(depth == 0 ? 6 : 15)) {
      case 0 -> add("echo", commas(1, value), ";");
      case 1 -> add(loops > 0 ? pick("break", "continue") : "return", loops > 1 ? "2" : "", ";");
      case 2 -> add(pick("global", "static"), "$a", ",", "$b", ";");
      case 3 -> add("unset", "(", commas(1, () -> variable(depth)), ")", ";");
      case 4 -> add(value, chance(8) ? pick("?>text<?php", "?>\n\n<b>\n<?php") : ";");
      case 5, 6 -> add("$values", "[", "'a'", "]", "=", value, ";");
      case 7 -> choice(depth, loops);
      case 8 -> add("while", "(", value, ")", ":", statements(depth, loops + 1), "endwhile", ";");
      case 9 -> add("do", loopBody, "while", "(", value, ")", ";");
      case 10 ->
          add(
              "for",
              "(",
              commas(0, value),
              ";",
              commas(0, value),
              ";",
              commas(0, value),
              ")",
              loopBody);
      case 11 ->
          add(
              "foreach",
              "(",
              value,
              "as",
              pick("", "$k =>"),
              pick("$v", "&$v", "[$a, $b]"),
              ")",
              loopBody);
      case 12 -> {
        add("switch", "(", value, ")", "{");
        times(0, 2, () -> add("case", value, ":", statements(depth, loops + 1)));
        add("default", ":", statements(depth, loops + 1), "}");
      }
      case 13 ->
          add(
              "{",
              "function",
              pick("", "&"),
              "f" + names++,
              (Runnable) this::parameters,
              "{",
              statements(depth, 0),
              "}",
              "}");
      default -> add("return", value, ";");
    }
  }

  private void choice(int depth, int loops) {
    Runnable value = () -> expression(depth);
    if (chance(4)) {
      add(
          "if",
          "(",
          value,
          ")",
          ":",
          "{",
          "}",
          "else",
          ":",
          statements(depth, loops),
          "endif",
          ";");
      return;
    }
    Runnable body = () -> body(depth, loops);
    add("if", "(", value, ")", body);
    times(0, 2, () -> add(pick("elseif", "else if"), "(", value, ")", body));
    times(0, 1, () -> add("else", body));
  }

  private void body(int depth, int loops) {
    if (chance(3)) {
      add((Runnable) () -> expression(depth - 1), ";");
    } else {
      add("{", statements(depth, loops), "}");
    }
  }

  private Runnable statements(int depth, int loops) {
    return () -> times(0, 2, () -> statement(depth - 1, loops));
  }

  private void expression(int depth) {
    Runnable value = () -> expression(depth - 1);
    Runnable operand =
        depth <= 1 ? () -> add(pick("$a", "PHP_EOL[0]", "'b'")) : () -> add("(", value, ")");
    Runnable target = () -> variable(depth - 1);
    switch (random.nextInt(depth <= 0 ? 2 : 20)) {
      case 0 -> add(pick(ATOMS));
      case 1 -> variable(depth);
      case 2, 3, 4, 5, 6 -> add(operand, pick(BINARY), operand);
      case 7, 8 -> add(pick(PREFIX), operand);
      case 9 -> add(operand, "?", value, ":", operand);
      case 10 -> add(target, pick("=", "+=", ".=", "??="), operand);
      case 11 ->
          add(
              chance(2)
                  ? List.of(target, pick("++", "--"))
                  : List.of(pick("++", "--", "$c = &"), target));
      case 12 -> add(pick("max", "sprintf", "$f"), "(", commas(1, value), ")");
      case 13 ->
          add(
              "[",
              commas(0, () -> add(chance(3) ? List.of(operand, "=>") : pick("", "", "..."), value)),
              "]");
      case 14 -> add("[", target, ",", ",", "[", "$b", "]", "]", "=", operand);
      case 15 ->
          add(
              chance(2)
                  ? List.of("isset", "(", target)
                  : List.of(pick("empty", "exit"), "(", value),
              ")");
      case 16 ->
          add(
              "match",
              "(",
              value,
              ")",
              "{",
              commas(1, operand),
              "=>",
              value,
              ",",
              "default",
              "=>",
              value,
              "}");
      case 17 -> add(pick("fn", "static fn"), (Runnable) this::parameters, "=>", value);
      case 18 ->
          add(
              "function",
              (Runnable) this::parameters,
              chance(2) ? "" : List.of("use", "(", "&", "$a", ",", "$b", ")"),
              "{",
              statements(depth, 0),
              "}");
      default -> add(operand, chance(2) ? List.of("[", value, "]") : List.of("(", ")"));
    }
  }

  private void variable(int depth) {
    add(pick("$a", "$b", "$größe", "$values"));
    if (depth > 0) {
      times(0, 2, () -> add("[", (Runnable) () -> expression(depth - 1), "]"));
    }
  }

  private void parameters() {
    add(
        "(",
        commas(
            0,
            () ->
                add(
                    pick("", "?int", "int|array"),
                    pick("", "&"),
                    "$p" + names++,
                    pick("", "= null"))),
        ")");
  }

  private Runnable commas(int least, Runnable item) {
    return () -> {
      int count = least + random.nextInt(3);
      for (int i = 0; i < count; i++) {
        add(i == 0 ? "" : ",", item);
      }
    };
  }

  /** Adds tokens, lists of them, and the tokens that runnables add. */
  private void add(Object... parts) {
    for (Object part : parts) {
      if (part instanceof Runnable more) {
        more.run();
      } else if (part instanceof List<?> list) {
        add(list.toArray());
      } else if (!part.equals("")) {
        tokens.add(part.toString());
      }
    }
  }

  private void times(int least, int most, Runnable action) {
    for (int left = least + random.nextInt(most - least + 1); left > 0; left--) {
      action.run();
    }
  }

  private boolean chance(int oneIn) {
    return random.nextInt(oneIn) == 0;
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
