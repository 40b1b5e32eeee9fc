package dev.formacro.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/**
 * Ends a {@link Rewrite} that did not end by itself. It is undone, unless an old content is lost or
 * that would lose an edit that someone has made since; then it is finished, if that is safe.
 */
public final class Recovery {
  /**
   * How an abandoned rewrite was ended.
   *
   * @param finished whether its files are now all new, and not all old
   * @param files their real paths
   */
  public record Outcome(String task, boolean finished, List<Path> files) {}

  private Recovery() {}

  /** Tells whether a rewrite that is under way or abandoned has a file in this file's folder. */
  public static boolean isPendingBeside(Path file) {
    return workFolder(file).exists();
  }

  /**
   * Ends the abandoned rewrites that have a file in the folder of any of these, in all their
   * folders. It returns those that had begun to change files.
   */
  public static List<Outcome> endBeside(Collection<Path> files) throws FileException {
    List<Outcome> outcomes = new ArrayList<>();
    for (WorkFolder folder : files.stream().map(Recovery::workFolder).distinct().toList()) {
      try {
        endIn(folder).ifPresent(outcomes::add);
      } catch (IOException e) {
        throw FileException.of(folder.path().toString(), "cannot be cleared", e);
      }
      AtomicWrite.removeAbandonedDrafts(folder.parent());
    }
    return outcomes;
  }

  private static WorkFolder workFolder(Path file) {
    Path folder = file.toAbsolutePath().resolveSibling("");
    try {
      return Files.isRegularFile(file)
          ? WorkFolder.beside(file.toRealPath())
          : new WorkFolder(folder.toRealPath());
    } catch (IOException missing) {
      return new WorkFolder(folder);
    }
  }

  private static Optional<Outcome> endIn(WorkFolder folder) throws IOException {
    if (!folder.exists()) {
      return Optional.empty();
    }
    WorkFolder home = folder.home();
    Optional<Outcome> outcome =
        home.exists() && Files.exists(home.journal()) ? end(Journal.open(home)) : Optional.empty();
    if (folder.exists()) {
      if (folder.holdsOldContent()) {
        throw new FileException(
            folder.path().toString(),
            "an unfinished change of files has lost its record, "
                + home.journal()
                + "; move that back, or check the files and delete this folder");
      }
      folder.delete();
    }
    return outcome;
  }

  /** Ends a rewrite and closes its journal, which stays on the disk if this fails. */
  static Optional<Outcome> end(Journal journal) throws FileException {
    try (journal) {
      boolean begun = journal.phase() != Journal.Phase.STAGING;
      if (journal.phase() == Journal.Phase.REPLACING) {
        undoOrFinish(journal);
      }
      boolean finished = journal.phase() == Journal.Phase.DONE;
      if (finished) {
        for (StagedFile file : journal.files()) {
          file.keepBackup();
        }
      }
      journal.delete();
      List<Path> files = journal.files().stream().map(StagedFile::target).toList();
      return begun ? Optional.of(new Outcome(journal.task(), finished, files)) : Optional.empty();
    } catch (FileException e) {
      throw e;
    } catch (IOException e) {
      throw FileException.of(
              journal.path().toString(), "'" + journal.task() + "' cannot be ended", e)
          .followedBy("; mend that, and run the command again");
    }
  }

  private static void undoOrFinish(Journal journal) throws IOException {
    List<StagedFile> replaced = new ArrayList<>();
    List<StagedFile> waiting = new ArrayList<>();
    StagedFile irreversible = null;
    for (StagedFile file : journal.files()) {
      boolean isNew = file.isReplaced();
      (isNew ? replaced : waiting).add(file);
      if (isNew && !file.canRestore()) {
        irreversible = file;
      }
    }
    if (irreversible == null) {
      for (StagedFile file : replaced) {
        file.restore();
      }
      journal.enter(Journal.Phase.STAGING);
      return;
    }
    requireAllReady(journal, replaced, waiting, irreversible);
    for (StagedFile file : waiting) {
      file.replace();
    }
    journal.enter(Journal.Phase.DONE);
  }

  private static void requireAllReady(
      Journal journal, List<StagedFile> replaced, List<StagedFile> waiting, StagedFile irreversible)
      throws IOException {
    StagedFile blocking = null;
    for (StagedFile file : waiting) {
      blocking = file.canReplace() ? blocking : file;
    }
    for (StagedFile file : replaced) {
      blocking = file.holdsOldContent() ? file : blocking;
    }
    if (blocking != null) {
      throw new FileException(
          irreversible.target().toString(),
          "the interrupted '"
              + journal.task()
              + "' can be neither undone nor finished, since "
              + causeAndAdvice(irreversible, blocking));
    }
  }

  private static String causeAndAdvice(StagedFile irreversible, StagedFile blocking)
      throws IOException {
    if (!irreversible.hasOldContentKept()) {
      return "this file's old content is lost; check the files, then delete each "
          + WorkFolder.NAME
          + " folder";
    }
    return "this file has been edited and "
        + blocking.target()
        + " cannot be replaced; keep a copy of this file, put "
        + irreversible.oldContent()
        + " in its place, and run the command again";
  }
}
