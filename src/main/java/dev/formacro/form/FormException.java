package dev.formacro.form;

import dev.formacro.diagnostic.Diagnostic;
import java.util.List;
import java.util.StringJoiner;

/** A form's definition is refused. The message has each mistake with its place and source line. */
public final class FormException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int SHOWN = 20;

  private final transient List<Diagnostic> diagnostics;

  /** The file's name may be empty. */
  FormException(String file, List<Diagnostic> diagnostics) {
    super(describe(file.isEmpty() ? "" : file + ":", diagnostics));
    this.diagnostics = List.copyOf(diagnostics);
  }

  /** Returns the mistakes. For a form that was read from text, their positions are in that text. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  private static String describe(String prefix, List<Diagnostic> diagnostics) {
    StringJoiner text = new StringJoiner("\n");
    for (Diagnostic diagnostic : diagnostics.subList(0, Math.min(SHOWN, diagnostics.size()))) {
      text.add(prefix + diagnostic).add(diagnostic.excerpt());
    }
    if (diagnostics.size() > SHOWN) {
      text.add("and " + (diagnostics.size() - SHOWN) + " more");
    }
    return text.toString();
  }
}
