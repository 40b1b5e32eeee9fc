package example.recompute;

import java.io.IOException;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.io.NullWritable;
import org.apache.hadoop.mapreduce.InputSplit;
import org.apache.hadoop.mapreduce.JobContext;
import org.apache.hadoop.mapreduce.RecordReader;
import org.apache.hadoop.mapreduce.TaskAttemptContext;
import org.apache.hadoop.mapreduce.lib.input.CombineFileInputFormat;
import org.apache.hadoop.mapreduce.lib.input.CombineFileRecordReader;
import org.apache.hadoop.mapreduce.lib.input.CombineFileSplit;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.network.util.JavaUtils;
import org.apache.spark.sql.SparkSession;

/**
 * The lines of {@link InputFiles}. Large files are split into partitions, and small ones joined.
 */
public final class StoredLines extends CombineFileInputFormat<NullWritable, byte[]> {
  private static final String INPUT = "recompute.input";
  private static final long SMALLEST_PARTITION = 4 << 20;

  /** Hadoop calls this. */
  public StoredLines() {}

  /** Gives each line as bytes: as a string, a broken character would silently be replaced. */
  static JavaRDD<byte[]> of(SparkSession spark, String input, long totalBytes) {
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    long largest =
        JavaUtils.byteStringAsBytes(spark.conf().get("spark.sql.files.maxPartitionBytes"));
    long share = Math.max(SMALLEST_PARTITION, totalBytes / context.defaultParallelism());
    Configuration configuration = new Configuration(context.hadoopConfiguration());
    configuration.set(INPUT, input);
    configuration.setLong(SPLIT_MAXSIZE, Math.min(largest, share));
    JavaRDD<byte[]> lines =
        context
            .newAPIHadoopRDD(configuration, StoredLines.class, NullWritable.class, byte[].class)
            .values();
    // Lists the files now, before the job has written any that a pattern would match.
    lines.partitions();
    return lines;
  }

  @Override
  protected List<FileStatus> listStatus(JobContext job) throws IOException {
    return InputFiles.find(job.getConfiguration().get(INPUT), job.getConfiguration()).files();
  }

  @Override
  public RecordReader<NullWritable, byte[]> createRecordReader(
      InputSplit split, TaskAttemptContext task) throws IOException {
    return new CombineFileRecordReader<>((CombineFileSplit) split, task, LineReader.class);
  }
}
