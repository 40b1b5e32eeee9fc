package dev.formacro.builtin.printf;

import dev.formacro.value.Bytes;
import dev.formacro.value.Context;
import dev.formacro.value.Describe;
import dev.formacro.value.Fault;
import dev.formacro.value.TextBuilder;
import java.util.List;

/** Reads a format, whose fields are {@code %[position$][flags][width][.precision]conversion}. */
public final class Printf {
  private static final int STEPS_PER_FIELD = 3;
  private static final int END = -1;

  /** The position of a field that names none, and so takes the next value. */
  private static final int NEXT = -1;

  private final String format;
  private final List<Object> values;
  private final Context context;
  private int at;
  private int valuesTaken;

  private Printf(String format, List<Object> values, Context context) {
    this.format = format;
    this.values = values;
    this.context = context;
  }

  /** Returns a format with its fields filled in, and pays for it. */
  public static String format(String format, List<Object> values, Context context) {
    context.scan(format.length());
    return new Printf(format, values, context).fill();
  }

  private String fill() {
    TextBuilder text = new TextBuilder(context);
    for (int sign = format.indexOf('%'); sign >= 0; sign = format.indexOf('%', at)) {
      text.append(format, at, sign);
      at = sign + 1;
      if (skip('%')) {
        context.spend(1);
        text.append('%');
      } else {
        field(text);
        context.spend(STEPS_PER_FIELD + (at - sign) / 4);
      }
    }
    return text.append(format, at, format.length()).build();
  }

  private void field(TextBuilder text) {
    int position = position();
    Field field = new Field(text, context);
    flags(field);
    field.width = skip('*') ? numberFromValues("width", 0) : number("width");
    if (skip('.')) {
      if (skip('*')) {
        field.precision = numberFromValues("precision", Field.SHORTEST);
      } else if (Bytes.isDigit(peek())) {
        field.precision = number("precision");
      }
    }
    skip('l');
    if (peek() == END) {
      throw new Fault("$format ends in the middle of a field; write %% for a percent sign");
    }
    field.write(format.charAt(at++), value(position));
  }

  private void flags(Field field) {
    for (; ; at++) {
      switch (peek()) {
        case ' ', '0' -> field.padding = format.charAt(at);
        case '-' -> field.alignsLeft = true;
        case '+' -> field.showsPlus = true;
        case '\'' -> {
          if (++at == format.length()) {
            throw new Fault("$format ends with ', which must be followed by a padding character");
          }
          field.padding = format.charAt(at);
        }
        default -> {
          return;
        }
      }
    }
  }

  /** Reads the likes of {@code 2$}, and returns the value's index. */
  private int position() {
    int end = at;
    while (end < format.length() && Bytes.isDigit(format.charAt(end))) {
      end++;
    }
    if (end == at || !format.startsWith("$", end)) {
      return NEXT;
    }
    int position = number("position");
    if (position == 0) {
      throw new Fault("the positions in $format start at %1$, but it has %0$");
    }
    at++;
    return position - 1;
  }

  private int number(String role) {
    long number = 0;
    while (Bytes.isDigit(peek())) {
      number = number * 10 + (format.charAt(at++) - '0');
      if (number >= Integer.MAX_VALUE) {
        throw new Fault("a " + role + " in $format must be less than " + Integer.MAX_VALUE);
      }
    }
    return (int) number;
  }

  private int numberFromValues(String role, int least) {
    Object value = value(position());
    if (value instanceof Long number && number >= least && number <= Integer.MAX_VALUE) {
      return number.intValue();
    }
    String range = "from " + least + " to " + Integer.MAX_VALUE;
    throw new Fault(
        "the " + role + " for a * must be an int " + range + ", but got " + Describe.typed(value));
  }

  private Object value(int position) {
    int index = position == NEXT ? valuesTaken++ : position;
    if (index >= values.size()) {
      String needed = index == 0 ? "a value" : "at least " + (index + 1) + " values";
      throw new Fault(
          "$format needs " + needed + ", but got " + values.size() + "; a percent sign is %%");
    }
    return values.get(index);
  }

  private boolean skip(char expected) {
    boolean found = peek() == expected;
    if (found) {
      at++;
    }
    return found;
  }

  private int peek() {
    return at < format.length() ? format.charAt(at) : END;
  }
}
