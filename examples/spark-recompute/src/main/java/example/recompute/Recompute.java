package example.recompute;

import static org.apache.spark.sql.functions.col;

import dev.formacro.form.FormException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeParseException;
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
      FormSource form = new FormSource(args[0], Files.readString(Path.of(args[0])), now);
      try (SparkSession spark = SparkSession.builder().appName("recompute").getOrCreate()) {
        Counts counts = run(spark, form, args[1], args[2]);
        System.out.println(counts.recomputed + " recomputed, " + counts.rejected + " rejected");
      }
    } catch (DateTimeParseException e) {
      refuse("NOW must look like 2025-01-31T12:00+01:00, not " + e.getParsedString());
    } catch (IOException e) {
      refuse(args[0] + " must be a UTF-8 file on the driver: " + e);
    } catch (FormException e) {
      refuse(String.valueOf(e.getMessage()));
    }
  }

  /**
   * Makes one pass without a shuffle. Spark refuses an output folder that exists.
   *
   * @throws FormException before any task starts, if the form has a mistake
   */
  static Counts run(SparkSession spark, FormSource form, String input, String output) {
    form.compile();
    LongAccumulator recomputed = spark.sparkContext().longAccumulator("recomputed");
    LongAccumulator rejected = spark.sparkContext().longAccumulator("rejected");
    spark
        .read()
        .text(input)
        // As a string, a broken character would silently be replaced.
        .select(col("value").cast("binary"))
        .as(Encoders.BINARY())
        .mapPartitions(
            new Recomputer(form, recomputed, rejected),
            Encoders.tuple(Encoders.STRING(), Encoders.STRING()))
        .toDF("status", "json")
        .write()
        .partitionBy("status")
        .text(output);
    return new Counts(recomputed.sum(), rejected.sum());
  }

  private static void refuse(String message) {
    System.err.println(message);
    System.exit(2);
  }
}
