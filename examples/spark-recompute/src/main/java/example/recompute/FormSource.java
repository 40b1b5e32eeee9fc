package example.recompute;

import dev.formacro.MacroEngine;
import dev.formacro.form.Form;
import dev.formacro.form.FormLoader;
import java.io.Serializable;
import java.time.Clock;
import java.time.ZonedDateTime;

/**
 * What travels to the executors, since a compiled form is not serializable.
 *
 * @param now the time and zone of every macro, so that a retried task gives the same answers
 */
record FormSource(String name, String text, ZonedDateTime now) implements Serializable {
  Form compile() {
    Clock clock = Clock.fixed(now.toInstant(), now.getZone());
    MacroEngine engine = MacroEngine.builder().clock(clock).build();
    // Stored numbers have no locale: under de-DE, 1.234 would be read as 1234.
    return FormLoader.parse(name, text, engine).withoutLocale();
  }
}
