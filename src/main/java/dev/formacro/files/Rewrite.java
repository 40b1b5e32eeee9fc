package dev.formacro.files;

import java.nio.file.Path;
import java.util.List;

/**
 * A file with its old and its new content.
 *
 * @param path where it is stored
 * @param before what it holds now
 * @param after what it is to hold
 */
public record Rewrite(Path path, TextFile before, TextFile after) {
  /** Writes each file atomically. If one cannot be written, those before it are put back. */
  public static void all(List<Rewrite> rewrites) throws FileException {
    for (int done = 0; done < rewrites.size(); done++) {
      try {
        rewrites.get(done).after.writeTo(rewrites.get(done).path);
      } catch (FileException e) {
        throw undo(rewrites.subList(0, done), e);
      }
    }
  }

  private static FileException undo(List<Rewrite> written, FileException cause) {
    StringBuilder stuck = new StringBuilder();
    for (Rewrite rewrite : written) {
      try {
        rewrite.before.writeTo(rewrite.path);
      } catch (FileException e) {
        stuck.append('\n').append(e.getMessage()).append("; it keeps its new content");
      }
    }
    String outcome = stuck.isEmpty() ? "; no file was changed" : stuck.toString();
    return cause.followedBy(outcome);
  }
}
