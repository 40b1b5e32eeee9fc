package dev.formacro.cli;

import dev.formacro.files.FileException;
import dev.formacro.files.Recovery;
import dev.formacro.files.Rewrite;
import dev.formacro.files.TextFile;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;

/** A command's changes to files: all or none, even if the process is interrupted or killed. */
final class FileChanges implements AutoCloseable {
  private final Rewrite rewrite;
  private final Terminal terminal;
  private final Thread onInterrupt = new Thread(this::cancel, "formacro-undo");
  private volatile boolean interrupted;

  FileChanges(Terminal terminal, String task, boolean backups) {
    this.rewrite = new Rewrite(task, backups);
    this.terminal = terminal;
    terminal.expectRewrite();
    Runtime.getRuntime().addShutdownHook(onInterrupt);
  }

  /**
   * Ends what a killed command has left beside these files, and says so. Call it before reading
   * them.
   */
  static List<Recovery.Outcome> recover(Terminal terminal, Collection<Path> files)
      throws FileException {
    List<Recovery.Outcome> outcomes = Recovery.endBeside(files);
    for (Recovery.Outcome outcome : outcomes) {
      String end = outcome.finished() ? "finished" : "undone";
      terminal
          .err()
          .println(
              "formacro: warning: '"
                  + outcome.task()
                  + "' was interrupted, and has now been "
                  + end);
    }
    return outcomes;
  }

  private void cancel() {
    interrupted = true;
    try {
      rewrite.close();
      String changed = rewrite.isCommitted() ? "all files were" : "no file was";
      terminal.err().println("formacro: error: interrupted; " + changed + " changed");
    } catch (FileException e) {
      terminal.err().println(e.getMessage());
    }
  }

  /** As {@link Rewrite#stage}. */
  boolean stage(Path path, TextFile content) throws FileException {
    try {
      return rewrite.stage(path, content);
    } finally {
      stopIfInterrupted();
    }
  }

  void commit() throws FileException {
    try {
      rewrite.commit();
    } finally {
      stopIfInterrupted();
    }
  }

  /** Leaves the last word to the hook: during a shutdown, exit waits for the JVM to end. */
  private void stopIfInterrupted() {
    if (interrupted) {
      Runtime.getRuntime().exit(ExitStatus.FAILED);
    }
  }

  @Override
  public void close() throws FileException {
    try {
      rewrite.close();
    } finally {
      try {
        Runtime.getRuntime().removeShutdownHook(onInterrupt);
      } catch (IllegalStateException shuttingDown) {
        // The hook is running, and finds nothing left to do.
      }
    }
  }
}
