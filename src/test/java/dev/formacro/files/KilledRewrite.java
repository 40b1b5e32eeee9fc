package dev.formacro.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Shows what a kill would leave, by copying a folder between the steps of a rewrite. */
public final class KilledRewrite {
  private KilledRewrite() {}

  /**
   * Replaces a text in files of a folder, and returns the copies, which it puts beside the folder.
   */
  public static List<Path> states(
      Path folder, List<String> names, String task, boolean backups, String old, String replacement)
      throws IOException {
    List<Path> states = new ArrayList<>();
    Runnable snapshot =
        () -> states.add(copy(folder, folder.resolveSibling("killed-" + states.size())));
    try (Rewrite rewrite = new Rewrite(task, backups, snapshot)) {
      for (String name : names) {
        TextFile file = TextFile.read(folder.resolve(name));
        rewrite.stage(folder.resolve(name), file.withText(file.text().replace(old, replacement)));
      }
      rewrite.commit();
    }
    return states;
  }

  /**
   * Returns the text of each file in and below a folder, hidden ones too, and a blank for a work
   * folder.
   */
  public static Map<String, String> contents(Path folder) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path path : all.toList()) {
        String name = folder.relativize(path).toString().replace('\\', '/');
        if (Files.isRegularFile(path)) {
          contents.put(name, Files.readString(path));
        } else if (name.contains(".formacro")) {
          contents.put(name, "");
        }
      }
    }
    return contents;
  }

  private static Path copy(Path from, Path to) {
    try (Stream<Path> all = Files.walk(from)) {
      for (Path path : all.toList()) {
        Files.copy(path, to.resolve(from.relativize(path).toString()));
      }
      return to;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
