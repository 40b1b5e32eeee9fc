package dev.formacro.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * A file of a {@link Rewrite}, whose old and new contents lie in the work folder beside it. Each
 * step is one atomic move out of that folder, so what is left there tells how far the file has
 * come. A content counts only if it has its digest: it may be damaged, or another rewrite's.
 *
 * @param number names its contents in the work folder
 * @param target its real path
 * @param oldDigest of what it held
 * @param newDigest of what it is to hold
 * @param backup the path that the kept old content is named after, or null to keep none
 */
record StagedFile(
    long number, Path target, String oldDigest, String newDigest, @Nullable Path backup) {
  static StagedFile stage(long number, Path target, TextFile content, @Nullable Path backup)
      throws IOException {
    Path old = content(number, target, ".old");
    Path draft = content(number, target, ".new");
    if (backup != null || !linked(old, target)) {
      Files.copy(target, old, COPY_ATTRIBUTES);
      WorkFolder.flush(old);
    }
    if (content.isOutdatedBy(old)) {
      throw changedMeanwhile(target);
    }
    AtomicWrite.writeDraft(draft, target, content);
    return new StagedFile(number, target, digest(old), digest(draft), backup);
  }

  static FileException changedMeanwhile(Path target) {
    return new FileException(target.toString(), "another program has changed it meanwhile");
  }

  private static boolean linked(Path link, Path target) {
    try {
      Files.createLink(link, target);
      return true;
    } catch (IOException | UnsupportedOperationException noHardLinks) {
      return false;
    }
  }

  private static Path content(long number, Path target, String ending) {
    return WorkFolder.beside(target).path().resolve(number + ending);
  }

  Path oldContent() {
    return content(number, target, ".old");
  }

  private Path newContent() {
    return content(number, target, ".new");
  }

  /** Tells whether the new content has been moved into place, and the old not moved back. */
  boolean isReplaced() throws IOException {
    return !holds(newContent(), newDigest) && (hasOldContentKept() || holds(target, newDigest));
  }

  /** Tells whether the file can get its new content without losing anyone's edit. */
  boolean canReplace() throws IOException {
    return holds(newContent(), newDigest) && holdsOldContent();
  }

  /** Tells whether a replaced file can get its old content back without losing anyone's edit. */
  boolean canRestore() throws IOException {
    return hasOldContentKept()
        && (!Files.exists(target) || holds(target, newDigest) || holdsOldContent());
  }

  boolean hasOldContentKept() throws IOException {
    return holds(oldContent(), oldDigest);
  }

  /** Tells whether the file is as it was before, which a replaced one is after a checkout. */
  boolean holdsOldContent() throws IOException {
    return holds(target, oldDigest);
  }

  void replace() throws IOException {
    Files.move(newContent(), target, ATOMIC_MOVE);
  }

  /** A file that someone has deleted since stays deleted. */
  void restore() throws IOException {
    if (Files.exists(target)) {
      Files.move(oldContent(), target, ATOMIC_MOVE);
    }
  }

  /** Moves the old content to NAME.bak, or to NAME.2.bak and so on if that is taken. */
  void keepBackup() throws IOException {
    if (backup != null && hasOldContentKept()) {
      // A journal is not trusted to name a place that has nothing to do with the file.
      Path named = Files.exists(backup) && backup.toRealPath().equals(target) ? backup : target;
      Path free = named.resolveSibling(named.getFileName() + ".bak");
      for (int count = 2; Files.exists(free, NOFOLLOW_LINKS); count++) {
        free = named.resolveSibling(named.getFileName() + "." + count + ".bak");
      }
      Files.move(oldContent(), free);
    }
  }

  private static boolean holds(Path file, String digest) throws IOException {
    return Files.isRegularFile(file) && digest(file).equals(digest);
  }

  private static String digest(Path file) throws IOException {
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JVM has SHA-256", e);
    }
    try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
      in.transferTo(OutputStream.nullOutputStream());
    }
    return HexFormat.of().formatHex(digest.digest());
  }
}
