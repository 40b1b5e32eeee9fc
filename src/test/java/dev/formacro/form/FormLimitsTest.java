package dev.formacro.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formacro.MacroEngine;
import dev.formacro.cases.SmallJvm;
import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.internal.Internals;
import dev.formacro.json.JsonWriter;
import dev.formacro.limit.Limits;
import java.lang.management.ManagementFactory;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The limit on definitions, and what a form below it costs. */
public final class FormLimitsTest {
  private static final MacroEngine STANDARD = MacroEngine.standard();

  @Test
  void fourThousandComputedFieldsLoadWithARuleEach() {
    CostlyForms.Sample large =
        CostlyForms.growing().get("a chain of computed fields, each with a rule").apply(4000);
    Submission result = Form.fromMap(large.form(), STANDARD).submit(Map.of());
    assertThat(result.errors()).isEmpty();
    assertThat(result.get("f3999")).isEqualTo("1");
  }

  @Test
  void thePricesAreThoseOfTheManual() {
    // A field, a macro of three nodes, a rule with one name, and its empty macro of one node.
    long price = (512 + 4) + (512 + 2 * (4 + 48) + 3 * 96) + (512 + 256 + 4) + (512 + 96);
    long prepared =
        Internals.program(STANDARD.compile("1;")).preparedBytes()
            + Internals.program(STANDARD.compile("")).preparedBytes();
    Form.Builder form =
        Form.builder().field(Field.text("a").compute("1;")).rule(List.of("a"), "", "");
    assertThat(form.engine(limitedTo(price + prepared)).build().pages()).isOne();
    assertThatThrownBy(form.engine(limitedTo(price + prepared - 1))::build)
        .isInstanceOf(FormException.class);
  }

  @Test
  void eachWayOfLoadingRefusesAndNamesTheOption() {
    Map<String, ?> definition = CostlyForms.form(CostlyForms.fields(100), List.of());
    String text = JsonWriter.compact(definition);
    Form.Builder builder = Form.builder();
    IntStream.range(0, 100).forEach(i -> builder.field(Field.number("f" + i)));
    List<Function<MacroEngine, Form>> ways =
        List.of(
            engine -> Form.fromMap(definition, engine),
            engine -> Form.fromJson(text, engine),
            engine -> FormLoader.parse("form.yaml", text, engine),
            engine -> builder.engine(engine).build());
    for (Function<MacroEngine, Form> way : ways) {
      assertThatThrownBy(() -> way.apply(limitedTo(40_000)))
          .isInstanceOf(FormException.class)
          .hasMessageContaining(
              "the form is too large for the form memory limit of 40000 bytes;"
                  + " the host can raise it with Limits.withFormMemory");
      assertThat(way.apply(limitedTo(200_000)).submit(Map.of()).values()).hasSize(100);
    }
    assertThat(FormLoader.check("form.yaml", text, limitedTo(40_000)))
        .map(Diagnostic::code)
        .containsExactly("limit");
  }

  @Test
  void theLimitComesBeforeTheMistakesThatWereFoundUpToIt() {
    Map<String, ?> definition = CostlyForms.form(Collections.nCopies(500, Map.of()), List.of());
    assertThatThrownBy(() -> Form.fromMap(definition, limitedTo(500_000)))
        .isInstanceOfSatisfying(
            FormException.class,
            refused ->
                assertThat(refused.diagnostics())
                    .map(Diagnostic::code)
                    .startsWith("limit", "form")
                    .hasSizeBetween(100, 250));
  }

  @Test
  void sharedPartsCountEachTimeThatTheyAreUsed() {
    Field inner = Field.text("x");
    Object map = Map.of("key", "x");
    for (int i = 0; i < 18; i++) {
      inner = Field.fieldset("s", inner, inner, inner, inner);
      map = CostlyForms.set("s", Collections.nCopies(4, map));
    }
    Form.Builder builder = Form.builder().engine(limitedTo(1 << 20)).field(inner);
    Map<String, ?> definition = CostlyForms.form(List.of(map), List.of());
    assertThatThrownBy(builder::build).hasMessageContaining("too large");
    assertThatThrownBy(() -> Form.fromMap(definition, STANDARD)).hasMessageContaining("too large");
  }

  /** Allocation stands in for work, as it does not depend on the machine's load. */
  @TestFactory
  Stream<DynamicTest> eightTimesTheFormCostsAboutEightTimesAsMuch() {
    return CostlyForms.growing().entrySet().stream()
        .map(
            shape ->
                DynamicTest.dynamicTest(
                    shape.getKey(),
                    () -> {
                      long small = allocated(shape.getValue().apply(100));
                      assertThat(allocated(shape.getValue().apply(800))).isLessThan(16 * small);
                    }));
  }

  @Test
  void hostileFormsAndPostsFitASmallHeap() throws Exception {
    assertThat(SmallJvm.run(FormLimitsTest.class)).endsWith("all end well");
  }

  /** Lets an error of the JVM end the process. */
  public static void main(String[] arguments) {
    CostlyForms.hostile()
        .forEach(
            (name, sample) -> {
              System.out.println(name);
              String json = JsonWriter.compact(sample.form());
              Submission result = FormWorkout.run(json, sample.post(), STANDARD);
              if (result != null) {
                FormError last = result.errors().get(result.errors().size() - 1);
                assertThat(last.diagnostic().orElseThrow().code()).isEqualTo("limit");
              }
            });
    GeneratedFormsTest.exerciseCostlyOnes();
    System.out.print("all end well");
  }

  private static long allocated(CostlyForms.Sample sample) {
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    String json = JsonWriter.compact(sample.form());
    long before = threads.getCurrentThreadAllocatedBytes();
    FormWorkout.run(json, sample.post(), STANDARD);
    return threads.getCurrentThreadAllocatedBytes() - before;
  }

  private static MacroEngine limitedTo(long bytes) {
    return MacroEngine.builder().limits(Limits.DEFAULT.withFormMemory(bytes)).build();
  }
}
