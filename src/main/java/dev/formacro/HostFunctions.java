package dev.formacro;

import dev.formacro.binding.Border;
import dev.formacro.builtin.registry.Body;
import dev.formacro.builtin.registry.Builtin;
import dev.formacro.builtin.registry.Environment;
import dev.formacro.builtin.registry.Parameter;
import dev.formacro.diagnostic.Limit;
import dev.formacro.limit.meter.Abort;
import dev.formacro.limit.meter.LimitExceeded;
import dev.formacro.value.Fault;
import java.util.List;

/** Makes a host's function one of the whitelist. */
final class HostFunctions {
  private static final int CALL_STEPS = 10;

  private HostFunctions() {}

  static Builtin declare(String name, HostFunction function) {
    Body.Of1<List<Object>> body = (env, values) -> call(function, values, env);
    return new Builtin(
        name,
        "The host's functions",
        "A function of the host.",
        List.of(Parameter.mixed("arguments").variadic()),
        body);
  }

  private static Object call(HostFunction function, List<Object> values, Environment env) {
    env.spend(CALL_STEPS);
    Object result;
    try {
      result = function.call(new Arguments(values, env));
    } catch (Abort abort) {
      throw abort;
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new LimitExceeded(Limit.INTERRUPT, 0);
    } catch (Exception failure) {
      // Its message may hold what the macro's author must not see, so only the cause has it.
      throw new Fault("the host's function failed with " + failure.getClass().getName(), failure);
    }
    env.checkTime();
    // A copy, because the host may change its own object in a later call.
    return Border.frozen(result, "its result", env);
  }
}
