package example.order;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.formacro.MacroEngine;
import dev.formacro.form.Form;
import dev.formacro.form.FormError;
import dev.formacro.form.FormLoader;
import dev.formacro.form.Submission;
import java.io.IOException;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.io.Resource;
import org.springframework.stereotype.Component;

/** The one definition that server and browser share. A mistake in it stops the start. */
@Component
final class OrderForm {
  private static final Logger LOG = LoggerFactory.getLogger(OrderForm.class);

  private final String name;
  private final Form form;
  private final Object definition;

  OrderForm(@Value("${order.form}") Resource file) throws IOException {
    String yaml = file.getContentAsString(UTF_8);
    name = String.valueOf(file.getFilename());
    form = FormLoader.parse(name, yaml, MacroEngine.standard());
    definition = new Load(LoadSettings.builder().build()).loadFromString(yaml);
  }

  /** Returns the definition as maps and lists, to be sent to the browser as JSON. */
  Object definition() {
    return definition;
  }

  /** Reads, checks and computes a post. What a macro did wrong goes to the log, for its author. */
  Submission submit(Map<String, ?> posted) {
    Submission submission = form.submit(posted);
    for (FormError error : submission.errors()) {
      error.diagnostic().ifPresent(diagnostic -> LOG.warn("{}:{}", name, diagnostic));
    }
    return submission;
  }
}
