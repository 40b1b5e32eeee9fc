package dev.formacro.form;

import dev.formacro.MacroEngine;
import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.document.Documents;
import dev.formacro.files.TextFile;
import dev.formacro.form.check.FormCheck;
import dev.formacro.form.plan.Loading;
import dev.formacro.internal.Internals;
import dev.formacro.interpreter.runtime.EngineConfig;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Reads forms from YAML or JSON. YAML needs {@code org.snakeyaml:snakeyaml-engine}. Loading throws
 * a {@link FormException} if the definition is malformed or too large, a macro does not compile, or
 * there is a cycle.
 */
public final class FormLoader {
  private FormLoader() {}

  /** Reads a file for the standard engine. */
  public static Form load(Path file) throws IOException {
    return load(file, MacroEngine.standard());
  }

  /** Reads a file in UTF-8, UTF-16, UTF-32 or Windows-1252. */
  public static Form load(Path file, MacroEngine engine) throws IOException {
    return parse(file.toString(), TextFile.read(file).text(), engine);
  }

  /**
   * Reads a definition's text.
   *
   * @param name for messages; the text is JSON if this ends in {@code .json}, and otherwise YAML
   */
  public static Form parse(String name, String text, MacroEngine engine) {
    return Form.read(name, true, budget -> Documents.read(name, text, budget), engine);
  }

  /**
   * Finds all the mistakes in a definition's text, and throws nothing: those that keep it from
   * loading, and those of {@link Form#check}.
   *
   * @param name as for {@link #parse}
   * @return in the order of the text
   */
  public static List<Diagnostic> check(String name, String text, MacroEngine engine) {
    EngineConfig config = Internals.config(engine);
    return FormCheck.of(
        Loading.of(budget -> Documents.read(name, text, budget), true, config), config);
  }
}
