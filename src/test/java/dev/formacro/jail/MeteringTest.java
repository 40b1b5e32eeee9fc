package dev.formacro.jail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.sun.management.ThreadMXBean;
import dev.formacro.builtin.StandardLibrary;
import dev.formacro.builtin.registry.Body;
import dev.formacro.builtin.registry.Builtin;
import dev.formacro.builtin.registry.Parameter;
import dev.formacro.interpreter.resolve.ProgramCompiler;
import dev.formacro.interpreter.runtime.EngineConfig;
import dev.formacro.interpreter.runtime.Program;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.jail.Extremes.Extreme;
import dev.formacro.limit.Limits;
import dev.formacro.limit.meter.Abort;
import java.lang.management.ManagementFactory;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Tries every builtin with huge and extreme arguments. Nothing is timed: work shows in the bytes
 * that the thread allocates, and in an answer that depends on the middle of a huge argument.
 */
class MeteringTest {
  private static final int TRIES = 100;

  /** What a call may allocate, garbage included: for nothing, and for each step and paid byte. */
  private static final int FREE_BYTES = 16_000;

  private static final int BYTES_FOR_A_STEP = 250;
  private static final int BYTES_FOR_A_PAID_BYTE = 4;

  /** Less than it costs to get to the middle of any huge argument. */
  private static final int STEPS_TO_THE_MIDDLE = 500;

  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final Program EMPTY =
      ProgramCompiler.compile(
          "",
          new EngineConfig(
              StandardLibrary.ALL,
              Limits.DEFAULT.withSteps(40_000).withMemory(2 << 20),
              Clock.fixed(Instant.EPOCH, ZoneId.of("Europe/Berlin"))));

  /** The answer is null if the call ended the run, as it may. */
  private record Cost(Object answer, long steps, long paid, long allocated) {
    boolean allocatedTooMuch() {
      return allocated > FREE_BYTES + BYTES_FOR_A_STEP * steps + BYTES_FOR_A_PAID_BYTE * paid;
    }

    boolean isCheapVerdict() {
      return (answer instanceof Number || answer instanceof Boolean) && steps < STEPS_TO_THE_MIDDLE;
    }
  }

  @TestFactory
  Stream<DynamicTest> everyBuiltinPaysForItsWork() {
    return StandardLibrary.ALL.functions().values().stream()
        .map(builtin -> dynamicTest(builtin.name(), () -> assertThat(faults(builtin)).isEmpty()));
  }

  @Test
  void findsBuiltinsThatSkipTheMeter() {
    assertThat(faults(ofText((env, text) -> text + text))).anyMatch(it -> it.contains("allocated"));
    assertThat(faults(ofText((env, text) -> text.contains("#"))))
        .anyMatch(it -> it.contains("read"));
    assertThat(faults(ofText((env, text) -> text.substring(1))))
        .anyMatch(it -> it.contains("threw"));
  }

  private static Builtin ofText(Body.Of1<String> body) {
    return new Builtin("careless", "", "", List.of(Parameter.string("text")), body);
  }

  private static List<String> faults(Builtin builtin) {
    return Extremes.argumentsFor(builtin, TRIES).stream()
        .map(arguments -> fault(builtin, arguments))
        .filter(Objects::nonNull)
        .toList();
  }

  private static String fault(Builtin builtin, List<Extreme> arguments) {
    String call = builtin.name() + arguments;
    try {
      Cost cost = measure(builtin, arguments, Extreme::value);
      if (cost.allocatedTooMuch()) {
        cost = measure(builtin, arguments, Extreme::value); // The first may have loaded classes.
      }
      if (cost.allocatedTooMuch()) {
        return "%s allocated %d bytes for %d steps and %d paid bytes"
            .formatted(call, cost.allocated(), cost.steps(), cost.paid());
      }
      if (cost.isCheapVerdict()) {
        Cost twin = measure(builtin, arguments, Extreme::twin);
        if (twin.isCheapVerdict() && !twin.answer().equals(cost.answer())) {
          return call + " read half of a huge argument for " + cost.steps() + " steps";
        }
      }
      return null;
    } catch (RuntimeException crash) {
      return call + " threw " + crash;
    }
  }

  private static Cost measure(
      Builtin builtin, List<Extreme> arguments, Function<Extreme, Object> choice) {
    Object[] values = arguments.stream().map(choice).toArray();
    Run run = new Run(EMPTY, Map.of());
    long before = THREADS.getCurrentThreadAllocatedBytes();
    Object answer;
    try {
      answer = builtin.call(values, false, run);
    } catch (Abort becomesAMacroException) {
      answer = null;
    }
    long allocated = THREADS.getCurrentThreadAllocatedBytes() - before;
    return new Cost(answer, run.stepsSpent(), run.memorySpent(), allocated);
  }
}
