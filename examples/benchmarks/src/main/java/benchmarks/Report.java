package benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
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
  /** A shared machine has slow spells, so each benchmark keeps its best of several passes. */
  private static final int PASSES = 3;

  private record Figure(double nanos, double bytes) {
    static Figure of(RunResult result) {
      return new Figure(
          result.getPrimaryResult().getStatistics().getMin(),
          Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
              .getScore());
    }

    Figure orFaster(Figure other) {
      return other.nanos < nanos ? other : this;
    }

    @Override
    public String toString() {
      return String.format(Locale.ROOT, "%,.0f (%,.0f)", nanos, bytes);
    }
  }

  /** By workload, and then by engine. */
  private final Map<String, Map<String, Figure>> runs = new LinkedHashMap<>();

  private final Map<String, Figure> others = new LinkedHashMap<>();

  private Report() {}

  /** The argument says where the chart goes. */
  public static void main(String[] arguments) throws Exception {
    Report report = new Report();
    for (int pass = 1; pass <= PASSES; pass++) {
      System.err.println("Pass " + pass + " of " + PASSES + ", which takes about five minutes");
      report.measure();
    }
    report.print();
    Files.writeString(Path.of(arguments[0]), Chart.of(report.nanos()));
    RunResult cold = new Runner(quiet("ColdStart.firstResult").build()).runSingle();
    System.out.printf(
        Locale.ROOT,
        "%nFirst result in a cold JVM: %.0f ms%n",
        cold.getPrimaryResult().getStatistics().getPercentile(50));
    Pairs.main(arguments);
  }

  private void measure() throws Exception {
    for (Workload workload : Workload.all()) {
      measure(workload);
    }
    measure(options("Compiles.compile").warmupIterations(12));
    measure(options("Scale.threeFields"));
    measure(options("Scale.staticRun").param("explained", "false", "true"));

    measure(options("Scale.submit").warmupIterations(8));
  }

  private void measure(Workload workload) throws RunnerException {
    Map<String, Figure> row = runs.computeIfAbsent(workload.name(), name -> new LinkedHashMap<>());
    for (String engine : Engine.NAMES) {
      if (workload.source(Engine.named(engine, workload)) != null) {
        ChainedOptionsBuilder options =
            options("Runs.run").param("engine", engine).param("workload", workload.name());
        row.merge(engine, Figure.of(new Runner(options.build()).runSingle()), Figure::orFaster);
      }
    }
  }

  private void measure(ChainedOptionsBuilder options) throws RunnerException {
    for (RunResult result : new Runner(options.build()).run()) {
      StringBuilder name = new StringBuilder(result.getPrimaryResult().getLabel());
      for (String key : result.getParams().getParamsKeys()) {
        name.append(", ").append(key).append(" = ").append(result.getParams().getParam(key));
      }
      others.merge(name.toString(), Figure.of(result), Figure::orFaster);
    }
  }

  private void print() {
    printRow("workload", Engine.NAMES);
    System.out.println("|---|" + "---:|".repeat(Engine.NAMES.size()));
    runs.forEach(
        (workload, row) ->
            printRow(
                workload,
                Engine.NAMES.stream()
                    .map(engine -> Objects.toString(row.get(engine), ""))
                    .toList()));
    System.out.println("\n| benchmark | ns (bytes) |\n|---|---:|");
    others.forEach((name, figure) -> printRow(name, List.of(figure.toString())));
  }

  private static void printRow(String name, List<String> cells) {
    System.out.println("| " + name + " | " + String.join(" | ", cells) + " |");
  }

  private Map<String, Map<String, Double>> nanos() {
    Map<String, Map<String, Double>> nanos = new LinkedHashMap<>();
    runs.forEach(
        (workload, row) ->
            row.forEach(
                (engine, figure) ->
                    nanos
                        .computeIfAbsent(workload, name -> new LinkedHashMap<>())
                        .put(engine, figure.nanos)));
    return nanos;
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
