package dev.formacro.value;

/** A function as a value. It belongs to the run that made it. */
public abstract class Closure extends Shared {
  /**
   * Calls it as a builtin calls back, and pays for the call. A parameter by reference takes a
   * {@link Ref}; for any other a Ref is read. The array of arguments is neither kept nor changed.
   */
  public abstract Object call(Object... arguments);

  /** As {@link #call}, but a {@link GrowingText} comes back uncopied, to be passed in again. */
  public Object callForContent(Object... arguments) {
    return call(arguments);
  }

  /**
   * Tells whether {@code ==} holds: it is the same closure, or both stand for one named function.
   */
  public boolean isSameFunction(Object other) {
    return equals(other);
  }

  /** Tells whether the parameter at a position, from 0, is passed by reference. */
  public abstract boolean takesReference(int position);

  /** Returns the number by which {@code var_dump} tells it from other closures. */
  public int number() {
    return 1;
  }

  /** Returns what a dump shows of it, in an array that nothing holds yet, and pays for that. */
  public PhpArray details() {
    return PhpArray.EMPTY;
  }

  /** Hears that it has lost its last holder. */
  protected void dropped() {}
}
