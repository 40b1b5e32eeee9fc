package dev.formacro.interpreter.node;

import dev.formacro.binding.HostData;
import dev.formacro.binding.KeyPath;
import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.interpreter.runtime.FloatCell;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.limit.meter.Abort;
import dev.formacro.value.Ref;
import dev.formacro.value.Shared;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The nodes that assign. */
public final class Assignments {
  private Assignments() {}

  /** Prepares a target and assigns it a content that is already known. */
  static void store(Target target, Object content, Run run, @Nullable Object[] frame) {
    Shared.retain(content);
    try {
      target.prepare(run, frame);
      target.assign(run, frame, content);
    } finally {
      Shared.release(content);
    }
  }

  /** Prepares a target and makes it share the reference of an element. */
  static void bind(Target target, Ref element, Run run, @Nullable Object[] frame) {
    Shared.retain(element);
    try {
      target.prepare(run, frame);
      target.bind(run, frame, element);
    } finally {
      Shared.release(element);
    }
  }

  /** {@code $a = value} */
  public static final class ToVariable extends Expr {
    private final int slot;
    private final Expr value;

    public ToVariable(int site, int slot, Expr value) {
      super(site);
      this.slot = slot;
      this.value = value;
    }

    @Override
    public Object compute(Run run, @Nullable Object[] frame) {
      Object raw = Arithmetic.evalRawOfFloats(value, run, frame);
      Object result = raw instanceof FloatCell ? raw : value.rawToTransient(raw, run, frame);
      if (!(result instanceof FloatCell real)) {
        Ref.assign(frame, slot, result);
      } else if (frame[slot] instanceof FloatCell own) {
        own.value = real.value;
      } else {
        Ref.assign(
            frame, slot, frame[slot] instanceof Ref ? real.get() : new FloatCell(real.value));
      }
      return result;
    }
  }

  /** {@code $a[key] = value} and {@code [$a, $b] = value} */
  public static final class ToTarget extends Expr {
    private final Target target;
    private final Expr value;
    private final boolean prepared;

    public ToTarget(int site, Target target, Expr value, boolean prepared) {
      super(site);
      this.target = target;
      this.value = value;
      this.prepared = prepared;
    }

    @Override
    public Object compute(Run run, @Nullable Object[] frame) {
      if (!prepared) {
        target.prepare(run, frame);
      }
      return assign(value.evalStorable(run, frame), run, frame);
    }

    private Object assign(Object content, Run run, @Nullable Object[] frame) {
      Shared.retain(content); // In $a[] = $a, this makes the target a copy.
      Object result = null;
      try {
        result = target.assign(run, frame, content);
        return result;
      } finally {
        Shared.releaseBeside(content, result);
      }
    }
  }

  /** {@code $a['b'][0] = value}, with constant keys, which the host's data can often just note. */
  public static final class ToPath extends Expr {
    private final ToTarget general;
    private final int slot;
    private final KeyPath keys;
    private final String dotted;

    public ToPath(ToTarget general, int slot, KeyPath keys, String dotted) {
      super(general.site);
      this.general = general;
      this.slot = slot;
      this.keys = keys;
      this.dotted = dotted;
    }

    @Override
    public Object compute(Run run, @Nullable Object[] frame) {
      Object content = general.value.evalStorable(run, frame);
      return frame[slot] instanceof HostData data && data.write(keys, dotted, content)
          ? content
          : general.assign(content, run, frame);
    }
  }

  /** Prepares a place for a node that both reads and assigns it, as {@code ??=} does. */
  public static final class Preparing extends Expr {
    private final Place place;
    private final Expr use;

    public Preparing(Place place, Expr use) {
      super(use.site);
      this.place = place;
      this.use = use;
    }

    @Override
    public Object compute(Run run, @Nullable Object[] frame) {
      place.prepare(run, frame);
      return use.compute(run, frame);
    }
  }

  /** {@code target = &source} */
  public static final class Binding extends Expr {
    private final Target target;
    private final ReferenceTo source;

    public Binding(int site, Target target, ReferenceTo source) {
      super(site);
      this.target = target;
      this.source = source;
    }

    @Override
    public Object compute(Run run, @Nullable Object[] frame) {
      return dereference(evalReferable(run, frame));
    }

    @Override
    public Ref evalReferable(Run run, @Nullable Object[] frame) {
      target.prepare(run, frame);
      Ref ref = source.compute(run, frame);
      Shared.retain(ref);
      try {
        target.bind(run, frame, ref);
      } catch (Abort abort) {
        Shared.release(ref);
        throw abort;
      }
      Shared.handOver(ref);
      return ref;
    }
  }

  /** {@code &source}. It alone computes a {@link Ref}, for the few nodes that ask for one. */
  public static final class ReferenceTo extends Expr {
    private final @Nullable Place place;
    private final @Nullable Expr value;

    /** It takes a place; or else a value, which is a reference only if a function returns one. */
    public ReferenceTo(int site, @Nullable Place place, @Nullable Expr value) {
      super(site);
      this.place = place;
      this.value = value;
    }

    @Override
    public Ref compute(Run run, @Nullable Object[] frame) {
      if (place != null) {
        place.prepare(run, frame);
        return place.reference(run, frame);
      }
      Object content = Objects.requireNonNull(value).evalReferable(run, frame);
      if (content instanceof Ref ref) {
        return ref;
      }
      run.site = site;
      run.warn("a reference needs a variable; store this value in one first");
      return new Ref(content);
    }
  }
}
