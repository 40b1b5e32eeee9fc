package dev.formacro.cli;

import dev.formacro.diagnostic.MacroException;
import dev.formacro.diagnostic.MacroLimitException;
import dev.formacro.json.JsonException;

/** Ends a command with a message for standard error and an exit status. */
final class CommandFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;

  CommandFailure(int status, String message) {
    super(message);
    this.status = status;
  }

  static CommandFailure wrongCall(String reason) {
    return new CommandFailure(ExitStatus.WRONG_CALL, "formacro: error: " + reason);
  }

  /** Reports a macro's failure. Advice on a limit names the option instead of the Java method. */
  static CommandFailure of(String file, MacroException failure) {
    String message = file + ":" + failure.getMessage();
    if (failure instanceof MacroLimitException reached) {
      String forHosts = failure.diagnostic().toString();
      String forUsers =
          failure.diagnostic().withSuggestion(LimitOptions.advice(reached.limit())).toString();
      message = message.replace(forHosts, forUsers);
    }
    return new CommandFailure(ExitStatus.FAILED, message);
  }

  static CommandFailure of(String file, JsonException failure) {
    return new CommandFailure(ExitStatus.WRONG_CALL, file + ":" + failure.getMessage());
  }

  int status() {
    return status;
  }
}
