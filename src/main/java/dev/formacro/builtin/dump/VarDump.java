package dev.formacro.builtin.dump;

import dev.formacro.value.Context;
import dev.formacro.value.FloatText;
import dev.formacro.value.ObjectValue;
import dev.formacro.value.PhpArray;
import dev.formacro.value.Ref;
import dev.formacro.value.Shared;

/** The layout of var_dump: each value with its type. */
public final class VarDump extends Dump {
  /** The mark of the element that is about to be written: an ampersand if it is a reference. */
  private String mark = "";

  public VarDump(Context context) {
    super(context);
  }

  @Override
  void scalar(Object value) {
    text.append(mark);
    if (value instanceof String string) {
      text.append("string(").append(string.length()).append(") \"").append(string).append("\"\n");
    } else if (value instanceof Long number) {
      text.append("int(").append(number).append(")\n");
    } else if (value instanceof Double number) {
      text.append("float(").append(FloatText.shortest(number, context)).append(")\n");
    } else if (value instanceof Boolean flag) {
      text.append(flag ? "bool(true)\n" : "bool(false)\n");
    } else {
      text.append("NULL\n");
    }
  }

  @Override
  void array(PhpArray array, int indent) {
    block("array(", array, indent);
  }

  @Override
  void object(ObjectValue object, int indent) {
    String opening = "object(" + object.className() + ")#" + object.id() + " (";
    withProperties(object, properties -> block(opening, properties, indent));
  }

  @Override
  void recursion(Shared value) {
    text.append("*RECURSION*\n");
  }

  @Override
  void element(PhpArray array, int at, int indent) {
    if (array.keyAt(at) instanceof String key) {
      text.append("[\"").append(key).append("\"]=>\n");
    } else {
      text.append('[').append((Long) array.keyAt(at)).append("]=>\n");
    }
    text.repeat(' ', indent);
    mark = array.contentAt(at) instanceof Ref ref && ref.isShared() ? "&" : "";
    value(array.valueAt(at), indent);
  }

  private void block(String opening, PhpArray array, int indent) {
    text.append(mark).append(opening).append(array.size()).append(") {\n");
    elements(array, indent + 2);
    text.repeat(' ', indent).append("}\n");
  }
}
