package benchmarks;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Runs all of an engine's workloads in turn, so that the JIT has seen many macros, as on a server.
 */
final class Server {
  private static final Duration WARM_UP = Duration.ofMillis(1500);

  private Server() {}

  static void warmUp(String engine) throws Exception {
    Map<Engine.Program, Map<String, Object>> live = new LinkedHashMap<>();
    for (Workload workload : Workload.all()) {
      Engine.Program program = workload.checked(engine);
      if (program != null) {
        live.put(program, workload.input());
      }
    }
    long start = System.nanoTime();
    while (System.nanoTime() - start < WARM_UP.toNanos()) {
      for (Map.Entry<Engine.Program, Map<String, Object>> each : live.entrySet()) {
        each.getKey().run(each.getValue());
      }
    }
  }
}
