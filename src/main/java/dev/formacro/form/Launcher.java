package dev.formacro.form;

import dev.formacro.interpreter.runtime.Run;
import java.util.List;
import java.util.Map;

/** Makes the run of each macro in a submission, which may be a traced one. */
interface Launcher {
  Launcher PLAIN = (macro, seen, field, rows, isRule) -> new Run(macro.program(), seen);

  /** The field is the computed one, or the rule's first. */
  Run start(FormMacro macro, Map<String, ?> seen, Slot field, List<Integer> rows, boolean isRule);
}
