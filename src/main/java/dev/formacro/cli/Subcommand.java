package dev.formacro.cli;

import dev.formacro.files.FileException;

/** A command whose options picocli has filled in. {@link Main} lists them all. */
interface Subcommand {
  /**
   * Does the work and returns an {@link ExitStatus}. A {@link CommandFailure} or a FileException
   * ends the command with its message.
   */
  int run(Terminal terminal) throws FileException;
}
