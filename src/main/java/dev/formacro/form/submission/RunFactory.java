package dev.formacro.form.submission;

import dev.formacro.interpreter.runtime.Run;
import java.util.Map;

/** Makes the run of each macro in a submission, which may be an observed one. */
public interface RunFactory {
  RunFactory PLAIN = (task, seen) -> new Run(task.macro().program(), seen);

  Run start(MacroTask task, Map<String, ?> seen);
}
