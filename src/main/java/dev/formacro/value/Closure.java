package dev.formacro.value;

/** A function as a value. */
public abstract class Closure extends ObjectValue {
  /**
   * Calls it as a builtin calls back, and pays for the call. A parameter by reference takes a
   * {@link Ref}; for any other a Ref is read. The array of arguments is neither kept nor changed,
   * but a temporary in it is used up. The result may be a temporary, in the terms of {@link
   * Shared}.
   */
  public abstract Object call(Object... arguments);

  /** As {@link #call}, but a {@link GrowingText} comes back uncopied, to be passed in again. */
  public abstract Object callForContent(Object... arguments);

  /** Tells whether the parameter at a position, from 0, is passed by reference. */
  public abstract boolean takesReference(int position);

  /** Tells whether it is the same closure, or both stand for one named function. */
  protected abstract boolean isSameFunction(ObjectValue other);

  @Override
  public final String className() {
    return "Closure";
  }

  @Override
  public final Type type() {
    return Type.CLOSURE;
  }

  @Override
  public final int compare(ObjectValue other) {
    return isSameFunction(other) ? 0 : 1;
  }

  @Override
  public final String noun() {
    return "a closure";
  }

  @Override
  public final String advice() {
    return "call it with ()";
  }
}
