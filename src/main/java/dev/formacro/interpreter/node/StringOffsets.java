package dev.formacro.interpreter.node;

import dev.formacro.interpreter.runtime.Run;
import dev.formacro.value.Bytes;
import dev.formacro.value.Convert;
import dev.formacro.value.Describe;
import dev.formacro.value.Fault;
import dev.formacro.value.GrowingText;
import dev.formacro.value.Null;
import dev.formacro.value.NumericText;
import dev.formacro.value.Shared;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code $text[offset]}, which is one byte. */
final class StringOffsets {
  private StringOffsets() {}

  static Object read(CharSequence text, Object offset, ReadMode reading, Run run) {
    Long wanted = offset instanceof Long number ? number : position(offset, reading, run);
    if (wanted == null) {
      return Null.NULL;
    }
    long at = wanted < 0 ? wanted + text.length() : wanted;
    if (at >= 0 && at < text.length()) {
      return Bytes.of(text.charAt((int) at));
    }
    if (reading != ReadMode.PLAIN) {
      return Null.NULL;
    }
    warnOutside(wanted, text, run);
    return "";
  }

  /** Assigns a byte of the text that a place holds, and returns the byte. */
  static Object assign(
      Place place,
      CharSequence text,
      Object offset,
      Object value,
      Run run,
      @Nullable Object[] frame) {
    long wanted = Objects.requireNonNull(position(offset, ReadMode.PLAIN, run));
    long at = wanted < 0 ? wanted + text.length() : wanted;
    if (at < 0) {
      warnOutside(wanted, text, run);
      return Null.NULL;
    }
    String bytes = Convert.toText(value, run);
    if (bytes.isEmpty()) {
      throw new Fault("cannot assign an empty string to an offset in a string");
    } else if (bytes.length() > 1) {
      run.warn(
          "only the first byte is assigned to an offset in a string; if this field is a list, pass it as one");
    }
    place.assign(run, frame, GrowingText.withByte(text, at, bytes.charAt(0), run));
    return Bytes.of(bytes.charAt(0));
  }

  private static void warnOutside(long offset, CharSequence text, Run run) {
    run.warn(
        "undefined-offset",
        "offset " + offset + " is outside a string of " + text.length() + " bytes");
  }

  /** Returns null where a quiet read finds nothing. */
  private static @Nullable Long position(Object offset, ReadMode reading, Run run) {
    if (offset instanceof String text) {
      if (NumericText.whole(text, run) instanceof Long number) {
        return number;
      }
      if (reading != ReadMode.PROBING && NumericText.leading(text, run) instanceof Long number) {
        run.warn(Describe.quote(text) + " is not a whole number, as an offset in a string must be");
        return number;
      }
    } else if (!(offset instanceof Shared)) {
      if (reading == ReadMode.PLAIN && !(offset instanceof Long)) {
        run.warn(
            "an offset in a string must be a whole number, not "
                + Describe.typed(Describe.paid(offset, run)));
      }
      return Convert.toInt(offset, run);
    }
    if (reading == ReadMode.PROBING || (reading == ReadMode.QUIET && offset instanceof String)) {
      return null;
    }
    throw new Fault(
        "a string has no element " + Describe.value(offset) + "; its offsets are whole numbers");
  }
}
