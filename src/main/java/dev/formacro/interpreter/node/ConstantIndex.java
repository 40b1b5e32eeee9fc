package dev.formacro.interpreter.node;

import dev.formacro.binding.HostContainer;
import dev.formacro.binding.HostData;
import dev.formacro.binding.KeyPath;
import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.value.PhpArray;
import dev.formacro.value.Shared;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code base['a']['b'][0]}: constant keys, followed straight through the host's own data.
 */
public final class ConstantIndex extends Expr {
  private final Expr base;
  private final KeyPath keys;
  private final ReadMode reading;

  public ConstantIndex(int site, Expr base, KeyPath keys, ReadMode reading) {
    super(site);
    this.base = base;
    this.keys = keys;
    this.reading = reading;
  }

  @Override
  public Object compute(Run run, @Nullable Object[] frame) {
    Object raw = base.evalRaw(run, frame);
    run.site = site;
    Object value = raw instanceof HostData data ? data.read(keys) : null;
    return value != null ? value : walk(base.rawToTransient(raw, run, frame), run);
  }

  private Object walk(Object start, Run run) {
    run.site = site;
    Object current = start;
    for (KeyPath step = keys; step != null; step = step.rest) {
      if (current instanceof PhpArray array
          && array.borrowed() instanceof HostContainer host
          && array.ownPosition(step.key) < 0) {
        Object value = host.read(step);
        if (value != null) {
          Shared.discard(array);
          return value;
        }
      }
      current =
          Index.read(current, step.offset, step.rest == null ? reading : reading.ofBase(), run);
    }
    return current;
  }
}
