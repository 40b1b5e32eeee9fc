package dev.formacro.interpreter.node;

import dev.formacro.interpreter.runtime.Run;
import dev.formacro.interpreter.runtime.Stmt;
import dev.formacro.value.ElementCursor;
import dev.formacro.value.Null;
import dev.formacro.value.PhpArray;
import dev.formacro.value.Ref;
import dev.formacro.value.Shared;
import org.jspecify.annotations.Nullable;

/** {@code foreach} by reference, which follows the array as the body changes it. */
public final class ForeachByReference extends Stmt {
  private final Place subject;
  private final @Nullable Target key;
  private final Target value;
  private final Block body;
  private final int price;

  public ForeachByReference(
      int site, Place subject, @Nullable Target key, Target value, Block body, int price) {
    super(site);
    this.subject = subject;
    this.key = key;
    this.value = value;
    this.body = body;
    this.price = price;
  }

  @Override
  public @Nullable Object execute(Run run, @Nullable Object[] frame) {
    subject.prepare(run, frame);
    if (subject instanceof VariablePlace && subject.existing(run, frame) == null) {
      Foreach.warnNotAnArray(Null.NULL, site, run);
      return null;
    }
    Ref holder = subject.reference(run, frame);
    Shared.retain(holder);
    ElementCursor cursor = run.startWalk(holder);
    Object signal = null;
    try {
      while (Jump.goesOn(signal)) {
        run.pay(price, site);
        if (!(holder.get() instanceof PhpArray)) {
          Foreach.warnNotAnArray(holder.get(), site, run);
          break;
        }
        PhpArray array = holder.arrayToChange(run);
        Ref element = cursor.advance(array, run);
        if (element == null) {
          break;
        }
        Object index = array.keyAt(cursor.position());
        Assignments.bind(value, element, run, frame);
        if (key != null) {
          Assignments.store(key, index, run, frame);
        }
        signal = body.execute(run, frame);
      }
      return Jump.after(signal);
    } finally {
      run.endWalk(cursor);
      Shared.releaseBeside(holder, signal);
    }
  }
}
