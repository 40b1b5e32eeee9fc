package dev.formacro.builtin.dump;

import dev.formacro.value.Context;
import dev.formacro.value.FloatText;
import dev.formacro.value.ObjectValue;
import dev.formacro.value.PhpArray;
import dev.formacro.value.Shared;

/** The layout of var_export: source code that gives the value again. */
public final class VarExport extends Dump {
  public VarExport(Context context) {
    super(context);
  }

  @Override
  void scalar(Object value) {
    if (value instanceof String string) {
      quote(string);
    } else if (value instanceof Long number) {
      // The digits of the smallest int, without their sign, would read as a float.
      text.append(number == Long.MIN_VALUE ? -Long.MAX_VALUE + "-1" : number.toString());
    } else if (value instanceof Double number) {
      String digits = FloatText.shortest(number, context);
      text.append(digits).append(Double.isFinite(number) && digits.indexOf('.') < 0 ? ".0" : "");
    } else {
      text.append(value instanceof Boolean flag ? flag.toString() : "NULL");
    }
  }

  @Override
  void array(PhpArray array, int indent) {
    open("array (\n", indent);
    elements(array, indent + 2);
    text.repeat(' ', indent).append(')');
  }

  @Override
  void object(ObjectValue object, int indent) {
    open("\\" + object.className() + "::__set_state(array(\n", indent);
    text.repeat(' ', indent).append("))");
  }

  @Override
  void recursion(Shared value) {
    context.warn("an array that contains itself cannot be written as code; NULL takes its place");
    text.append("NULL");
  }

  @Override
  void element(PhpArray array, int at, int indent) {
    if (array.keyAt(at) instanceof String key) {
      quote(key);
    } else {
      text.append((Long) array.keyAt(at));
    }
    text.append(" => ");
    value(array.valueAt(at), indent);
    text.append(",\n");
  }

  private void open(String opening, int indent) {
    text.append(indent > 0 ? "\n" : "").repeat(' ', indent).append(opening);
  }

  private void quote(String string) {
    context.spend(string.length() / 4);
    text.append('\'');
    for (int i = 0; i < string.length(); i++) {
      char b = string.charAt(i);
      switch (b) {
        case '\'', '\\' -> text.append('\\').append(b);
        case '\0' -> text.append("' . \"\\0\" . '");
        default -> text.append(b);
      }
    }
    text.append('\'');
  }
}
