package dev.formacro.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** A file cannot be read or written. The message, fit for a user, starts with the file's name. */
public final class FileException extends IOException {
  private static final long serialVersionUID = 1;

  /** Reports a fault at a place, which is a file's name with or without a line and column. */
  public FileException(String place, String reason) {
    super(place + ": error: " + reason);
  }

  private FileException(String message, FileException cause) {
    super(message, cause);
  }

  FileException followedBy(String consequence) {
    return new FileException(getMessage() + consequence, this);
  }

  /** Puts what the file system reported into plain words, after such as "cannot be read". */
  public static FileException of(String name, String failure, IOException cause) {
    FileException exception = new FileException(name, failure + ": " + reason(cause));
    exception.initCause(cause);
    return exception;
  }

  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    return reason == null ? cause.toString() : reason;
  }
}
