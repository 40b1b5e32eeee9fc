package dev.formacro.builtin.registry;

import dev.formacro.value.Fault;

/** The checks of arguments that many functions share. Each takes the parameter's name first. */
public final class Require {
  private Require() {}

  public static void atLeast(String parameter, long value, long least) {
    if (value < least) {
      throw new Fault("$" + parameter + " must be " + least + " or more, but got " + value);
    }
  }

  public static void notEmpty(String parameter, String value) {
    if (value.isEmpty()) {
      throw new Fault("$" + parameter + " must not be empty");
    }
  }
}
