package dev.formacro.cli;

import dev.formacro.files.FileException;
import dev.formacro.files.TextFile;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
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

  /** Tells whether there was anything to add or to report. Links to folders are not followed. */
  private boolean addFolder(Path folder) {
    boolean any = false;
    try {
      for (Path entry : entries(folder)) {
        String name = String.valueOf(entry.getFileName()).toLowerCase(Locale.ROOT);
        if (name.startsWith(".") || name.equals("node_modules")) {
          continue;
        }
        if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
          any |= addFolder(entry);
        } else if (Files.isRegularFile(entry) && (name.endsWith(".macro") || isForm(entry, name))) {
          add(entry);
          any = true;
        }
      }
      return any;
    } catch (IOException e) {
      onFailure.accept(FileException.of(folder.toString(), "cannot be read", e));
      return true;
    }
  }

  private static Set<Path> entries(Path folder) throws IOException {
    Set<Path> sorted = new TreeSet<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      entries.forEach(sorted::add);
    } catch (DirectoryIteratorException e) {
      throw new IOException(e.getMessage(), e);
    }
    return sorted;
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
