package dev.formacro.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Keeps a file's content beside it before it is changed. */
public final class Backups {
  private Backups() {}

  /** Copies a file and its permissions to NAME.bak, or to NAME.2.bak and so on if that is taken. */
  public static Path make(Path file) throws FileException {
    Path backup = file.resolveSibling(file.getFileName() + ".bak");
    for (int number = 2; Files.exists(backup, NOFOLLOW_LINKS); number++) {
      backup = file.resolveSibling(file.getFileName() + "." + number + ".bak");
    }
    try {
      return Files.copy(file, backup, COPY_ATTRIBUTES);
    } catch (IOException e) {
      throw FileException.of(backup.toString(), "cannot be written", e);
    }
  }
}
