package dev.formacro.binding;

import dev.formacro.limit.meter.Budget;
import dev.formacro.value.FloatDigits;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/** The host's objects that a macro sees as a number or as text. Texts are Java text here. */
public final class HostScalars {
  private static final int FLOAT_DIGITS = 9;
  private static final int FORMAT_STEPS = 4;

  private HostScalars() {}

  static boolean isWhole(@Nullable Object raw) {
    return raw instanceof Long
        || raw instanceof Integer
        || raw instanceof Short
        || raw instanceof Byte;
  }

  /** Converts an object whose value is small, or returns null. */
  public static @Nullable Object convert(Object raw, Budget budget) {
    if (isWhole(raw)) {
      return ((Number) raw).longValue();
    } else if (raw instanceof Float number) {
      return widen(number, budget);
    } else if (raw instanceof Enum<?> constant) {
      return constant.name();
    } else if (raw instanceof Character || isTime(raw)) {
      budget.spend(FORMAT_STEPS);
      // A region's name in brackets is Java's addition to ISO 8601.
      return (raw instanceof ZonedDateTime time ? time.toOffsetDateTime() : raw).toString();
    }
    return null;
  }

  /** Converts an object whose text may be long, and pays first; or returns null. */
  static @Nullable String longText(Object raw, Budget budget) {
    if (raw instanceof CharSequence text) {
      budget.scan(text.length());
      budget.allocate(raw instanceof String ? 0 : text.length());
      return text.toString();
    }
    BigDecimal exact =
        raw instanceof BigInteger whole
            ? new BigDecimal(whole)
            : raw instanceof BigDecimal decimal ? decimal : null;
    if (exact == null) {
      return null;
    }
    long digits = exact.unscaledValue().bitLength() / 3 + 1L;
    budget.spend(FORMAT_STEPS + digits * (1 + digits / 4000));
    budget.allocateString(digits + Math.abs((long) exact.scale()));
    return exact.toPlainString();
  }

  private static boolean isTime(Object raw) {
    return raw instanceof LocalDate
        || raw instanceof LocalDateTime
        || raw instanceof LocalTime
        || raw instanceof Instant
        || raw instanceof OffsetDateTime
        || raw instanceof OffsetTime
        || raw instanceof ZonedDateTime
        || raw instanceof Year
        || raw instanceof YearMonth
        || raw instanceof MonthDay
        || raw instanceof Duration
        || raw instanceof Period
        || raw instanceof ZoneId;
  }

  /** Returns the decimal that a float stands for: 0.1f is 0.1, not 0.10000000149. */
  private static double widen(float number, Budget budget) {
    for (int count = 1; count <= FLOAT_DIGITS && number != 0 && Float.isFinite(number); count++) {
      budget.spend(FloatDigits.cost(number));
      FloatDigits decimal = FloatDigits.significant(number, count);
      double wide = decimal.toDecimal().doubleValue();
      if ((float) wide == Math.abs(number)) {
        return number < 0 ? -wide : wide;
      }
    }
    return number;
  }
}
