package dev.formacro.interpreter.node;

import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.value.Cell;
import dev.formacro.value.Describe;
import dev.formacro.value.Fault;
import dev.formacro.value.Keys;
import dev.formacro.value.Null;
import dev.formacro.value.ObjectValue;
import dev.formacro.value.PhpArray;
import dev.formacro.value.Ref;
import dev.formacro.value.Shared;
import org.jspecify.annotations.Nullable;

/** {@code [$a, 'k' => $b]}, which takes an array apart. */
public final class ListTarget extends Target {
  /** A nested list is by reference if any of its parts is. */
  public record Part(Expr key, Target target, boolean byReference) {}

  private final Part[] parts;

  public ListTarget(Part[] parts) {
    this.parts = parts;
  }

  public boolean takesReferences() {
    for (Part part : parts) {
      if (part.byReference) {
        return true;
      }
    }
    return false;
  }

  @Override
  Object assign(Run run, @Nullable Object[] frame, Object content) {
    Object value = Cell.valueOf(content);

    for (Part part : parts) {
      assignPart(part, value, run, frame);
    }

    return value;
  }

  /** Takes apart the array in a reference, so that parts can refer to its elements. */
  @Override
  void bind(Run run, @Nullable Object[] frame, Ref source) {

    for (Part part : parts) {
      if (part.byReference) {
        bindPart(part, source, run, frame);
      } else {
        assignPart(part, source, run, frame);
      }
    }
  }

  private static void assignPart(Part part, Object content, Run run, @Nullable Object[] frame) {
    Object offset = part.key.evalValue(run, frame);
    Object source = Cell.valueOf(content);
    run.site = part.key.site;
    Object element =
        source instanceof PhpArray || source instanceof ObjectValue
            ? Index.read(source, offset, ReadMode.PLAIN, run)
            : Null.NULL;
    Shared.discard(offset);
    Assignments.store(part.target, Expr.toStorable(element), run, frame);
  }

  private static void bindPart(Part part, Ref source, Run run, @Nullable Object[] frame) {
    Object offset = part.key.evalValue(run, frame);
    run.site = part.key.site;
    if (source.get() == Null.NULL) {
      source.set(new PhpArray());
    } else if (!(source.get() instanceof PhpArray)) {
      throw new Fault("cannot refer to an element of " + Describe.typed(source.get()));
    }
    Ref element = source.arrayToChange(run).reference(Keys.of(offset), run);
    Assignments.bind(part.target, element, run, frame);
  }
}
