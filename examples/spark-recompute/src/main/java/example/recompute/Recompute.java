package example.recompute;

import dev.formacro.form.FormException;
import java.io.IOException;
import java.nio.file.Paths;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeParseException;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.LongAccumulator;

/** The job: JSON Lines in, and out again in one folder for good rows and one for bad rows. */
public final class Recompute {
  /** How many rows went into each folder. */
  record Counts(long recomputed, long rejected) {}

  private Recompute() {}

  public static void main(String[] args) {
    if (args.length != 3 && args.length != 4) {
      refuse("usage: recompute.jar FORM INPUT OUTPUT [NOW]");
    }
    try {
      ZonedDateTime now =
          ZonedDateTime.parse(args.length == 4 ? args[3] : Instant.now().toString());
      FormSource form = readForm(args[0], now);
      try (SparkSession spark = SparkSession.builder().appName("recompute").getOrCreate()) {
        Counts counts = run(spark, form, args[1], args[2], System.err::println);
        System.out.println(counts.recomputed + " recomputed, " + counts.rejected + " rejected");
      }
    } catch (DateTimeParseException e) {
      refuse("NOW must look like 2025-01-31T12:00+01:00, not " + e.getParsedString());
    } catch (IOException | FormException e) {
      refuse(String.valueOf(e.getMessage()));
    }
  }

  /**
   * Makes one pass without a shuffle.
   *
   * @param warnings is told of each file or folder that is not read
   * @throws FormException before any task starts, if the form has a mistake
   * @throws IOException before any task starts, if there is no input or the output is in the way
   */
  static Counts run(
      SparkSession spark, FormSource form, String input, String output, Consumer<String> warnings)
      throws IOException {
    form.compile();
    Configuration configuration = spark.sparkContext().hadoopConfiguration();
    requireFreeOutput(input, output, configuration);
    InputFiles found = InputFiles.find(input, configuration);
    found.skipped().forEach(entry -> warnings.accept("warning: skipped " + entry));
    if (found.files().isEmpty()) {
      throw new IOException("INPUT " + input + " names no file to read");
    }
    long bytes = found.files().stream().mapToLong(FileStatus::getLen).sum();
    LongAccumulator recomputed = spark.sparkContext().longAccumulator("recomputed");
    LongAccumulator rejected = spark.sparkContext().longAccumulator("rejected");
    spark
        .createDataset(StoredLines.of(spark, input, bytes).rdd(), Encoders.BINARY())
        .mapPartitions(
            new Recomputer(form, recomputed, rejected),
            Encoders.tuple(Encoders.STRING(), Encoders.STRING()))
        .toDF("status", "json")
        .write()
        .partitionBy("status")
        .text(output);
    return new Counts(recomputed.sum(), rejected.sum());
  }

  private static FormSource readForm(String name, ZonedDateTime now) throws IOException {
    try {
      return FormSource.read(Paths.get(name), now);
    } catch (IOException e) {
      throw new IOException(name + " must be a UTF-8 file on the driver: " + e, e);
    }
  }

  private static void requireFreeOutput(String input, String output, Configuration configuration)
      throws IOException {
    Path source = qualified(input, configuration);
    Path target = qualified(output, configuration);
    if (target.getFileSystem(configuration).exists(target)) {
      throw new IOException("OUTPUT " + output + " already exists; name a new folder");
    }
    for (Path above = target; above != null; above = above.getParent()) {
      if (above.equals(source)) {
        throw new IOException("OUTPUT must be outside INPUT, or the next run would read it too");
      }
    }
  }

  private static Path qualified(String name, Configuration configuration) throws IOException {
    Path path = new Path(name);
    return path.getFileSystem(configuration).makeQualified(path);
  }

  private static void refuse(String message) {
    System.err.println(message);
    System.exit(2);
  }
}
