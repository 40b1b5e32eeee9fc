package dev.formacro.builtin.dump;

import dev.formacro.value.Ancestors;
import dev.formacro.value.Context;
import dev.formacro.value.ObjectValue;
import dev.formacro.value.PhpArray;
import dev.formacro.value.Shared;
import dev.formacro.value.TextBuilder;
import java.util.function.Consumer;

/** The walk that all layouts share. An instance writes one value. */
public abstract class Dump {
  private static final int STEPS_PER_ELEMENT = 3;

  final Context context;
  final TextBuilder text;
  private final Ancestors ancestors;

  Dump(Context context) {
    this.context = context;
    this.text = new TextBuilder(context);
    this.ancestors = new Ancestors(context);
  }

  /** Returns a value's text, and pays for it. */
  public final String of(Object value) {
    context.spend(STEPS_PER_ELEMENT);
    value(value, 0);
    return text.build();
  }

  abstract void scalar(Object value);

  abstract void array(PhpArray array, int indent);

  abstract void object(ObjectValue object, int indent);

  /** Writes what stands for an array or an object within itself. */
  abstract void recursion(Shared value);

  abstract void element(PhpArray array, int at, int indent);

  /** Writes a value whose further lines start with a number of spaces. */
  final void value(Object value, int indent) {
    if (!(value instanceof Shared container)) {
      scalar(value);
    } else if (!ancestors.enter(container)) {
      recursion(container);
    } else {
      if (container instanceof PhpArray array) {
        array(array, indent);
      } else {
        object((ObjectValue) container, indent);
      }
      ancestors.leave();
    }
  }

  /** Writes an object's properties, and lets go of the references among them. */
  final void withProperties(ObjectValue object, Consumer<PhpArray> layout) {
    PhpArray properties = object.debugProperties();
    layout.accept(properties);
    Shared.discard(properties);
  }

  final void elements(PhpArray array, int indent) {
    context.spend((array.size() + 1L) * STEPS_PER_ELEMENT);
    for (int at = array.first(); at >= 0; at = array.next(at)) {
      text.repeat(' ', indent);
      element(array, at, indent);
    }
  }
}
