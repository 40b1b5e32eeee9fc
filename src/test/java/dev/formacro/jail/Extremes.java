package dev.formacro.jail;

import dev.formacro.builtin.registry.Builtin;
import dev.formacro.builtin.registry.Parameter;
import dev.formacro.limit.meter.Budget;
import dev.formacro.value.Cell;
import dev.formacro.value.Closure;
import dev.formacro.value.Null;
import dev.formacro.value.ObjectValue;
import dev.formacro.value.PhpArray;
import dev.formacro.value.Type;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Huge and extreme arguments, and lists of them that fit a builtin's parameters. */
final class Extremes {
  static final int BYTES = 100_000;
  static final int ELEMENTS = 5_000;

  /**
   * An argument.
   *
   * @param twin differs from a huge value in its very middle alone; for any other, it is the value
   */
  record Extreme(String name, Object value, Object twin) {
    @Override
    public String toString() {
      return name;
    }
  }

  private static final Budget FREE = Budget.unlimited();
  private static final List<Extreme> ALL =
      Stream.of(scalars(), texts(), arrays()).flatMap(each -> each).toList();
  private static final Extreme CALLBACK = plain("a callback", new FirstArgument());

  private Extremes() {}

  /** Returns up to a number of different argument lists, the same on every run. */
  static Set<List<Extreme>> argumentsFor(Builtin builtin, int tries) {
    Random random = new Random(builtin.name().hashCode());
    List<Parameter<?>> parameters = new ArrayList<>(builtin.parameters());
    if (builtin.isVariadic()) {
      parameters.add(parameters.get(parameters.size() - 1));
    }
    List<List<Extreme>> choices = parameters.stream().map(Extremes::fitting).toList();
    Set<List<Extreme>> lists = new LinkedHashSet<>();
    for (int i = 0; i < tries; i++) {
      List<Extreme> list = new ArrayList<>();
      while (list.size() < parameters.size()
          && (parameters.get(list.size()).isRequired() || random.nextInt(4) > 0)) {
        List<Extreme> choice = choices.get(list.size());
        list.add(choice.get(random.nextInt(choice.size())));
      }
      lists.add(list);
    }
    return lists;
  }

  private static List<Extreme> fitting(Parameter<?> parameter) {
    return parameter.type().includes(Type.CALLABLE)
        ? List.of(CALLBACK)
        : ALL.stream().filter(extreme -> parameter.type().admits(extreme.value())).toList();
  }

  private static Stream<Extreme> scalars() {
    return Stream.<Object>of(
            Null.NULL,
            true,
            false,
            0L,
            1L,
            2L,
            -1L,
            16L,
            300L,
            1L << 20,
            (1L << 31) - 1,
            1L << 32,
            Long.MAX_VALUE,
            Long.MIN_VALUE,
            0.1,
            -1.2345678901234567e300,
            Double.MAX_VALUE,
            Double.MIN_VALUE,
            Double.NaN,
            Double.POSITIVE_INFINITY,
            "",
            "a",
            "1",
            " ",
            "UTF-8",
            "2024-01-31",
            "/(a|1)/",
            "/\\X*?\\b/u",
            "%s%2$1000000d",
            "%.53f",
            "99999999999999999999")
        .map(value -> plain(String.valueOf(value), value));
  }

  private static Stream<Extreme> texts() {
    return Stream.of(
            "a",
            "A",
            "1",
            "0",
            " ",
            "\n",
            "a ",
            "a..z",
            "\u00C3\u00A9",
            "\u00FF",
            "<a>",
            "&",
            "%1$s",
            "%41",
            "cre",
            "+1 day ")
        .map(Extremes::repeated);
  }

  private static Extreme repeated(String piece) {
    String half = piece.repeat(BYTES / 2 / piece.length());
    return new Extreme("many '" + piece + "'", half + half, half + "#" + half.substring(1));
  }

  private static Stream<Extreme> arrays() {
    String text = "a".repeat(BYTES);
    PhpArray row = list(50, i -> (long) i);
    return Stream.of(
        plain("[]", PhpArray.EMPTY),
        plain("['a']", list(1, i -> "a")),
        huge("many numbers", i -> i * 7919L % 5003),
        huge("many floats", i -> 1.2345678901234568E-300 * i),
        huge("many words", i -> "w" + i),
        huge("many blanks", i -> ""),
        huge("many long texts", i -> text),
        huge("many rows", i -> row),
        plain("many keys", map(ELEMENTS, i -> "k" + i)),
        plain("long keys", map(20, i -> text + i)),
        plain("a shared tree", nested(50, 2)),
        plain("a deep array", nested(20_000, 1)));
  }

  private static Extreme plain(String name, Object value) {
    return new Extreme(name, value, value);
  }

  private static Extreme huge(String name, IntFunction<Object> element) {
    return new Extreme(
        name,
        list(ELEMENTS, element),
        list(ELEMENTS, i -> i == ELEMENTS / 2 ? "a" : element.apply(i)));
  }

  private static PhpArray list(int size, IntFunction<Object> element) {
    PhpArray list = new PhpArray();
    for (int i = 0; i < size; i++) {
      list.append(element.apply(i), FREE);
    }
    return list.freeze();
  }

  private static PhpArray map(int size, IntFunction<Object> key) {
    PhpArray map = new PhpArray();
    for (int i = 0; i < size; i++) {
      map.put(key.apply(i), (long) i, FREE);
    }
    return map.freeze();
  }

  private static PhpArray nested(int depth, int width) {
    PhpArray array = PhpArray.EMPTY;
    for (int level = 0; level < depth; level++) {
      PhpArray inner = array;
      array = list(width, i -> inner);
    }
    return array;
  }

  private static final class FirstArgument extends Closure {
    @Override
    public Object call(Object... arguments) {
      return Cell.valueOf(arguments[0]);
    }

    @Override
    public Object callForContent(Object... arguments) {
      return call(arguments);
    }

    @Override
    protected boolean isSameFunction(ObjectValue other) {
      return other == this;
    }

    @Override
    public int id() {
      return 1;
    }

    @Override
    public PhpArray debugProperties() {
      return new PhpArray();
    }

    @Override
    public boolean takesReference(int position) {
      return false;
    }

    @Override
    protected Object[] contents() {
      return new Object[0];
    }
  }
}
