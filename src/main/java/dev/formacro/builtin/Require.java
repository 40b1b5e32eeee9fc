package dev.formacro.builtin;

import dev.formacro.value.Fault;

/** The checks of arguments that many functions share. Each takes the parameter's name first. */
final class Require {
  private Require() {}

  static void atLeast(String parameter, long value, long least) {
    if (value < least) {
      throw new Fault("$" + parameter + " must be " + least + " or more, but got " + value);
    }
  }

  static void notEmpty(String parameter, String value) {
    if (value.isEmpty()) {
      throw new Fault("$" + parameter + " must not be empty");
    }
  }
}
