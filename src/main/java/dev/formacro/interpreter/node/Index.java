package dev.formacro.interpreter.node;

import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.interpreter.runtime.Local;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.limit.meter.Abort;
import dev.formacro.value.Bytes;
import dev.formacro.value.Cell;
import dev.formacro.value.Describe;
import dev.formacro.value.Fault;
import dev.formacro.value.Keys;
import dev.formacro.value.Null;
import dev.formacro.value.ObjectValue;
import dev.formacro.value.PhpArray;
import dev.formacro.value.Shared;
import org.jspecify.annotations.Nullable;

/** Reads {@code base[key]}. A key that could change the base comes as an {@link EarlyOperand}. */
public final class Index extends Expr {
  private final Expr base;
  private final Expr key;
  private final ReadMode reading;

  public Index(int site, Expr base, Expr key, ReadMode reading) {
    super(site);
    this.base = base;
    this.key = key;
    this.reading = reading;
  }

  @Override
  public Object compute(Run run, @Nullable Object[] frame) {
    Object container = base.evalStorable(run, frame);
    Object offset;
    try {
      offset = key.evalValue(run, frame);
    } catch (Abort abort) {
      Shared.discard(container);
      throw abort;
    }
    return lookUp(container, offset, run);
  }

  /** Apart from {@link #compute}, whose frame is on the stack during a call in the key. */
  private Object lookUp(Object container, Object offset, Run run) {
    if (container instanceof PhpArray array && !array.isTemporary()) {
      int at = array.quickPosition(offset, run.lastFound);
      if (at >= 0 && isValue(array.contentAt(at))) {
        return array.contentAt(at);
      }
    } else if (container instanceof String text
        && offset instanceof Long at
        && at >= 0
        && at < text.length()) {
      return Bytes.of(text.charAt(at.intValue()));
    }
    run.site = site;
    return read(container, offset, reading, run);
  }

  /** Returns the node for {@code isset} of this element. */
  public Condition isSet(int issetSite) {
    Condition general = new Logic.IsSet(issetSite, this);
    return base instanceof Local array && key instanceof Local index
        ? new LocalElements.IsSet(array.slot, index.slot, general)
        : general;
  }

  /** Reads an element, and discards the container and the offset. */
  static Object read(Object container, Object offset, ReadMode reading, Run run) {
    Object element = null;
    try {
      element = element(container, offset, reading, run);
      return element;
    } finally {
      Shared.discardBeside(container, element);
      Shared.discard(offset);
    }
  }

  private static Object element(Object container, Object offset, ReadMode reading, Run run) {
    if (container instanceof PhpArray array) {
      Object key = Keys.of(offset);
      Object content = array.content(key, run);
      if (content != null) {
        return toTransient(content);
      }
      if (reading == ReadMode.PLAIN) {
        warnMissing(key, run);
      }
    } else if (container instanceof CharSequence text) {
      return StringOffsets.read(text, offset, reading, run);
    } else if (container instanceof ObjectValue object) {
      throw new Fault(object.noun() + " has no elements");
    } else if (reading == ReadMode.PLAIN) {
      run.warn(
          "not-an-array",
          "cannot read ["
              + Describe.value(Describe.paid(offset, run))
              + "] of "
              + Describe.type(Cell.valueOf(container)));
    }
    return Null.NULL;
  }

  static void warnMissing(Object key, Run run) {
    run.warn("undefined-key", "undefined array key " + Describe.value(key));
  }
}
