package dev.formacro.files;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** Searches folders for a user's files. */
public final class Folders {
  private Folders() {}

  /**
   * Returns the files at any depth, sorted. It passes over hidden names, node_modules, Maven's
   * target and links to folders, and goes on after a folder that cannot be read.
   */
  public static List<Path> filesIn(Path folder, Consumer<FileException> onFailure) {
    List<Path> files = new ArrayList<>();
    for (Path entry : entries(folder, onFailure)) {
      String name = String.valueOf(entry.getFileName());
      if (name.startsWith(".") || name.equals("node_modules") || isMavenOutput(entry)) {
        continue;
      }
      if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
        files.addAll(filesIn(entry, onFailure));
      } else if (Files.isRegularFile(entry)) {
        files.add(entry);
      }
    }
    return files;
  }

  /** As {@link #filesIn(Path, Consumer)}, but a folder that cannot be read ends the search. */
  public static List<Path> filesIn(Path folder) throws FileException {
    List<FileException> failures = new ArrayList<>();
    List<Path> files = filesIn(folder, failures::add);
    if (!failures.isEmpty()) {
      throw failures.get(0);
    }
    return files;
  }

  /** Makes a file's folder, if it is missing. */
  public static void createFor(Path file) throws FileException {
    Path folder = file.toAbsolutePath().resolveSibling("");
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw FileException.of(file.toString(), "cannot be written", e);
    }
  }

  private static boolean isMavenOutput(Path entry) {
    return entry.endsWith("target") && Files.exists(entry.resolveSibling("pom.xml"));
  }

  private static Set<Path> entries(Path folder, Consumer<FileException> onFailure) {
    Set<Path> sorted = new TreeSet<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      entries.forEach(sorted::add);
    } catch (IOException | DirectoryIteratorException e) {
      IOException cause = e instanceof IOException io ? io : new IOException(e.getMessage(), e);
      onFailure.accept(FileException.of(folder.toString(), "cannot be read", cause));
    }
    return sorted;
  }
}
