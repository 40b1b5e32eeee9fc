package dev.formacro.settings;

import java.util.List;

/**
 * A {@code .env} file is malformed, or fails a check. The message has a line for each fault, such
 * as {@code shop.env:3:7: error: LIMIT must be a whole number, not "ten"}.
 */
public final class SettingsException extends RuntimeException {
  private static final long serialVersionUID = 1;

  SettingsException(List<String> faults) {
    super(String.join("\n", faults));
  }
}
