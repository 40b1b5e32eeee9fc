package dev.formacro.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.files.FileException;
import dev.formacro.files.Recovery;
import dev.formacro.files.TextFile;
import dev.formacro.json.JsonWriter;
import java.io.BufferedOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A command's input and output. All output is UTF-8, whatever the locale. */
final class Terminal {
  private static final int BUFFER_BYTES = 1 << 16;

  private final InputStream in;
  private final PrintWriter out;
  private final PrintWriter err;
  private boolean inTaken;
  private boolean warnedOfRewrite;

  Terminal(InputStream in, OutputStream out, OutputStream err) {
    this.in = in;
    this.out = new PrintWriter(new BufferedOutputStream(out, BUFFER_BYTES), false, UTF_8);
    this.err = new PrintWriter(err, true, UTF_8);
  }

  /** Returns an argument that is to be stored, unless the locale has garbled it. */
  static String argument(String text) {
    if (text.contains("\ufffd")) {
      throw CommandFailure.wrongCall("'" + text + "' has lost characters; set LC_ALL=C.UTF-8");
    }
    return text;
  }

  /** Returns what messages call a file. */
  static String name(Path path) {
    return path.toString().equals("-") ? "<stdin>" : path.toString();
  }

  /** Returns where results go. It is flushed when the command ends. */
  PrintWriter out() {
    return out;
  }

  /** Returns where diagnostics go. */
  PrintWriter err() {
    return err;
  }

  /** Returns standard input, which only one argument may name. */
  InputStream takeIn() {
    if (inTaken) {
      throw CommandFailure.wrongCall("only one file can be - (standard input)");
    }
    inTaken = true;
    return in;
  }

  /**
   * Reads a file, or standard input for {@code -}, with a warning if its encoding was a guess or
   * its folder is half changed.
   */
  TextFile read(Path path) throws FileException {
    if (!warnedOfRewrite && !path.toString().equals("-") && Recovery.isPendingBeside(path)) {
      err.println(
          path
              + ": warning: a change of the files in its folder is unfinished; if the command was killed, run it again");
      warnedOfRewrite = true;
    }
    TextFile file =
        path.toString().equals("-") ? TextFile.read(name(path), takeIn()) : TextFile.read(path);
    if (file.encodingIsAssumed()) {
      String advice = "if it has another encoding, save it as UTF-8";
      err.println(file.name() + ": warning: not UTF-8, so read as Windows-1252; " + advice);
    }
    return file;
  }

  /** Turns off the warning about a half changed folder, for a command that changes files itself. */
  void expectRewrite() {
    warnedOfRewrite = true;
  }

  /** Prints a result as indented JSON, with a warning if it holds a number that JSON lacks. */
  void printJson(@Nullable Object report) {
    try {
      JsonWriter.requireShallow(report);
    } catch (IllegalArgumentException e) {
      throw new CommandFailure(
          ExitStatus.FAILED, "formacro: error: the result cannot be printed: " + e.getMessage());
    }
    NonFiniteNumbers.warning(report).ifPresent(err::println);
    JsonWriter.pretty(report, out::print);
    out.print('\n');
  }

  /** Prints each diagnostic as {@code file:line:column: severity: message}. */
  void report(String file, List<Diagnostic> diagnostics) {
    diagnostics.forEach(diagnostic -> err.println(file + ":" + diagnostic));
  }
}
