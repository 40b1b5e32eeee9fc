package dev.formacro.cli;

import dev.formacro.files.FileException;
import dev.formacro.files.Folders;
import dev.formacro.files.TextLines;
import dev.formacro.testing.cases.CaseFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * The files of a rename, each once however many links lead to it.
 *
 * @param chosen those that are named, and in folders the macros, forms, case files and their values
 * @param otherJson the other JSON in the folders, which may be anyone's, as package.json is
 */
record RenamedFiles(List<Path> chosen, List<Path> otherJson) {
  static RenamedFiles in(List<Path> paths) throws FileException {
    List<Path> chosen = new ArrayList<>();
    List<Path> json = new ArrayList<>();
    for (Path path : paths) {
      if (path.toString().equals("-")) {
        throw CommandFailure.wrongCall("standard input cannot be changed; name a file");
      } else if (!Files.isDirectory(path)) {
        chosen.add(path);
        continue;
      }
      for (Path file : Folders.filesIn(path)) {
        String name = name(file);
        if (CheckedFiles.isMacroOrForm(file) || CaseFile.hasName(file)) {
          chosen.add(file);
        } else if (name.endsWith(".json") || TextLines.isJsonLines(name)) {
          json.add(file);
        }
      }
    }
    Set<Path> stems = new HashSet<>();
    chosen.forEach(file -> stems.add(stem(file)));
    json.stream().filter(file -> stems.contains(stem(file))).forEach(chosen::add);
    Set<Path> seen = new HashSet<>();
    return new RenamedFiles(unseen(chosen, seen), unseen(json, seen));
  }

  private static List<Path> unseen(List<Path> files, Set<Path> seen) throws FileException {
    List<Path> unseen = new ArrayList<>();
    for (Path file : files) {
      if (seen.add(realPath(file))) {
        unseen.add(file);
      }
    }
    return unseen;
  }

  static Path realPath(Path file) throws FileException {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      throw FileException.of(file.toString(), "cannot be read", e);
    }
  }

  List<Path> all() {
    List<Path> all = new ArrayList<>(chosen);
    all.addAll(otherJson);
    return all;
  }

  /**
   * Returns the path up to the first dot of the name, which order.form.yaml and order.json share.
   */
  private static Path stem(Path file) {
    return file.toAbsolutePath().normalize().resolveSibling(name(file).split("\\.", -1)[0]);
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
  }
}
