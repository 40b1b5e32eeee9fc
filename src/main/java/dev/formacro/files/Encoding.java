package dev.formacro.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.formacro.diagnostic.Source;
import dev.formacro.text.TextPieces;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * How a file's text is stored.
 *
 * @param charset the encoding proper
 * @param marked whether a byte-order mark comes first
 */
record Encoding(Charset charset, boolean marked) {
  static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  private static final int PIECE_CHARS = 1 << 15;
  private static final String MARK = "\ufeff";
  private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
  private static final Charset UTF_32BE = Charset.forName("UTF-32BE");

  /** UTF-32 comes first, since its little-endian mark starts with that of UTF-16. */
  private static final List<Charset> UNICODE =
      List.of(UTF_32LE, UTF_32BE, UTF_16LE, UTF_16BE, UTF_8);

  /** Common characters in UTF-8, whose bytes make no sense together as Windows-1252. */
  private static final Pattern SURELY_UTF_8 =
      Pattern.compile("[\\xC2\\xC3\\xC5\\xD0\\xD1][\\x80-\\xBF]|\\xE2[\\x80-\\x84][\\x80-\\xBF]");

  /** Tells the encoding by its mark, by where the zero bytes are, or by being valid UTF-8. */
  static Encoding detect(byte[] bytes) {
    for (Charset charset : UNICODE) {
      byte[] mark = MARK.getBytes(charset);
      if (Arrays.equals(bytes, 0, Math.min(mark.length, bytes.length), mark, 0, mark.length)) {
        return new Encoding(charset, true);
      }
    }
    return new Encoding(detectUnmarked(bytes), false);
  }

  private static Charset detectUnmarked(byte[] bytes) {
    if (oftenZero(bytes, 2, 4) && oftenZero(bytes, 3, 4)) {
      return UTF_32LE;
    } else if (oftenZero(bytes, 0, 4) && oftenZero(bytes, 1, 4)) {
      return UTF_32BE;
    } else if (oftenZero(bytes, 1, 2)) {
      return UTF_16LE;
    } else if (oftenZero(bytes, 0, 2)) {
      return UTF_16BE;
    }
    boolean valid = decode(UTF_8, ByteBuffer.wrap(bytes), piece -> {});
    return valid || SURELY_UTF_8.matcher(new String(bytes, ISO_8859_1)).find()
        ? UTF_8
        : WINDOWS_1252;
  }

  /** The bar is a fifth, since only ASCII and Latin-1 characters leave a zero byte in UTF-16. */
  private static boolean oftenZero(byte[] bytes, int first, int stride) {
    int zeros = 0;
    for (int i = first; i < bytes.length; i += stride) {
      zeros += bytes[i] == 0 ? 1 : 0;
    }
    return zeros > bytes.length / stride / 5;
  }

  /**
   * Returns the text without its mark. Nothing is ever replaced or dropped.
   *
   * @throws TooLargeException if the text does not fit its share of the heap
   */
  String decode(String name, byte[] bytes) throws FileException {
    int start = marked ? MARK.getBytes(charset).length : 0;
    ByteBuffer encoded = ByteBuffer.wrap(bytes, start, bytes.length - start);
    TextPieces pieces = new TextPieces();
    HeapShare share = HeapShare.forText();
    boolean broken =
        !decode(
            charset,
            encoded,
            piece -> {
              pieces.accept(piece);
              share.spend(
                  Integer.BYTES * lineBreaks(piece)); // A position needs the start of each line.
              share.requireRoom(pieces.bytes());
            });
    String text = pieces.toString();
    if (broken && !marked && hasZero(bytes)) {
      throw new FileException(name, "this is binary data, not text; save it as plain UTF-8 text");
    }
    if (broken) {
      throw new FileException(
          place(name, text, text.length()), whyBroken() + "; save the file as UTF-8");
    }
    if (text.indexOf(0) >= 0) {
      throw new FileException(
          place(name, text, text.indexOf(0)),
          "a zero byte, as in binary data; if this is text, remove it or write it as an escape");
    }
    return text;
  }

  /**
   * Hands over the text piece by piece, up to the first fault, and tells whether there was none.
   */
  static boolean decode(Charset charset, ByteBuffer bytes, Consumer<String> out) {
    CharsetDecoder decoder = charset.newDecoder();
    CharBuffer piece = CharBuffer.allocate(Math.min(PIECE_CHARS, bytes.remaining() + 2));
    CoderResult result;
    do {
      result = decoder.decode(bytes, piece.clear(), true);
      out.accept(piece.flip().toString());
    } while (result.isOverflow());
    return !result.isError();
  }

  private static long lineBreaks(String text) {
    return text.replace("\r\n", "\n").chars().filter(c -> c == '\n' || c == '\r').count();
  }

  private static String place(String name, String text, int offset) {
    Source source = new Source(text);
    return name + ":" + source.line(offset) + ":" + source.column(offset);
  }

  private static boolean hasZero(byte[] bytes) {
    return new String(bytes, ISO_8859_1).indexOf(0) >= 0;
  }

  private String whyBroken() {
    return charset.equals(WINDOWS_1252)
        ? "the encoding is neither Unicode nor Windows-1252"
        : "the file is " + charset + ", but here it is cut off or mixed with another encoding";
  }

  /** Writes a text with its mark, and closes the stream. */
  void encode(String name, String text, OutputStream out) throws IOException {
    try (Writer writer = new OutputStreamWriter(out, charset.newEncoder())) {
      writer.write(marked ? MARK : "");
      for (int at = 0; at < text.length(); at += PIECE_CHARS) {
        writer.write(text, at, Math.min(PIECE_CHARS, text.length() - at));
      }
    } catch (CharacterCodingException e) {
      throw new FileException(
          name, "the new text does not fit the file's encoding, " + charset + "; save it as UTF-8");
    }
  }
}
