package dev.formacro.files;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Replaces a file in one step, so that a crash or a full disk leaves the old one whole. */
final class AtomicWrite {
  private static final String DRAFT = ".formacro-";
  private static final Pattern DRAFT_NAME =
      Pattern.compile(Pattern.quote(DRAFT) + "([0-9]{1,18})-[-0-9a-f]{36}\\.tmp");

  private AtomicWrite() {}

  /** Follows a symbolic link, and keeps the file's permissions and, where allowed, its owner. */
  static void write(Path path, TextFile content) throws IOException {
    boolean exists = Files.exists(path);
    if (exists && !Files.isRegularFile(path)) {
      content.encodeTo(Files.newOutputStream(path)); // A pipe or a device must not be replaced.
      return;
    }
    Path target = exists ? path.toRealPath() : path;
    Path draft =
        target.resolveSibling(
            DRAFT + ProcessHandle.current().pid() + "-" + UUID.randomUUID() + ".tmp");
    try {
      writeDraft(draft, target, content);
      Files.move(draft, target, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Puts on the disk what is to take a file's place, with that file's permissions and owner. */
  static void writeDraft(Path draft, Path target, TextFile content) throws IOException {
    if (Files.exists(target)) {
      if (!Files.isWritable(target)) {
        throw new AccessDeniedException(target.toString());
      }
      Files.copy(target, draft, COPY_ATTRIBUTES);
    }
    content.encodeTo(Files.newOutputStream(draft));
    try (FileChannel written = FileChannel.open(draft, WRITE)) {
      written.force(true);
    }
  }

  /** Removes the drafts in a folder whose process has died. */
  static void removeAbandonedDrafts(Path folder) {
    try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, DRAFT + "*.tmp")) {
      for (Path draft : drafts) {
        Matcher name = DRAFT_NAME.matcher(String.valueOf(draft.getFileName()));
        if (name.matches() && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()) {
          Files.deleteIfExists(draft);
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      // A draft that stays is hidden and does no harm.
    }
  }
}
