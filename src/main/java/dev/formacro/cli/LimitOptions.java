package dev.formacro.cli;

import dev.formacro.diagnostic.Limit;
import dev.formacro.limit.Limits;
import dev.formacro.limit.meter.FormBudget;
import dev.formacro.limit.meter.LimitExceeded;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** An option for each limit. */
final class LimitOptions {
  /** Holds the deepest calls and nesting that the options allow. Only what is used takes memory. */
  static final long STACK_BYTES = 512L << 20;

  private static final int DEEPEST_CALLS = 10_000;
  private static final int DEEPEST_NESTING = 500;
  private static final String FORM_MEMORY = "--max-form-memory";
  private static final String DEFAULT = " Default: ${DEFAULT-VALUE}.";

  @Option(names = "--max-steps", paramLabel = "N", description = "Work in a run." + DEFAULT)
  private long steps = Limits.DEFAULT.steps();

  @Option(names = "--max-memory", paramLabel = "BYTES", description = "Allocation." + DEFAULT)
  private long memory = Limits.DEFAULT.memory();

  @Option(names = "--max-call-depth", paramLabel = "N", description = "Depth of calls." + DEFAULT)
  private long callDepth = Limits.DEFAULT.callDepth();

  @Option(
      names = "--max-nesting",
      paramLabel = "N",
      description = "Depth of source and values." + DEFAULT)
  private long nesting = Limits.DEFAULT.nesting();

  @Option(names = "--max-source", paramLabel = "BYTES", description = "Size of a macro." + DEFAULT)
  private long source = Limits.DEFAULT.source();

  @Option(names = "--max-output", paramLabel = "BYTES", description = "Printed text." + DEFAULT)
  private long output = Limits.DEFAULT.output();

  @Option(
      names = FORM_MEMORY,
      paramLabel = "BYTES",
      description = "What loading a form may take." + DEFAULT)
  private long formMemory = Limits.DEFAULT.formMemory();

  @Option(names = "--timeout", paramLabel = "MS", description = "Wall-clock time. Default: none.")
  private @Nullable Long timeout;

  Limits limits() {
    Limits limits =
        Limits.DEFAULT
            .withSteps(within(Limit.STEPS, steps, Long.MAX_VALUE))
            .withMemory(within(Limit.MEMORY, memory, Long.MAX_VALUE))
            .withCallDepth((int) within(Limit.CALL_DEPTH, callDepth, DEEPEST_CALLS))
            .withNesting((int) within(Limit.NESTING, nesting, DEEPEST_NESTING))
            .withSource((int) within(Limit.SOURCE, source, Integer.MAX_VALUE))
            .withOutput((int) within(Limit.OUTPUT, output, Integer.MAX_VALUE))
            .withFormMemory(within(FORM_MEMORY, formMemory, Long.MAX_VALUE));
    return timeout == null
        ? limits
        : limits.withTimeout(Duration.ofMillis(within(Limit.TIMEOUT, timeout, Long.MAX_VALUE)));
  }

  /** Returns how to raise a limit from the command line, if it can be raised. */
  static @Nullable String advice(Limit limit) {
    return limit == Limit.INTERRUPT ? null : "raise it with " + option(limit);
  }

  /** Replaces the advice for hosts in a message with that for the command line. */
  static String withOptionNames(String message) {
    String result = message.replace(FormBudget.ADVICE, "raise it with " + FORM_MEMORY);
    for (Limit limit : Limit.values()) {
      String forUsers = advice(limit);
      if (forUsers != null) {
        result = result.replace(LimitExceeded.advice(limit), forUsers);
      }
    }
    return result;
  }

  private static long within(Limit limit, long value, long most) {
    return within(option(limit), value, most);
  }

  private static long within(String option, long value, long most) {
    if (value < 1 || value > most) {
      String bound = value < 1 ? "at least 1" : "at most " + most;
      throw CommandFailure.wrongCall(option + " must be " + bound + ", not " + value);
    }
    return value;
  }

  private static String option(Limit limit) {
    return switch (limit) {
      case STEPS -> "--max-steps";
      case MEMORY -> "--max-memory";
      case CALL_DEPTH -> "--max-call-depth";
      case NESTING -> "--max-nesting";
      case SOURCE -> "--max-source";
      case OUTPUT -> "--max-output";
      case TIMEOUT, INTERRUPT -> "--timeout";
    };
  }
}
