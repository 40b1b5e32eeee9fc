package dev.formacro.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;

/**
 * The hidden folder beside the files of a {@link Rewrite}, with their old and new contents. The
 * first of a rewrite's work folders holds its journal, and each of the others says where that is.
 *
 * @param parent the real path of the folder whose files change
 */
record WorkFolder(Path parent) {
  static final String NAME = ".formacro-rewrite";

  static WorkFolder beside(Path realFile) {
    return new WorkFolder(Objects.requireNonNull(realFile.getParent()));
  }

  Path path() {
    return parent.resolve(NAME);
  }

  Path journal() {
    return path().resolve("journal");
  }

  private Path pointer() {
    return path().resolve("journal-folder");
  }

  boolean exists() {
    return Files.isDirectory(path(), NOFOLLOW_LINKS);
  }

  /** Makes the folder, which only one rewrite can. */
  void create() throws IOException {
    try {
      Files.createDirectory(path());
    } catch (FileAlreadyExistsException e) {
      throw busy();
    }
  }

  FileException busy() {
    return new FileException(
        parent.toString(), "another command is changing files here; try again when it has ended");
  }

  void pointTo(WorkFolder home) throws IOException {
    Files.writeString(pointer(), relative(home.parent), CREATE_NEW);
    flush(pointer());
  }

  /** Returns the work folder that should hold the journal, which may be this one. */
  WorkFolder home() throws IOException {
    return Files.isRegularFile(pointer())
        ? new WorkFolder(resolve(TextFile.read(pointer()).exactText()))
        : this;
  }

  /** Paths are stored relative to a work folder, so that a project can be moved as a whole. */
  String relative(Path path) {
    return Objects.equals(parent.getRoot(), path.getRoot())
        ? parent.relativize(path).toString()
        : path.toString();
  }

  Path resolve(String stored) throws FileException {
    try {
      return parent.resolve(stored).normalize();
    } catch (InvalidPathException e) {
      throw new FileException(
          path().toString(),
          "names a file that is no file name here; if it is not ASCII, set LC_ALL=C.UTF-8");
    }
  }

  boolean holdsOldContent() throws IOException {
    try (DirectoryStream<Path> old = Files.newDirectoryStream(path(), "*.old")) {
      return old.iterator().hasNext();
    }
  }

  /** Removes the old and new contents, which must not outlast the way to their journal. */
  void deleteContents() throws IOException {
    try (DirectoryStream<Path> contents = Files.newDirectoryStream(path(), "*.{old,new}")) {
      for (Path content : contents) {
        Files.delete(content);
      }
    }
  }

  void delete() throws IOException {
    deleteContents();
    Files.deleteIfExists(pointer());
    Files.deleteIfExists(journal());
    Files.delete(path());
  }

  /** Puts the names in the folder, and in its parent, on the disk. */
  void flush() {
    flush(path());
    flush(parent);
  }

  static void flush(Path path) {
    try (FileChannel channel = FileChannel.open(path, READ)) {
      channel.force(true);
    } catch (IOException e) {
      // Not every system can, and only a loss of power would show it.
    }
  }
}
