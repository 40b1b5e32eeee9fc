package dev.formacro.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
  private static final String TEXT = "echo 'Größe: 5 €';\necho 'café';\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false", "UTF-8,true", "UTF-16LE,false", "UTF-16LE,true", "UTF-16BE,false",
    "UTF-16BE,true", "UTF-32LE,false", "UTF-32LE,true", "UTF-32BE,false", "UTF-32BE,true",
    "windows-1252,false"
  })
  void readsEachEncodingAndWritesItBack(Charset charset, boolean marked) throws IOException {
    for (String lineBreak : new String[] {"\n", "\r\n", "\r"}) {
      String saved = (marked ? "\ufeff" : "") + TEXT.replace("\n", lineBreak);
      Path path = Files.write(folder.resolve("a.php"), saved.getBytes(charset));
      TextFile file = TextFile.read(path);
      assertThat(file.text()).isEqualTo(TEXT);
      assertThat(file.encodingIsAssumed()).isEqualTo(charset.name().equals("windows-1252"));
      file.withText(TEXT.replace('5', '6')).writeTo(path);
      assertThat(path).hasBinaryContent(saved.replace('5', '6').getBytes(charset));
    }
    assertThat(folder.toFile().list()).containsExactly("a.php");
  }

  @Test
  void anExactEditKeepsMixedLineBreaks() throws IOException {
    TextFile file = read("a\r\nb\nc");
    assertThat(file.text()).isEqualTo("a\nb\nc");
    ByteArrayOutputStream stored = new ByteArrayOutputStream();
    file.withExactText(file.exactText() + "d").encodeTo(stored);
    assertThat(stored.toByteArray()).asString().isEqualTo("a\r\nb\ncd");
    assertThat(read("").text()).isEmpty();
  }

  @Test
  void namesWhyAFileIsNotText() {
    assertRefused("PK\u0003\u0004", "in: error: this is a ZIP archive");
    assertRefused("{\\rtf1 echo 1;}", "in: error: this is rich text");
    assertRefused("\u0089PNG\r\n\u001a\n\0\0\0\rIHDR\0\0", "in: error: this is binary data");
    assertRefused("\u00c3\u00a9\nab\u00e9;", "in:2:3: error: the file is UTF-8, but here");
    assertRefused("\u00ff\u00fea\0b", "in:1:2: error: the file is UTF-16LE, but here");
    assertRefused(
        "echo 'a text with one \0 in it, which is not UTF-16';", "in:1:23: error: a zero");
    assertRefused("a\u0081", "in:1:2: error: the encoding is neither");
    assertRefused(" ".repeat(TextFile.MAX_BYTES + 1), "in: error: larger than 32 MiB");
    assertThatThrownBy(() -> TextFile.read(folder)).hasMessageContaining("a folder");
    assertThatThrownBy(() -> TextFile.read(folder.resolve("x"))).hasMessageContaining("no such");
  }

  @Test
  void anEditThatDoesNotFitTheEncodingLeavesTheFileAlone() throws IOException {
    Path path = Files.writeString(folder.resolve("a.php"), "café", ISO_8859_1);
    assertThatThrownBy(() -> TextFile.read(path).withText("чай").writeTo(path))
        .hasMessageContaining("does not fit the file's encoding");
    assertThat(path).content(ISO_8859_1).isEqualTo("café");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void writingKeepsLinksAndPermissions() throws IOException {
    Path real = folder.resolve("real");
    TextFile.write(real, "the old text");
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rwxr-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), real);
    TextFile.write(link, "new");
    assertThat(link).isSymbolicLink();
    assertThat(real).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rwxr-----");
  }

  private static void assertRefused(String bytes, String message) {
    assertThatThrownBy(() -> read(bytes)).hasMessageStartingWith(message);
  }

  private static TextFile read(String bytes) throws FileException {
    return TextFile.read("in", new ByteArrayInputStream(bytes.getBytes(ISO_8859_1)));
  }
}
