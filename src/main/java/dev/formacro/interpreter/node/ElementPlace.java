package dev.formacro.interpreter.node;

import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.interpreter.runtime.Local;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.value.Cell;
import dev.formacro.value.Convert;
import dev.formacro.value.Describe;
import dev.formacro.value.Fault;
import dev.formacro.value.Keys;
import dev.formacro.value.Null;
import dev.formacro.value.PhpArray;
import dev.formacro.value.Ref;
import org.jspecify.annotations.Nullable;

/** {@code base[key]} or {@code base[]}, as something to write to. */
public final class ElementPlace extends Place {
  public static final String CANNOT_READ = "[] adds an element, and cannot be read";

  private final Place base;

  /** A literal or a variable, which is safe to read while the way to the element is half made. */
  private final @Nullable Expr key;

  /** Any other key, which {@link #prepare} puts into the spare slot that {@link #key} reads. */
  private final @Nullable Expr pending;

  private final boolean needsPreparing;

  public ElementPlace(
      int site,
      Place base,
      @Nullable Expr key,
      @Nullable Expr pending,
      boolean baseNeedsPreparing) {
    super(site);
    this.base = base;
    this.key = key;
    this.pending = pending;
    this.needsPreparing = baseNeedsPreparing || pending != null;
  }

  /**
   * Returns the quickest node for {@code ++} or {@code --} of this element, given the general one.
   */
  public Expr counter(long change, boolean wantsOld, Expr general) {
    return !needsPreparing && base instanceof VariablePlace array && key instanceof Local index
        ? new LocalElements.Counter(array.slot, index.slot, change, wantsOld, general)
        : general;
  }

  public boolean needsPreparing() {
    return needsPreparing;
  }

  @Override
  void prepare(Run run, @Nullable Object[] frame) {
    if (needsPreparing) {
      base.prepare(run, frame);
      if (pending != null && key instanceof Local spare) {
        Ref.replace(frame, spare.slot, pending.evalValue(run, frame));
      }
    }
  }

  @Override
  Object assign(Run run, @Nullable Object[] frame, Object content) {
    Object container = base.container(run, frame, false);
    if (key != null && !(container instanceof PhpArray) && container instanceof CharSequence text) {
      Object offset = key.evalValue(run, frame);
      run.site = site;
      return StringOffsets.assign(base, text, offset, Cell.valueOf(content), run, frame);
    }
    PhpArray array = asArray(container, run);
    array.assignAt(open(array, key(run, frame), run), content);
    return content;
  }

  @Override
  void bind(Run run, @Nullable Object[] frame, Ref ref) {
    PhpArray array = asArray(base.container(run, frame, false), run);
    array.putAt(open(array, key(run, frame), run), ref);
  }

  @Override
  @Nullable Object existing(Run run, @Nullable Object[] frame) {
    PhpArray array = arrayToUnsetIn(run, frame);
    return array == null ? null : find(array, key(run, frame), false, run);
  }

  @Override
  Object container(Run run, @Nullable Object[] frame, boolean warnIfUnset) {
    PhpArray array = asArray(base.container(run, frame, warnIfUnset), run);
    Object at = key(run, frame);
    Object content = find(array, at, warnIfUnset, run);
    if (content instanceof PhpArray inner && !inner.isShared() && array.borrowed() == null) {
      return inner;
    }
    Object container = writable(content, run);
    array.assignAt(open(array, at, run), container);
    return container;
  }

  @Override
  Object update(
      Run run, @Nullable Object[] frame, Change change, Object operand, boolean wantsOld) {
    PhpArray array = asArray(base.container(run, frame, true), run);
    Object at = key(run, frame);
    int position = at == null || array.borrowed() != null ? -1 : array.positionOf(at, run);
    Object old =
        Ref.skip(
            position >= 0 ? array.contentAt(position) : Convert.orNull(find(array, at, true, run)));
    Object changed = change.apply(old, operand, run);
    array.assignAt(position >= 0 ? position : open(array, at, run), changed);
    return wantsOld ? Cell.valueOf(old) : changed;
  }

  @Override
  Ref reference(Run run, @Nullable Object[] frame) {
    PhpArray array = asArray(base.container(run, frame, false), run);
    Object at = key(run, frame);
    return at == null ? array.referenceAt(array.openNext(run)) : array.reference(at, run);
  }

  @Override
  void unset(Run run, @Nullable Object[] frame) {
    PhpArray array = arrayToUnsetIn(run, frame);
    Object at = array == null ? null : key(run, frame);
    if (array != null && at != null) {
      asArray(base.container(run, frame, false), run).remove(at, run);
    }
  }

  @Override
  public Expr reader(ReadMode reading) {
    if (key == null) {
      return new DeferredFault(site, CANNOT_READ);
    }
    return new Index(site, base.reader(reading.ofBase()), key, reading);
  }

  private @Nullable PhpArray arrayToUnsetIn(Run run, @Nullable Object[] frame) {
    Object value = Cell.valueOf(Convert.orNull(base.existing(run, frame)));
    run.site = site;
    if (value instanceof PhpArray array) {
      return array;
    } else if (value == Null.NULL || value.equals(false)) {
      return null;
    }
    throw new Fault(
        "cannot unset an element of " + Describe.typed(value) + ", which is not an array");
  }

  /** Returns null for {@code []}. */
  private @Nullable Object key(Run run, @Nullable Object[] frame) {
    Object offset = key == null ? null : key.evalValue(run, frame);
    run.site = site;
    return offset == null ? null : Keys.of(offset);
  }

  private static @Nullable Object find(
      PhpArray array, @Nullable Object key, boolean warnIfUnset, Run run) {
    Object content = key == null ? null : array.content(key, run);
    if (content == null && key != null && warnIfUnset) {
      Index.warnMissing(key, run);
    }
    return content;
  }

  private static int open(PhpArray array, @Nullable Object key, Run run) {
    return key == null ? array.openNext(run) : array.open(key, run);
  }

  private PhpArray asArray(Object container, Run run) {
    if (container instanceof PhpArray array) {
      return array;
    }
    run.site = site;
    throw new Fault(
        Describe.typed(Cell.valueOf(container))
            + " is not an array; of a string, only single bytes can be assigned");
  }
}
