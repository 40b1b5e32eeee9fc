package dev.formacro.interpreter.node;

import dev.formacro.binding.HostList;
import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.interpreter.runtime.Stmt;
import dev.formacro.value.Describe;
import dev.formacro.value.ObjectValue;
import dev.formacro.value.PhpArray;
import dev.formacro.value.Ref;
import dev.formacro.value.Shared;
import org.jspecify.annotations.Nullable;

/** {@code foreach} by value, which walks the array as it was at the start. */
public final class Foreach extends Stmt {
  private final Expr subject;
  private final @Nullable Target key;
  private final Target value;
  private final Block body;
  private final int price;

  public Foreach(
      int site, Expr subject, @Nullable Target key, Target value, Block body, int price) {
    super(site);
    this.subject = subject;
    this.key = key;
    this.value = value;
    this.body = body;
    this.price = price;
  }

  @Override
  public @Nullable Object execute(Run run, @Nullable Object[] frame) {
    Object walked = subject.evalValue(run, frame);
    if (!(walked instanceof PhpArray array)) {
      warnNotAnArray(walked, subject.site, run);
      Shared.discard(walked);
      return null;
    }
    Object signal = null;
    Shared.retain(array);
    try {
      signal =
          array.borrowed() instanceof HostList list
              ? walk(list, array, run, frame)
              : walk(array, run, frame);
      return Jump.after(signal);
    } finally {
      Shared.releaseBeside(array, signal);
    }
  }

  static void warnNotAnArray(Object value, int site, Run run) {
    if (value instanceof ObjectValue) {
      return; // No class has public properties.
    }
    run.site = site;
    run.warn(
        "not-an-array", "foreach needs an array, not " + Describe.typed(Describe.paid(value, run)));
  }

  private @Nullable Object walk(
      HostList list, PhpArray changes, Run run, @Nullable Object[] frame) {
    int slot = value instanceof VariablePlace variable ? variable.slot : -1;
    for (int i = 0, size = list.size(); i < size; i++) {
      run.pay(price, site);
      int changed = changes.ownCount() == 0 ? -1 : changes.ownPosition((long) i);
      if (changed >= 0) {
        store(value, Expr.toTransient(changes.contentAt(changed)), run, frame);
      } else if (slot < 0 || frame[slot] instanceof Ref) {
        store(value, list.element(i), run, frame);
      } else {
        list.putElement(i, frame, slot);
      }
      if (key != null) {
        store(key, (long) i, run, frame);
      }
      Object signal = body.execute(run, frame);
      if (!Jump.goesOn(signal)) {
        return signal;
      }
    }
    return null;
  }

  private @Nullable Object walk(PhpArray array, Run run, @Nullable Object[] frame) {
    for (int at = array.first(); at >= 0; at = array.next(at)) {
      run.pay(price, site);
      store(value, Expr.toTransient(array.contentAt(at)), run, frame);
      if (key != null) {
        store(key, array.keyAt(at), run, frame);
      }
      Object signal = body.execute(run, frame);
      if (!Jump.goesOn(signal)) {
        return signal;
      }
    }
    return null;
  }

  private static void store(Target target, Object content, Run run, @Nullable Object[] frame) {
    if (target instanceof VariablePlace variable) {
      variable.assign(run, frame, content);
    } else {
      Assignments.store(target, content, run, frame);
    }
  }
}
