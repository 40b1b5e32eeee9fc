package dev.formacro.files;

import dev.formacro.text.TextPieces;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads a Unicode stream of any length, line by line. A broken line does not spoil the others. */
public final class TextLines {
  private static final int SAMPLE_BYTES = 256;
  private static final int BUFFER_BYTES = 1 << 16;

  /**
   * A line without its break.
   *
   * @param number from 1
   * @param problem why it has no text, or null
   */
  public record Line(long number, String text, @Nullable String problem) {}

  private final String name;
  private final InputStream in;
  private final Charset charset;
  private final byte[] lineFeed;
  private final byte[] carriageReturn;
  private final long mostBytes = Math.min(TextFile.MAX_BYTES, HeapShare.forLine().left());
  private byte[] buffer = new byte[0];
  private int position;
  private long number;
  private boolean afterCarriageReturn;

  /** Starts on a stream, which it never closes. The name is for messages. */
  public TextLines(String name, InputStream stream) throws FileException {
    this.name = name;
    this.in = new BufferedInputStream(stream);
    try {
      in.mark(SAMPLE_BYTES);
      byte[] sample = in.readNBytes(SAMPLE_BYTES);
      in.reset();
      TextFile.refuseOtherFormats(name, sample);
      Charset detected = Encoding.detect(sample).charset();
      this.charset = detected.equals(Encoding.WINDOWS_1252) ? StandardCharsets.UTF_8 : detected;
    } catch (IOException e) {
      throw FileException.of(name, "cannot be read", e);
    }
    this.lineFeed = "\n".getBytes(charset);
    this.carriageReturn = "\r".getBytes(charset);
  }

  /** Tells whether a file's name says that it holds JSON Lines. */
  public static boolean isJsonLines(String fileName) {
    String name = fileName.toLowerCase(Locale.ROOT);
    return name.endsWith(".jsonl") || name.endsWith(".ndjson");
  }

  /**
   * Returns the next line, which LF, CRLF or CR ends, or null after the last. Before it holds more
   * than so many bytes of a line, it lets the caller make room.
   */
  public @Nullable Line next(long shortBytes, Runnable makeRoom) throws FileException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    long length = 0;
    while (position < buffer.length || refill()) {
      if (afterCarriageReturn && isAt(lineFeed)) {
        position += lineFeed.length;
      }
      afterCarriageReturn = false;
      int start = position;
      while (position < buffer.length && !isAt(lineFeed) && !isAt(carriageReturn)) {
        position = Math.min(buffer.length, position + lineFeed.length);
      }
      length += position - start;
      if (length > shortBytes && line.size() <= shortBytes) {
        makeRoom.run();
      }
      if (length <= mostBytes) {
        line.write(buffer, start, position - start);
      }
      if (position < buffer.length) {
        afterCarriageReturn = isAt(carriageReturn);
        position += lineFeed.length;
        return decode(line, length);
      }
    }
    return length == 0 ? null : decode(line, length);
  }

  private boolean refill() throws FileException {
    try {
      buffer = in.readNBytes(BUFFER_BYTES);
    } catch (IOException e) {
      throw FileException.of(name, "cannot be read", e);
    }
    position = 0;
    return buffer.length > 0;
  }

  private boolean isAt(byte[] unit) {
    int end = position + unit.length;
    return end <= buffer.length
        && buffer[position] == unit[0]
        && Arrays.equals(buffer, position, end, unit, 0, unit.length);
  }

  private Line decode(ByteArrayOutputStream line, long length) {
    number++;
    if (length > TextFile.MAX_BYTES) {
      return new Line(
          number, "", "this line is longer than " + (TextFile.MAX_BYTES >> 20) + " MiB");
    }
    if (length > mostBytes) {
      return new Line(number, "", HeapShare.forLine().refusal());
    }
    TextPieces pieces = new TextPieces();
    if (!Encoding.decode(charset, ByteBuffer.wrap(line.toByteArray()), pieces)) {
      return new Line(number, "", "this line is not " + charset + "; save the file as UTF-8");
    }
    String text = pieces.toString();
    // Files that were joined have a byte-order mark at each seam.
    return new Line(number, text.startsWith("\ufeff") ? text.substring(1) : text, null);
  }
}
