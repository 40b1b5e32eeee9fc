package dev.formacro.builtin.array;

import static dev.formacro.builtin.registry.Parameter.mixed;
import static dev.formacro.builtin.registry.Parameter.number;

import dev.formacro.builtin.registry.Environment;
import dev.formacro.builtin.registry.Family;
import dev.formacro.value.Bytes;
import dev.formacro.value.Convert;
import dev.formacro.value.Describe;
import dev.formacro.value.Fault;
import dev.formacro.value.NumericText;
import dev.formacro.value.PhpArray;

/** {@code range}, which counts in integers, floats or bytes, as its arguments suggest. */
public final class RangeFunction {
  private RangeFunction() {}

  public static void declare(Family family) {
    family.add(
        "range",
        "Lists the numbers or letters from one to another, both included.",
        mixed("start"),
        mixed("end"),
        number("step").or(1L),
        RangeFunction::range);
  }

  private static Object range(Environment env, Object start, Object end, Number step) {
    boolean real = start instanceof Double || end instanceof Double || step instanceof Double;
    double stride = Math.abs(step.doubleValue());
    if (start instanceof String from
        && !from.isEmpty()
        && end instanceof String to
        && !to.isEmpty()) {
      Number first = NumericText.whole(from, env);
      Number last = NumericText.whole(to, env);
      real |= first instanceof Double || last instanceof Double;
      if (!real && first == null && last == null) {
        return letters(env, from.charAt(0), to.charAt(0), stride);
      }
    }
    return real
        ? floats(env, Convert.toFloat(start, env), Convert.toFloat(end, env), stride)
        : integers(env, Convert.toInt(start, env), Convert.toInt(end, env), stride);
  }

  private static PhpArray letters(Environment env, int start, int end, double stride) {
    PhpArray letters = integers(env, start, end, start == end ? 1 : stride);
    for (int at = letters.first(); at >= 0; at = letters.next(at)) {
      letters.putAt(at, Bytes.of(((Long) letters.valueAt(at)).intValue()));
    }
    return letters;
  }

  private static PhpArray integers(Environment env, long start, long end, double stride) {
    long step = Convert.fitsInt(stride) ? (long) stride : 0;
    long distance = start < end ? end - start : start - end; // Unsigned.
    if (step == 0 || (distance > 0 && distance < step)) {
      throw badStep(stride);
    }
    long strides = unsignedQuotient(distance, step);
    PhpArray range = PhpArray.withRoom(strides < 0 ? strides : strides + 1, env);
    long signedStep = start < end ? step : -step;
    for (long i = 0; i <= strides; i++) {
      range.append(start + i * signedStep, env);
    }
    return range;
  }

  private static long unsignedQuotient(long dividend, long divisor) {
    return dividend >= 0 ? dividend / divisor : Long.divideUnsigned(dividend, divisor);
  }

  private static PhpArray floats(Environment env, double start, double end, double stride) {
    if (Double.isInfinite(start) || Double.isInfinite(end)) {
      throw new Fault(
          "$start and $end must be finite, but got "
              + Describe.value(start)
              + " and "
              + Describe.value(end));
    }
    double distance = Math.abs(end - start);
    if (distance == 0 || Double.isNaN(distance)) {
      return PhpArray.listOf(env, start);
    }
    if (stride == 0 || distance < stride) {
      throw badStep(stride);
    }
    double exactSize = distance / stride + 1;
    if (Double.isNaN(exactSize)) {
      return PhpArray.EMPTY;
    }
    long size = Convert.fitsInt(exactSize) ? Math.round(exactSize) : Long.MAX_VALUE;
    PhpArray range = PhpArray.withRoom(size, env);
    for (long i = 0; i < size; i++) {
      double element = i == 0 ? start : start < end ? start + i * stride : start - i * stride;
      if (start < end ? element > end : element < end) {
        break;
      }
      range.append(element, env);
    }
    return range;
  }

  private static Fault badStep(double stride) {
    return new Fault(
        stride == 0
            ? "$step must not be 0"
            : "$step must not be larger than the distance from $start to $end");
  }
}
