package dev.formacro.cli;

import dev.formacro.files.FileException;
import dev.formacro.files.Folders;
import dev.formacro.files.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** Finds the macros and forms among files and folders. */
final class CheckedFiles {
  private final Map<Path, Path> byLocation = new LinkedHashMap<>();
  private final Consumer<FileException> onFailure;

  private CheckedFiles(Consumer<FileException> onFailure) {
    this.onFailure = onFailure;
  }

  /** Returns each file once. One that is named counts, whatever it is called. */
  static List<Path> in(List<Path> paths, Consumer<FileException> onFailure) {
    CheckedFiles search = new CheckedFiles(onFailure);
    for (Path path : paths) {
      if (!Files.isDirectory(path)) {
        search.add(path);
      } else if (!search.addFolder(path)) {
        String expected = "*.macro, *.form.yaml, *.form.json, or YAML or JSON with a form's fields";
        onFailure.accept(new FileException(path.toString(), "holds no macro or form: " + expected));
      }
    }
    return List.copyOf(search.byLocation.values());
  }

  /** Tells whether a file is YAML or JSON, and so no macro. */
  static boolean isDocument(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return lower.endsWith(".yaml") || lower.endsWith(".yml") || lower.endsWith(".json");
  }

  private void add(Path file) {
    byLocation.putIfAbsent(file.toAbsolutePath().normalize(), file);
  }

  /** Tells whether there was anything to add or to report. */
  private boolean addFolder(Path folder) {
    List<FileException> failures = new ArrayList<>();
    List<Path> found =
        Folders.filesIn(folder, failures::add).stream()
            .filter(CheckedFiles::isMacroOrForm)
            .toList();
    found.forEach(this::add);
    failures.forEach(onFailure);
    return !found.isEmpty() || !failures.isEmpty();
  }

  /** Tells whether a file that was found in a folder counts. */
  static boolean isMacroOrForm(Path file) {
    return isMacro(file) || isForm(file, lowerName(file));
  }

  static boolean isMacro(Path file) {
    return lowerName(file).endsWith(".macro");
  }

  private static String lowerName(Path file) {
    return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
  }

  /** Looks at the text and not at its structure, so that a malformed form is found too. */
  private static boolean isForm(Path file, String name) {
    if (!isDocument(name) || name.contains(".test.")) {
      return false;
    } else if (name.startsWith("form.") || name.contains(".form.")) {
      return true;
    }
    try {
      String text = TextFile.read(file).text();
      return name.endsWith(".json")
          ? text.contains("\"fields\"") && text.contains("\"key\"")
          : ("\n" + text).contains("\nfields:") && text.contains("key:");
    } catch (FileException notText) {
      return false;
    }
  }
}
