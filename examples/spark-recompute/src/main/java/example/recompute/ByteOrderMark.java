package example.recompute;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.stream.Stream;

/** The mark with which Windows programs start a file, and which tells its encoding. */
final class ByteOrderMark {
  static final int LONGEST = 4;

  private static final String MARK = "\ufeff";

  private ByteOrderMark() {}

  /** Returns the encoding of a file that starts with these bytes. Without a mark it is UTF-8. */
  static Charset charsetOf(byte[] start) {
    // The mark of UTF-32LE starts with that of UTF-16LE.
    return Stream.of("UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")
        .map(Charset::forName)
        .filter(charset -> isAt(start, 0, MARK.getBytes(charset)))
        .findFirst()
        .orElse(UTF_8);
  }

  /** Drops the marks before a line of UTF-8. Files that were joined have one at each seam. */
  static byte[] strip(byte[] line) {
    byte[] mark = MARK.getBytes(UTF_8);
    int start = 0;
    while (isAt(line, start, mark)) {
      start += mark.length;
    }
    return start == 0 ? line : Arrays.copyOfRange(line, start, line.length);
  }

  private static boolean isAt(byte[] bytes, int offset, byte[] mark) {
    int end = offset + mark.length;
    return end <= bytes.length && Arrays.equals(bytes, offset, end, mark, 0, mark.length);
  }
}
