package dev.formacro.browser.runtime;

import java.io.PrintStream;
import java.util.Arrays;
import java.util.Locale;

/**
 * Keeps java.util.Formatter and its locale data out of the module. Only ANTLR formats, and only for
 * its own debugging, so a format is simply followed by its values.
 */
public final class Formats {
  private Formats() {}

  @StandIn("java.lang.String")
  public static String format(String format, Object[] values) {
    return format + " " + Arrays.toString(values);
  }

  @StandIn("java.lang.String")
  public static String format(Locale unused, String format, Object[] values) {
    return format(format, values);
  }

  @StandIn("java.io.PrintStream")
  public static PrintStream format(PrintStream out, Locale unused, String format, Object[] values) {
    return format(out, format, values);
  }

  @StandIn("java.io.PrintStream")
  public static PrintStream format(PrintStream out, String format, Object[] values) {
    out.print(format(format, values));
    return out;
  }
}
