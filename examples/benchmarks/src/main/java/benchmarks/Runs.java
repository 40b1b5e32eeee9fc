package benchmarks;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One operation: a compiled script, plain maps in, limits on, one value out. */
@State(Scope.Thread)
public class Runs {
  @Param("formacro")
  public String engine = "";

  @Param("invoice")
  public String workload = "";

  private Engine.Program program = values -> null;
  private Map<String, Object> input = Map.of();

  @Setup
  public void compile() throws Exception {
    program = Objects.requireNonNull(Workload.named(workload).checked(engine));
    input = Workload.named(workload).input();
    Server.warmUp(engine);
  }

  @Benchmark
  public @Nullable Object run() throws Exception {
    return program.run(input);
  }
}
