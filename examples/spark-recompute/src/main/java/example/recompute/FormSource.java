package example.recompute;

import dev.formacro.MacroEngine;
import dev.formacro.form.Form;
import dev.formacro.form.FormLoader;
import java.io.IOException;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZonedDateTime;

/**
 * What travels to the executors, since a compiled form is not serializable.
 *
 * @param now the time and zone of every macro, so that a retried task gives the same answers
 */
record FormSource(String name, String text, ZonedDateTime now) implements Serializable {
  /** Reads a file in UTF-8, or in UTF-16 or UTF-32 with a byte-order mark. */
  static FormSource read(Path file, ZonedDateTime now) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    CharsetDecoder decoder = ByteOrderMark.charsetOf(bytes).newDecoder();
    String text = decoder.decode(ByteBuffer.wrap(bytes)).toString();
    // As FormLoader.load does, so that a macro's strings do not depend on the editor.
    String plain = text.replaceFirst("^\ufeff+", "").replaceAll("\r\n?", "\n");
    return new FormSource(file.toString(), plain, now);
  }

  Form compile() {
    Clock clock = Clock.fixed(now.toInstant(), now.getZone());
    MacroEngine engine = MacroEngine.builder().clock(clock).build();
    // Stored numbers have no locale: under de-DE, 1.234 would be read as 1234.
    return FormLoader.parse(name, text, engine).withoutLocale();
  }
}
