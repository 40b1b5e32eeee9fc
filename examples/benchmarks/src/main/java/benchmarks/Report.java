package benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the benchmarks, prints their figures as Markdown, and draws the chart. */
public final class Report {
  private Report() {}

  /** The argument says where the chart goes. */
  public static void main(String[] arguments) throws Exception {
    System.out.println(
        "| workload | "
            + String.join(" | ", Engine.NAMES)
            + " |\n|---|"
            + "---:|".repeat(Engine.NAMES.size()));
    Map<String, Map<String, Double>> nanos = new LinkedHashMap<>();
    for (Workload workload : Workload.all()) {
      nanos.put(workload.name(), row(workload));
    }
    Files.writeString(Path.of(arguments[0]), Chart.of(nanos));

    System.out.println("\n| benchmark | ns (bytes) |\n|---|---:|");
    list(options("Compiles.compile").warmupIterations(8));
    list(options("Scale.threeFields"));
    list(options("Scale.oneThread").param("explained", "false", "true"));
    list(options("Scale.twoThreads"));
    list(options("Scale.submit").warmupIterations(8));
    RunResult cold = new Runner(quiet("ColdStart.firstResult").build()).runSingle();
    System.out.printf(Locale.ROOT, "%nFirst result in a cold JVM: %.0f ms%n", median(cold));
  }

  private static Map<String, Double> row(Workload workload) throws RunnerException {
    Map<String, Double> nanos = new LinkedHashMap<>();
    StringBuilder row = new StringBuilder("| " + workload.name() + " |");
    for (String engine : Engine.NAMES) {
      if (workload.source(Engine.named(engine, workload)) != null) {
        RunResult result =
            new Runner(
                    options("Runs.run")
                        .param("engine", engine)
                        .param("workload", workload.name())
                        .build())
                .runSingle();
        nanos.put(engine, median(result));
        row.append(' ').append(cell(result));
      }
      row.append(" |");
    }
    System.out.println(row);
    return nanos;
  }

  private static void list(ChainedOptionsBuilder options) throws RunnerException {
    for (RunResult result : new Runner(options.build()).run()) {
      StringBuilder name = new StringBuilder(result.getPrimaryResult().getLabel());
      for (String key : result.getParams().getParamsKeys()) {
        name.append(", ").append(key).append(" = ").append(result.getParams().getParam(key));
      }
      System.out.println("| " + name + " | " + cell(result) + " |");
    }
  }

  private static String cell(RunResult result) {
    double bytes =
        Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm")).getScore();
    return String.format(Locale.ROOT, "%,.0f (%,.0f)", median(result), bytes);
  }

  private static double median(RunResult result) {
    return result.getPrimaryResult().getStatistics().getPercentile(50);
  }

  private static ChainedOptionsBuilder quiet(String benchmark) {
    return new OptionsBuilder()
        .include(benchmark)
        .verbosity(VerboseMode.SILENT)
        .shouldFailOnError(true);
  }

  private static ChainedOptionsBuilder options(String benchmark) {
    return quiet(benchmark)
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.NANOSECONDS)
        .forks(1)
        .jvmArgs("-Xms512m", "-Xmx512m", "-XX:+UseG1GC", "-XX:+AlwaysPreTouch")
        .warmupIterations(2)
        .warmupTime(TimeValue.milliseconds(500))
        .measurementIterations(5)
        .measurementTime(TimeValue.milliseconds(200))
        .addProfiler(GCProfiler.class);
  }
}
