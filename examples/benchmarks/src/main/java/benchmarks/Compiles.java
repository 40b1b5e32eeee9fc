package benchmarks;

import java.util.Objects;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** From the invoice's source to ready-to-run. */
@State(Scope.Thread)
public class Compiles {
  @Param({"formacro", "jexl", "mvel", "rhino", "aviator"})
  public String engine = "";

  private Engine compiler = new Formacro("");
  private String source = "";

  @Setup
  public void read() throws Exception {
    Workload invoice = Workload.named("invoice");
    compiler = Engine.named(engine, invoice);
    source = Objects.requireNonNull(invoice.source(compiler));
  }

  @Benchmark
  public Object compile() throws Exception {
    return compiler.compile(source);
  }
}
