package dev.formacro.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import com.sun.management.ThreadMXBean;
import dev.formacro.MacroEngine;
import dev.formacro.edit.rename.FieldRename;
import dev.formacro.edit.rename.RenamePlanner;
import dev.formacro.form.Field;
import dev.formacro.form.Form;
import java.lang.management.ManagementFactory;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Counts the bytes that the analyses allocate for sources of two sizes. */
class LinearWorkTest {
  private static final MacroEngine ENGINE = MacroEngine.standard();
  private static final int SMALL = 250;
  private static final int FACTOR = 4;

  static Stream<Named<IntFunction<String>>> sources() {
    return Stream.of(
        named("a long key behind an alias", LinearWorkTest::longKeyBehindAlias),
        named("aliases of long paths", n -> aliasChain(n / 12) + each(n, "echo $a7['z#'];")),
        named(
            "aliases of computed paths",
            n -> "$a = $values" + "[$k]".repeat(n / 12) + ";" + each(n, "echo $a[$k]['z#'];")),
        named(
            "aliases that branch",
            n -> "$a0 = $values;" + each(n, "$a+ = $c ? $a#['p'] : $a#['q'];")),
        named(
            "a long name with many arguments",
            n ->
                "function @() {} @(".replace("@", "F".repeat(40 * n)) + each(n, "$values,") + ");"),
        named(
            "calls that may reach any function",
            n -> each(n, "function f#($v) { return $v[$k]; } $g($values);") + "$g = $values['x'];"),
        named("an array that holds itself", n -> "$a = $values;" + each(n, "$a['k#'] = $a;")));
  }

  @ParameterizedTest
  @MethodSource("sources")
  void aLongerSourceCostsInProportion(IntFunction<String> source) {
    long small = allocatedFor(source.apply(SMALL));
    long large = allocatedFor(source.apply(FACTOR * SMALL));

    assertThat(large).isLessThan(3 * FACTOR * small / 2);
  }

  @Test
  void namesThatDwarfTheSourceGiveWayToThoseThatCoverThem() {
    assertThat(ENGINE.compile(longKeyBehindAlias(3)).reads().paths()).hasSize(4);
    assertThat(ENGINE.compile(longKeyBehindAlias(1000)).reads().paths())
        .containsExactly("x", "k".repeat(100_000));
  }

  private static long allocatedFor(String source) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    ENGINE.compile(source).reads();
    Form.builder().field(Field.text("x")).field(Field.text("own").compute(source)).check();
    RenamePlanner.of("a.macro", source, FieldRename.of("x", "y"), ENGINE);
    return threads.getCurrentThreadAllocatedBytes() - before;
  }

  private static String longKeyBehindAlias(int n) {
    return "echo $values['x']; $a = $values['"
        + "k".repeat(100 * n)
        + "'];"
        + each(n, "echo $a['z#'];");
  }

  private static String aliasChain(int keys) {
    String path = "['k']".repeat(keys) + ";";
    return "$a0 = $values" + path + each(7, "$a+ = $a#" + path);
  }

  /** Repeats a template, in which # is the number of the round and + that of the next. */
  private static String each(int count, String template) {
    return IntStream.range(0, count)
        .mapToObj(i -> template.replace("#", "" + i).replace("+", "" + (i + 1)))
        .collect(Collectors.joining());
  }
}
