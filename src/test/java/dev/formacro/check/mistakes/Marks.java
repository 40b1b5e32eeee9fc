package dev.formacro.check.mistakes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formacro.diagnostic.Diagnostic;
import java.util.List;
import java.util.function.Function;

/** Texts in which a code in «» stands where each finding starts. */
public final class Marks {
  private Marks() {}

  /** Asserts that a check of the bare text finds what is marked, in order, and nothing else. */
  public static void assertFinds(String marked, Function<String, List<Diagnostic>> check) {
    String text = marked.replaceAll("«[a-z-]+»", "");
    List<Diagnostic> findings = check.apply(text);
    StringBuilder found = new StringBuilder(text);
    for (int i = findings.size() - 1; i >= 0; i--) {
      found.insert(findings.get(i).span().start(), "«" + findings.get(i).code() + "»");
    }
    assertThat(found.toString().lines()).containsExactlyElementsOf(marked.lines().toList());
  }
}
