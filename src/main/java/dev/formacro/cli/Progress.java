package dev.formacro.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** A line on standard error that is rewritten while long work goes on. */
final class Progress {
  private static final int STANDARD_OUTPUT = 1;
  private static final int STANDARD_ERROR = 2;
  private static final long PAUSE = Duration.ofMillis(500).toNanos();

  private final PrintWriter err;
  private final boolean wanted;
  private final LongSupplier nanos;
  private long shownAt;
  private int width;

  Progress(PrintWriter err, boolean wanted, LongSupplier nanos) {
    this.err = err;
    this.wanted = wanted;
    this.nanos = nanos;
    this.shownAt = nanos.getAsLong();
  }

  /** Tells whether standard error is a terminal on which no results scroll by. */
  static boolean isSeen() {
    return isTerminal(STANDARD_ERROR) && !isTerminal(STANDARD_OUTPUT);
  }

  void show(Supplier<String> currentState) {
    if (wanted && nanos.getAsLong() - shownAt >= PAUSE) {
      shownAt = nanos.getAsLong();
      clear();
      String state = currentState.get();
      err.append(state).flush();
      width = state.length();
    }
  }

  /** Takes the line away, before anything else is printed. */
  void clear() {
    if (width > 0) {
      err.append('\r').append(" ".repeat(width)).append('\r').flush();
      width = 0;
    }
  }

  /** Java cannot ask this of a single stream, so it is known on Linux alone. */
  private static boolean isTerminal(int stream) {
    try {
      String target = Files.readSymbolicLink(Path.of("/proc/self/fd/" + stream)).toString();
      return target.startsWith("/dev/pts/") || target.startsWith("/dev/tty");
    } catch (IOException notLinux) {
      return false;
    }
  }
}
