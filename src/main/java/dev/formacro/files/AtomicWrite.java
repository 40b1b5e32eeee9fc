package dev.formacro.files;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;

/** Replaces a file in one step, so that a crash or a full disk leaves the old one whole. */
final class AtomicWrite {
  private AtomicWrite() {}

  /** Follows a symbolic link, and keeps the file's permissions and, where allowed, its owner. */
  static void write(Path path, byte[] bytes) throws IOException {
    boolean exists = Files.exists(path);
    if (exists && !Files.isRegularFile(path)) {
      Files.write(path, bytes); // A pipe or a device must not be replaced.
      return;
    }
    if (exists && !Files.isWritable(path)) {
      throw new AccessDeniedException(path.toString());
    }
    Path target = exists ? path.toRealPath() : path;
    Path draft = target.resolveSibling(".formacro-" + UUID.randomUUID() + ".tmp");
    try {
      if (exists) {
        Files.copy(target, draft, COPY_ATTRIBUTES);
      }
      Files.write(draft, bytes, CREATE, TRUNCATE_EXISTING, SYNC);
      Files.move(draft, target, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
