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

  /** Reports that a file does not fit the heap. */
  public FileException(String name, TooLargeException cause) {
    super(name + ": error: " + cause.getMessage(), cause);
  }

  private FileException(String message, FileException cause) {
    super(message, cause);
  }

  /** Returns the same fault with more words at the end of its message. */
  public FileException followedBy(String consequence) {
    return new FileException(getMessage() + consequence, this);
  }

  /** Puts what the file system reported into plain words, after such as "cannot be read". */
  public static FileException of(String name, String failure, IOException cause) {
    if (cause instanceof FileException worded) {
      return worded;
    }
    FileException exception = new FileException(name, failure + ": " + reason(cause));
    exception.initCause(cause);
    return exception;
  }

  /** Tells whether only a larger heap is missing. */
  public boolean isTooLarge() {
    return getCause() instanceof TooLargeException;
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
