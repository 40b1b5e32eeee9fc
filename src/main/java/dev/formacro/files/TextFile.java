package dev.formacro.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The text of a file in UTF-8, UTF-16, UTF-32 or Windows-1252, with or without a byte-order mark.
 * It remembers which, so that an edit changes no other byte. Immutable.
 */
public final class TextFile {
  /** The size past which a file is refused rather than read into memory, whatever the heap. */
  public static final int MAX_BYTES = 32 << 20;

  /** What people hand in by mistake, by its first bytes. */
  private static final Map<String, String> NOT_TEXT =
      Map.of(
          "PK\u0003\u0004", "a ZIP archive or an office document",
          "\u00d0\u00cf\u0011\u00e0", "an office document",
          "\u001f\u008b", "compressed with gzip",
          "%PDF-", "a PDF document",
          "{\\rtf", "rich text (RTF)");

  private final String name;
  private final Encoding encoding;
  private final String exactText;

  /** Of the bytes that were read, before any edit; null for a text that was not read. */
  private final @Nullable Long checksum;

  private TextFile(String name, Encoding encoding, String exactText, @Nullable Long checksum) {
    this.name = name;
    this.encoding = encoding;
    this.exactText = exactText;
    this.checksum = checksum;
  }

  /** Reads a file. */
  public static TextFile read(Path path) throws FileException {
    String name = path.toString();
    if (Files.isDirectory(path)) {
      throw new FileException(name, "this is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(path)) {
      return read(name, in);
    } catch (IOException e) {
      throw FileException.of(name, "cannot be read", e);
    }
  }

  /** Reads a stream to its end and leaves it open. The name is for messages. */
  public static TextFile read(String name, InputStream in) throws FileException {
    HeapShare share = HeapShare.forBytes();
    byte[] bytes;
    try {
      bytes = in.readNBytes((int) Math.min(MAX_BYTES, share.left()) + 1);
    } catch (IOException e) {
      throw FileException.of(name, "cannot be read", e);
    }
    if (bytes.length > MAX_BYTES) {
      throw new FileException(name, "larger than " + (MAX_BYTES >> 20) + " MiB; split it");
    }
    refuseOtherFormats(name, bytes);
    try {
      share.spend(bytes.length);
      Encoding encoding = Encoding.detect(bytes);
      CRC32 checksum = new CRC32();
      checksum.update(bytes);
      return new TextFile(name, encoding, encoding.decode(name, bytes), checksum.getValue());
    } catch (TooLargeException e) {
      throw new FileException(name, e);
    }
  }

  static void refuseOtherFormats(String name, byte[] bytes) throws FileException {
    String start = new String(bytes, 0, Math.min(bytes.length, 8), ISO_8859_1);
    for (Map.Entry<String, String> kind : NOT_TEXT.entrySet()) {
      if (start.startsWith(kind.getKey())) {
        throw new FileException(name, "this is " + kind.getValue() + "; save it as plain text");
      }
    }
  }

  /** Wraps a text that is to be stored as UTF-8 without a mark. The name is for messages. */
  public static TextFile of(String name, String exactText) {
    return new TextFile(name, new Encoding(UTF_8, false), exactText, null);
  }

  /** Writes a text as UTF-8 without a mark, whole or not at all. */
  public static void write(Path path, String text) throws FileException {
    of(path.toString(), text).writeTo(path);
  }

  /** Returns the name to use in messages. */
  public String name() {
    return name;
  }

  /** Returns the text with every line ended by LF, which is how a macro or a form is to be read. */
  public String text() {
    return exactText.replace(lineBreak().equals("\r") ? "\r" : "\r\n", "\n");
  }

  /** Returns the text with its line breaks as they are stored. */
  public String exactText() {
    return exactText;
  }

  /** Returns the line break that ends the first line: LF, CRLF, or CR in a file without any LF. */
  public String lineBreak() {
    int lineFeed = exactText.indexOf('\n');
    if (lineFeed < 0) {
      return exactText.contains("\r") ? "\r" : "\n";
    }
    return exactText.startsWith("\r", lineFeed - 1) ? "\r\n" : "\n";
  }

  /** Tells whether the file is not Unicode, so that Windows-1252 had to be assumed. */
  public boolean encodingIsAssumed() {
    return encoding.charset().equals(Encoding.WINDOWS_1252);
  }

  /** Returns the file with an edit of {@link #exactText}, to be stored as it is. */
  public TextFile withExactText(String exactText) {
    return new TextFile(name, encoding, exactText, checksum);
  }

  /** Returns the file with an edit of {@link #text}, to be stored with this file's line break. */
  public TextFile withText(String text) {
    return withExactText(text.replace("\n", lineBreak()));
  }

  /** Throws what {@link #writeTo} would if the text does not fit the encoding. */
  public void requireEncodable() throws FileException {
    try {
      encodeTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      throw FileException.of(name, "cannot be written", e);
    }
  }

  /** Stores the text in the encoding that it was read in, whole or not at all. */
  public void writeTo(Path path) throws FileException {
    requireEncodable();
    try {
      AtomicWrite.write(path, this);
    } catch (IOException e) {
      throw FileException.of(path.toString(), "cannot be written", e);
    }
  }

  /** Tells whether a file holds other bytes than those from which this text was read. */
  boolean isOutdatedBy(Path file) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
      in.transferTo(OutputStream.nullOutputStream());
      return checksum != null && checksum != in.getChecksum().getValue();
    }
  }

  /** Writes the file's bytes, and closes the stream. */
  void encodeTo(OutputStream out) throws IOException {
    encoding.encode(name, exactText, out);
  }
}
