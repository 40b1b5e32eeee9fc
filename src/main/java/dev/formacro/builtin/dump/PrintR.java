package dev.formacro.builtin.dump;

import dev.formacro.value.Context;
import dev.formacro.value.Convert;
import dev.formacro.value.ObjectValue;
import dev.formacro.value.PhpArray;
import dev.formacro.value.Shared;

/** The layout of print_r: scalars as echo prints them. */
public final class PrintR extends Dump {
  public PrintR(Context context) {
    super(context);
  }

  @Override
  void scalar(Object value) {
    text.append(Convert.toText(value, context));
  }

  @Override
  void array(PhpArray array, int indent) {
    block(title(array), array, indent);
  }

  @Override
  void object(ObjectValue object, int indent) {
    withProperties(object, properties -> block(title(object), properties, indent));
  }

  @Override
  void recursion(Shared value) {
    text.append(title(value)).append(" *RECURSION*");
  }

  @Override
  void element(PhpArray array, int at, int indent) {
    text.append('[').append(Convert.toText(array.keyAt(at), context)).append("] => ");
    value(array.valueAt(at), indent + 4);
    text.append('\n');
  }

  private void block(String title, PhpArray array, int indent) {
    text.append(title).repeat(' ', indent).append("(\n");
    elements(array, indent + 4);
    text.repeat(' ', indent).append(")\n");
  }

  private static String title(Shared value) {
    return value instanceof ObjectValue object ? object.className() + " Object\n" : "Array\n";
  }
}
