package dev.formacro.value;

import dev.formacro.diagnostic.MacroLimitException;
import dev.formacro.diagnostic.MacroRuntimeException;
import dev.formacro.interpreter.resolve.Instrumenter;
import dev.formacro.interpreter.resolve.ProgramCompiler;
import dev.formacro.interpreter.runtime.EngineConfig;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.interpreter.runtime.Stmt;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.Parser;
import dev.formacro.syntax.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Runs a macro, and takes a {@link HolderCensus} after each statement. No count may ever be too
 * low. Wherever no node is in the middle of its work, and after the run, each must be exact.
 */
final class HolderAudit extends Instrumenter {
  /** After so many statements only the end is checked, as a census walks all values. */
  private static final int MOST_CHECKS = 300;

  private static final Pattern BUILTIN_AT_WORK = Pattern.compile("error: \\w+\\(\\): ");

  private final HolderCensus census = new HolderCensus();
  private int holdingStatements;
  private int checks;
  private boolean returned;

  private HolderAudit() {}

  /** Returns the number of checks that it made. */
  static int run(String source, Map<String, ?> values, EngineConfig config) {
    HolderAudit audit = new HolderAudit();
    Run run =
        new Run(
            ProgramCompiler.compile(Parser.parse(source, config.limits()), config, audit), values);
    try {
      run.execute();
    } catch (MacroLimitException nothingIsOwed) {
      return audit.checks;
    } catch (MacroRuntimeException failure) {
      audit.check(run, run.globals, !mayLeaveHalfAResult(failure));
      return audit.checks;
    }
    audit.check(run, run.globals, !audit.returned);
    return audit.checks;
  }

  @Override
  public void enter(Node node) {
    holdingStatements += holdsItsSubject(node) ? 1 : 0;
  }

  @Override
  public Stmt leave(Statement node, Stmt resolved) {
    holdingStatements -= holdsItsSubject(node) ? 1 : 0;
    boolean atRest = holdingStatements == 0;
    return new Stmt(resolved.site) {
      @Override
      public Object execute(Run run, Object[] frame) {
        Object signal = resolved.execute(run, frame);
        if (signal == null && checks < MOST_CHECKS) {
          check(run, frame, atRest && frame == run.globals);
        }
        returned = frame == run.globals && signal instanceof Shared;
        return signal;
      }
    };
  }

  private void check(Run run, Object[] frame, boolean complete) {
    List<Object> roots = new ArrayList<>(Arrays.asList(run.globals));
    if (frame != run.globals) {
      roots.addAll(Arrays.asList(frame));
    }
    roots.addAll(run.runState().statics.values());
    roots.addAll(Arrays.asList(run.runState().constants.contents()));
    checks++;
    census.check(roots, complete);
  }

  private static boolean holdsItsSubject(Node node) {
    return node instanceof Statement.Foreach || node instanceof Statement.Switch;
  }

  private static boolean mayLeaveHalfAResult(MacroRuntimeException failure) {
    return BUILTIN_AT_WORK.matcher(failure.getMessage()).find();
  }
}
