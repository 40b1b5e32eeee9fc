package dev.formacro.interpreter;

import dev.formacro.binding.HostContainer;
import dev.formacro.value.Keys;
import dev.formacro.value.PhpArray;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code base['a']['b'][0]}: constant keys, followed straight through the host's own data.
 */
final class Path extends Expr {
  private final Expr base;
  private final Object[] offsets;
  private final Object[] keys;
  private final Object[] hostKeys;
  private final Reading reading;

  /** Each offset is a Long or a String. */
  Path(int site, Expr base, Object[] offsets, Reading reading) {
    super(site);
    this.base = base;
    this.offsets = offsets;
    this.reading = reading;
    this.keys = new Object[offsets.length];
    this.hostKeys = new Object[offsets.length];
    for (int i = 0; i < offsets.length; i++) {
      keys[i] = Keys.of(offsets[i]);
      hostKeys[i] = HostContainer.hostKey(keys[i]);
    }
  }

  @Override
  Object compute(Run run, @Nullable Object[] frame) {
    Object current = base.peek(run, frame);
    run.site = site;
    for (int i = 0; i < keys.length; i++) {
      if (current instanceof PhpArray array
          && array.borrowed() instanceof HostContainer host
          && (array.ownCount() == 0 || array.ownPosition(keys[i]) < 0)) {
        Object value = host.readPath(hostKeys, i);
        if (value != null) {
          return value;
        }
      }
      current =
          Index.read(current, offsets[i], i == keys.length - 1 ? reading : reading.ofBase(), run);
    }
    return current;
  }
}
