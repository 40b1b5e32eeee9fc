package dev.formacro.testing.cases;

import java.nio.file.Path;
import java.util.Locale;

/** The macro or the form that a case file tests. */
public record Subject(Path file, boolean isForm) {
  /** Takes a file in YAML or JSON for a form, and any other for a macro. */
  public static Subject of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return new Subject(
        file, name.endsWith(".yaml") || name.endsWith(".yml") || name.endsWith(".json"));
  }

  /** Returns the first line of a case file for it. */
  String heading(Path caseFile) {
    Path folder = caseFile.toAbsolutePath().normalize().resolveSibling("");
    Path target = file.toAbsolutePath().normalize();
    boolean reachable = String.valueOf(folder.getRoot()).equals(String.valueOf(target.getRoot()));
    String path = (reachable ? folder.relativize(target) : target).toString();
    return (isForm ? "form: " : "macro: ")
        + YamlText.word(path.replace(file.getFileSystem().getSeparator(), "/"))
        + "\n";
  }
}
