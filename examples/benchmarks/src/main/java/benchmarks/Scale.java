package benchmarks;

import dev.formacro.Macro;
import dev.formacro.MacroEngine;
import dev.formacro.form.Form;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Formacro alone, in settings of which {@link Pairs} also compares two sizes. */
public class Scale {
  private static final String THREE_FIELDS =
      "$values['f1'][0] = $values['f2'][0] * $values['f3'][0];";

  /** A macro of three fields, on a form of any size. */
  @State(Scope.Thread)
  public static class Fields {
    @Param("10")
    public int fields;

    final Macro macro = MacroEngine.standard().compile(THREE_FIELDS);
    final Map<String, Object> values = new HashMap<>();

    @Setup
    public void fill() throws Exception {
      for (int i = 0; i < fields; i++) {
        values.put("f" + i, new ArrayList<>(List.of((long) i)));
      }
      require(6L, macro.run(values).get("f1.0"));
      Server.warmUp("formacro");
    }
  }

  /** The invoice, whose text all threads share. It may have been explained before. */
  @State(Scope.Benchmark)
  public static class Invoice {
    @Param("false")
    public boolean explained;

    String source = "";
    Map<String, Object> values = Map.of();

    @Setup
    public void read() throws Exception {
      Workload invoice = Workload.named("invoice");
      source = Objects.requireNonNull(invoice.source(new Formacro("")));
      values = invoice.input();
      require(invoice.expected(), MacroEngine.run(source, values).get("total.0"));
      for (int i = 0; explained && i < 100; i++) {
        MacroEngine.standard().compile(source).explain(values);
      }
      Server.warmUp("formacro");
    }
  }

  /** A form in which three fields of each ten are computed. */
  @State(Scope.Thread)
  public static class WholeForm {
    @Param("1000")
    public int fields;

    Form form = Form.builder().build();
    final Map<String, Object> posted = new HashMap<>();

    @Setup
    public void build() {
      List<Map<String, String>> definitions = new ArrayList<>();
      for (int i = 0; i < fields; i++) {
        String compute =
            "$values['f%d'][0] = $values['f%d'][0] + $values['f%d'][0];".formatted(i, i - 1, i - 7);
        definitions.add(
            i % 10 < 7
                ? Map.of("key", "f" + i, "type", "number")
                : Map.of("key", "f" + i, "type", "number", "compute", compute));
        posted.put("f" + i, "1.25");
      }
      form = Form.fromMap(Map.of("fields", definitions), MacroEngine.standard());
      require(List.of("5"), form.submit(posted).values().get("f9"));
    }
  }

  @Benchmark
  public @Nullable Object threeFields(Fields state) {
    return state.macro.run(state.values).get("f1.0");
  }

  @Benchmark
  public @Nullable Object staticRun(Invoice state) {
    return MacroEngine.run(state.source, state.values).get("total.0");
  }

  @Benchmark
  public Object submit(WholeForm state) {
    return state.form.submit(state.posted);
  }

  private static void require(Object expected, @Nullable Object answer) {
    if (!expected.equals(answer)) {
      throw new IllegalStateException("got " + answer + ", not " + expected);
    }
  }
}
