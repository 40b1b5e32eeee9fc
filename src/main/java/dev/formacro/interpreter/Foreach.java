package dev.formacro.interpreter;

import dev.formacro.binding.HostList;
import dev.formacro.value.Closure;
import dev.formacro.value.Describe;
import dev.formacro.value.Null;
import dev.formacro.value.PhpArray;
import dev.formacro.value.Ref;
import dev.formacro.value.Shared;
import org.jspecify.annotations.Nullable;

/** {@code foreach} by value, which walks the array as it was at the start. */
final class Foreach extends Step {
  private final Expr subject;
  private final @Nullable Target key;
  private final Target value;
  private final Block body;
  private final int price;

  Foreach(int site, Expr subject, @Nullable Target key, Target value, Block body, int price) {
    super(site);
    this.subject = subject;
    this.key = key;
    this.value = value;
    this.body = body;
    this.price = price;
  }

  @Override
  @Nullable Object execute(Run run, @Nullable Object[] frame) {
    Object walked = subject.eval(run, frame);
    if (!(walked instanceof PhpArray array)) {
      warnNotAnArray(walked, subject.site, run);
      return null;
    }
    Shared.retain(array);
    Object signal = null;
    if (array.borrowed() instanceof HostList list && array.ownCount() == 0) {
      for (int i = 0; i < list.size() && Jump.goesOn(signal); i++) {
        run.pay(price, site);
        signal =
            round(
                key == null ? Null.NULL : Long.valueOf(i),
                value instanceof VariablePlace variable && !(frame[variable.slot] instanceof Ref)
                    ? list.elementFor(frame[variable.slot], i)
                    : list.element(i),
                run,
                frame);
      }
    } else {
      for (int at = array.first(); at >= 0 && Jump.goesOn(signal); at = array.next(at)) {
        run.pay(price, site);
        signal =
            round(
                key == null ? Null.NULL : array.keyAt(at),
                Expr.open(array.contentAt(at)),
                run,
                frame);
      }
    }
    Shared.release(array);
    return Jump.after(signal);
  }

  static void warnNotAnArray(Object value, int site, Run run) {
    if (value instanceof Closure) {
      return; // To PHP it is an object without properties.
    }
    run.site = site;
    run.warn(
        "not-an-array", "foreach needs an array, not " + Describe.typed(Describe.paid(value, run)));
  }

  private @Nullable Object round(Object index, Object element, Run run, @Nullable Object[] frame) {
    if (value instanceof VariablePlace variable) {
      variable.assign(run, frame, element);
    } else {
      Assignments.store(value, element, run, frame);
    }
    if (key != null) {
      Assignments.store(key, index, run, frame);
    }
    return body.execute(run, frame);
  }
}
