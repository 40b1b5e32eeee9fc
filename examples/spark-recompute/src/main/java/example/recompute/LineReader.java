package example.recompute;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.NullWritable;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.hadoop.mapreduce.InputSplit;
import org.apache.hadoop.mapreduce.RecordReader;
import org.apache.hadoop.mapreduce.TaskAttemptContext;
import org.apache.hadoop.mapreduce.lib.input.CombineFileSplit;
import org.apache.hadoop.mapreduce.lib.input.FileSplit;
import org.apache.hadoop.mapreduce.lib.input.LineRecordReader;
import org.jspecify.annotations.Nullable;

/**
 * Reads the lines of one piece of a file, as UTF-8 without a byte-order mark. Hadoop can split only
 * UTF-8, so the first piece of a file in UTF-16 or UTF-32 reads all of it, and the others nothing.
 */
public final class LineReader extends RecordReader<NullWritable, byte[]> {
  private final FileSplit piece;
  private @Nullable LineRecordReader utf8;
  private @Nullable BufferedReader wide;
  private byte[] line = new byte[0];

  /** Hadoop calls this, for the piece at an index. */
  public LineReader(CombineFileSplit pieces, TaskAttemptContext task, Integer index) {
    piece =
        new FileSplit(
            pieces.getPath(index), pieces.getOffset(index), pieces.getLength(index), null);
  }

  @Override
  public void initialize(InputSplit pieces, TaskAttemptContext task) throws IOException {
    Charset charset;
    try (InputStream start = open(task.getConfiguration())) {
      charset = ByteOrderMark.charsetOf(start.readNBytes(ByteOrderMark.LONGEST));
    }
    if (charset.equals(UTF_8)) {
      utf8 = new LineRecordReader();
      utf8.initialize(piece, task);
    } else if (piece.getStart() == 0) {
      // JSON allows no raw NUL, so a line with a broken character is rejected.
      CharsetDecoder decoder =
          charset.newDecoder().onMalformedInput(CodingErrorAction.REPLACE).replaceWith("\0");
      wide = new BufferedReader(new InputStreamReader(open(task.getConfiguration()), decoder));
    }
  }

  @Override
  public boolean nextKeyValue() throws IOException {
    if (utf8 != null && utf8.nextKeyValue()) {
      line = utf8.getCurrentValue().copyBytes();
      return true;
    }
    String text = wide == null ? null : wide.readLine();
    if (text != null) {
      line = text.getBytes(UTF_8);
    }
    return text != null;
  }

  @Override
  public NullWritable getCurrentKey() {
    return NullWritable.get();
  }

  @Override
  public byte[] getCurrentValue() {
    return ByteOrderMark.strip(line);
  }

  @Override
  public float getProgress() throws IOException {
    return utf8 == null ? 0 : utf8.getProgress();
  }

  @Override
  public void close() throws IOException {
    if (utf8 != null) {
      utf8.close();
    }
    if (wide != null) {
      wide.close();
    }
  }

  private InputStream open(Configuration configuration) throws IOException {
    Path file = piece.getPath();
    InputStream stored = file.getFileSystem(configuration).open(file);
    CompressionCodec codec = new CompressionCodecFactory(configuration).getCodec(file);
    return codec == null ? stored : codec.createInputStream(stored);
  }
}
