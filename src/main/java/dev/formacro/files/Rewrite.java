package dev.formacro.files;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Changes several files, all or none. New contents are first staged beside their files, and then
 * moved into place. Closing without a {@link #commit} puts all back, also from another thread, and
 * {@link Recovery} does so after a process that was killed.
 */
public final class Rewrite implements Closeable {
  private final String task;
  private final boolean backups;
  private final Runnable betweenSteps;
  private final Set<Path> targets = new HashSet<>();
  private @Nullable Journal journal;
  private long attempts;
  private boolean committed;
  private volatile boolean closed;

  /** Starts a task, such as {@code rename a b}, which keeps each old file as NAME.bak if asked. */
  public Rewrite(String task, boolean backups) {
    this(task, backups, () -> {});
  }

  Rewrite(String task, boolean backups, Runnable betweenSteps) {
    this.task = task;
    this.backups = backups;
    this.betweenSteps = betweenSteps;
  }

  /**
   * Stages a file's new content, and tells whether it had none yet. It follows a symbolic link, and
   * keeps the file's permissions and, where allowed, its owner. It refuses an edit of a file that
   * has changed since it was read. A failure leaves the others staged.
   */
  public synchronized boolean stage(Path path, TextFile content) throws FileException {
    requireOpen();
    try {
      Path target = path.toRealPath();
      if (targets.contains(target)) {
        return false;
      } else if (!Files.isRegularFile(target)) {
        throw new FileException(path.toString(), "cannot be written: it is no ordinary file");
      }
      if (journal == null) {
        journal = Journal.create(WorkFolder.beside(target), task);
        betweenSteps.run();
      }
      journal.add(WorkFolder.beside(target));
      betweenSteps.run();
      Path named =
          path.toAbsolutePath().resolveSibling("").toRealPath().resolve(path.getFileName());
      StagedFile staged = StagedFile.stage(++attempts, target, content, backups ? named : null);
      betweenSteps.run();
      journal.add(staged);
      return targets.add(target);
    } catch (IOException e) {
      throw FileException.of(path.toString(), "cannot be written", e);
    }
  }

  /** Moves all new contents into place. If one cannot be, those before it are put back. */
  public synchronized void commit() throws FileException {
    requireOpen();
    if (journal != null) {
      try {
        replaceAll(journal);
      } catch (FileException e) {
        try {
          close();
        } catch (FileException stuck) {
          throw e.followedBy("\n" + stuck.getMessage());
        }
        throw e.followedBy("; no file was changed");
      }
    }
    close();
  }

  private void replaceAll(Journal record) throws FileException {
    Path current = record.path();
    try {
      record.enter(Journal.Phase.REPLACING);
      for (StagedFile file : record.files()) {
        betweenSteps.run();
        requireOpen();
        current = file.target();
        if (!file.canReplace()) {
          throw StagedFile.changedMeanwhile(current);
        }
        file.replace();
      }
      betweenSteps.run();
      requireOpen();
      current = record.path();
      record.enter(Journal.Phase.DONE);
      committed = true;
      betweenSteps.run();
    } catch (IOException e) {
      throw FileException.of(current.toString(), "cannot be written", e);
    }
  }

  /** Tells whether the files have their new contents for good. */
  public synchronized boolean isCommitted() {
    return committed;
  }

  private void requireOpen() throws FileException {
    if (closed) {
      throw new FileException("formacro", "interrupted");
    }
  }

  /** Stops a commit that is under way, and returns when all files are new or all are old. */
  @Override
  public void close() throws FileException {
    closed = true;
    synchronized (this) {
      Journal open = journal;
      journal = null;
      if (open != null) {
        Recovery.end(open);
      }
    }
  }
}
