package dev.formacro.interpreter;

/** Reaches what is behind a {@link Facade}. */
public final class Facades {
  private Facades() {}

  public static <T> T open(Facade<T> facade) {
    return facade.inside;
  }
}
